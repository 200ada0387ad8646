// Moved.
export * from '../../studies/two-step-estimators.ts';
