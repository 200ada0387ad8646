// Moved.
export * from './input-pause.ts';
