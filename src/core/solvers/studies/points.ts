// Moved.
export * from '../../studies/points.ts';
