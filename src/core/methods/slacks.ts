// Moved.
export * from '../forms/multistep/uneven-grid.ts';
