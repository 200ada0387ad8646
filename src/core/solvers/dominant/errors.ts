// Moved.
export * from '../../studies/error-parts.ts';
