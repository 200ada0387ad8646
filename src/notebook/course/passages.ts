// Moved.
export * from './search-passages.ts';
