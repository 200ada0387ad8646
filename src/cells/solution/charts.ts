// Moved.
export * from './panels/solution.tsx';
