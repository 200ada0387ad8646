// Moved.
export * from '../schemes/dominant-space/corrected.ts';
