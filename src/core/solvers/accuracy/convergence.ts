// Moved.
export * from '../../studies/convergence.ts';
