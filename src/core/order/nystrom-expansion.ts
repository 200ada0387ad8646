// Moved.
export * from '../forms/nystrom/finish.ts';
