// Moved.
export * from '../methods/order.ts';
