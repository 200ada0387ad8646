// Moved.
export * from '../../studies/local-errors.ts';
