// Moved.
export * from './distinct-roots.ts';
