// Moved.
export * from '../methods/nordsieck.ts';
