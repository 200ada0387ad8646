// Moved.
export * from './type-4.ts';
