// Moved.
export * from './schemes/table.ts';
