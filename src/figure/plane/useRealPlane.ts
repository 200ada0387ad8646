// Moved.
export * from './RealPlane.tsx';
