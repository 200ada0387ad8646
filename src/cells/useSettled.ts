// Moved.
export * from './useDebounced.ts';
