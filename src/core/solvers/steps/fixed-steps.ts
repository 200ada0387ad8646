// Moved.
export * from '../control/fixed-steps.ts';
