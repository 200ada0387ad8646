// Moved.
export * from '../methods/cheap-variants.ts';
