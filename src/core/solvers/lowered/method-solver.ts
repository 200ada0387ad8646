// Moved.
export * from '../schemes/multivalue/multivalue.ts';
