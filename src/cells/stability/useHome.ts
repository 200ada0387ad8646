// Moved.
export * from './useDefaultView.ts';
