import { Suspense } from 'react';
import { ErrorBoundary } from '../../cells/ErrorBoundary.tsx';
import { useMethod } from '../../cells/references.ts';
import { Picker } from './Picker.tsx';

/** The edited method and five others: more could not be told apart in a figure. */
const MOST_METHODS = 6;

/** `methods` begins with the one that is being edited. */
export function Comparison({
  methods,
  onChange,
}: {
  methods: string[];
  onChange(methods: string[]): void;
}) {
  return (
    <>
      {methods.length < MOST_METHODS && (
        <Picker
          title="Compare with"
          className="quiet workbench-compare"
          onPick={(id) => onChange([...new Set([...methods, id])])}
        >
          + compare
        </Picker>
      )}
      {methods.length > 1 && (
        <ul className="workbench-compared" aria-label="Compared methods">
          {methods.slice(1).map((id) => (
            <li key={id}>
              <button
                className="quiet"
                onClick={() => onChange(methods.filter((other) => other !== id))}
              >
                <span className="visually-hidden">Remove</span>
                <ErrorBoundary subject={id}>
                  <Suspense fallback={id}>
                    <Name id={id} />
                  </Suspense>
                </ErrorBoundary>
                <span aria-hidden>×</span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

function Name({ id }: { id: string }) {
  const { name, colour } = useMethod(id);
  return (
    <>
      <span className="swatch" style={{ background: `var(--series-${colour + 1})` }} /> {name}
    </>
  );
}
