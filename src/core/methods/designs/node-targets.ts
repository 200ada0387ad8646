// Moved.
export * from './node-snapping.ts';
