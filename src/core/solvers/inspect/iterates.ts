// Moved.
export * from '../../studies/stages.ts';
