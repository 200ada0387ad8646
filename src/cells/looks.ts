// Moved.
export * from './plane-views.ts';
