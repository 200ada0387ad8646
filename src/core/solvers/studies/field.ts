// Moved.
export * from '../../studies/field.ts';
