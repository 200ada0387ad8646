// Moved.
export * from '../../studies/cached-reference.ts';
