/** A decorative line drawing, from a path in a square of side 16. */
export const Icon = ({ path }: { path: string }) => (
  <svg width={16} height={16} fill="none" stroke="currentColor" strokeWidth={1.5} aria-hidden>
    <path d={path} />
  </svg>
);
