// Moved.
export * from './multiple-roots.ts';
