// Moved.
export * from '../../studies/patch.ts';
