// Moved.
export * from '../schemes/self-starting-adams/solver.ts';
