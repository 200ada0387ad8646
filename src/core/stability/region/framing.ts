// Moved.
export * from './natural-view.ts';
