// Moved.
export * from '../methods/expansion.ts';
