// Moved.
export * from './serialize.ts';
