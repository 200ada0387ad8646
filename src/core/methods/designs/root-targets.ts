// Moved.
export * from './root-snapping.ts';
