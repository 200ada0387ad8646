// Moved.
export * from './frame-tools.ts';
