// Moved.
export * from '../../studies/nordsieck.ts';
