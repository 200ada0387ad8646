// Moved.
export * from './shareable.ts';
