// Moved.
export * from '../../studies/reference.ts';
