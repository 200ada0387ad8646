// Moved.
export * from './transformed-matrix.ts';
