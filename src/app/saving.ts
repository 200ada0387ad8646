// Moved.
export * from './storage/useSavedStore.ts';
