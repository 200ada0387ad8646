// Moved.
export * from './linear-formula.ts';
