// Moved.
export * from '../forms/rosenbrock/order.ts';
