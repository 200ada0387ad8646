// Moved.
export * from './jacobian.ts';
