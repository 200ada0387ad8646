// Moved.
export * from '../control/adaptive-steps.ts';
