import * as v from 'valibot';
import { between, cellOptions, choice } from '../options.ts';
import { stability } from './stability.ts';

export const damping = cellOptions({
  methods: stability.entries.methods,
  /** The scale of the σ axis. */
  scale: v.optional(choice('linear', 'log'), 'linear'),
  /** The largest σ on the linear axis. */
  reach: v.optional(between(1e-3, 1e6), 10),
  /** The largest σ on the logarithmic one. */
  logReach: v.optional(between(10, 1e6), 1e4),
});
