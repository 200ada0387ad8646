// Moved.
export * from '../../studies/iterates.ts';
