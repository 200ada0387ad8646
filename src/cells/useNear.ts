// Moved.
export * from './useLazyMount.ts';
