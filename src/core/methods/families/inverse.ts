// Moved.
export * from './multistep.ts';
