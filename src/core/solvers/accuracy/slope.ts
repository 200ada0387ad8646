// Moved.
export * from '../../studies/slope.ts';
