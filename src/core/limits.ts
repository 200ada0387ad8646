/** Input past these sizes is refused at once, by name. */
export const LIMITS = {
  stages: 64,
  expressionLength: 2000,
  expressionDepth: 100,
  exactBits: 20_000,
  fileBytes: 2 * 1024 * 1024,
  cells: 500,
  /** Characters in a caption, a hint and the like, which are read on the main thread. */
  optionProse: 8000,
  equations: 2000,
  steps: 1e7,
} as const;
