// Moved.
export * from '../schemes/dominant-space/power-method.ts';
