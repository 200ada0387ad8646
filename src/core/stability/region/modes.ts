// Moved.
export * from './probe.ts';
