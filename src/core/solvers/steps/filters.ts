// Moved.
export * from '../control/filters.ts';
