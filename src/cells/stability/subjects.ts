// Moved.
export * from './plotted-methods.ts';
