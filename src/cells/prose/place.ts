// Moved.
export * from './context.ts';
