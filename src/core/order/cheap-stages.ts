// Moved.
export * from '../methods/cheap-stages.ts';
