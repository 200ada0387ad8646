// Moved.
export * from './verdicts.ts';
