import type { Failure } from '../../core/solvers/failure.ts';
import type { Named } from './style.ts';

interface TruthFacts {
  isExact: boolean;
  exactFault?: string;
  failure?: Failure;
}

function referenceRemark({ isExact, exactFault, failure }: TruthFacts): string[] {
  if (isExact) return [];
  const reason = exactFault ? `Here ${exactFault}` : 'No exact solution is given';
  return [
    `${reason}: errors are measured against a reference run at a very tight tolerance.`,
    ...(failure ? [`The reference run ${failure.message}.`] : []),
  ];
}

/** The runs that were refused or that stopped, by name. */
export const faultsOf = (
  methods: readonly Named[],
  runs: readonly ({ refusal?: string; failure?: Failure } | undefined)[] = [],
) =>
  methods.flatMap(({ name }, k) => {
    const { refusal, failure } = runs[k] ?? {};
    if (refusal) return `${name}: ${refusal}.`;
    return failure ? `${name} ${failure.message}.` : [];
  });

/** What a figure measures against, and which runs went wrong. */
export function Remarks({
  truth,
  faults,
  notes = [],
}: {
  truth?: TruthFacts;
  faults: string[];
  notes?: string[];
}) {
  return (
    <div className="runs-remarks" role="status">
      {faults.map((fault, k) => (
        <p key={k} className="fault">
          {fault}
        </p>
      ))}
      {[...notes, ...(truth ? referenceRemark(truth) : [])].map((note, k) => (
        <p key={k}>{note}</p>
      ))}
    </div>
  );
}
