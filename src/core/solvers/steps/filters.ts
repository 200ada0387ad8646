// Moved.
export * from '../control/filters.ts';
export type { Gains } from '../options.ts';
