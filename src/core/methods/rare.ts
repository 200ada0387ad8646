// Moved.
export * from './specialist-methods.ts';
