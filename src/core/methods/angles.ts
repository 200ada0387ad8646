// Moved.
export * from '../forms/multistep/angles.ts';
