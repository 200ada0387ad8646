// Moved.
export * from '../../studies/linearised.ts';
