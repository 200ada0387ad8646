// Moved.
export * from './incremental-parse.ts';
