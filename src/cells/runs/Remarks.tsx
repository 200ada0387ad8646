import { useContext, type ReactNode } from 'react';
import type { Stats } from '../../core/solvers/contract.ts';
import type { Failure } from '../../core/solvers/failure.ts';
import { partsOf, type Technique, type Warning } from '../../core/solvers/technique.ts';
import { counted, listed } from '../../core/wording.ts';
import { Subject } from '../../figure/chart/subject.ts';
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

export const withAdvice = (fault: string, advice?: string) =>
  advice ? `${fault} ${advice}` : fault;

/** The runs that were refused or that stopped, by name. */
export const faultsOf = (
  methods: readonly Named[],
  runs: readonly ({ refusal?: string; failure?: Failure; advice?: string } | undefined)[] = [],
) =>
  methods.flatMap(({ name }, k) => {
    const { refusal, failure, advice } = runs[k] ?? {};
    const fault = refusal ? `${name}: ${refusal}.` : failure && `${name} ${failure.message}.`;
    return fault ? withAdvice(fault, advice) : [];
  });

interface Remark {
  text: string;
  isWarning: boolean;
}

/** How each run took its steps, with its notes and warnings. Runs of which the same is said share a line. */
export function techniquesOf(
  methods: readonly Named[],
  runs: readonly (
    { technique?: Technique; stats?: Stats; warnings?: Warning[] } | undefined
  )[] = [],
): Remark[] {
  const names = new Map<string, string[]>();
  const warned = new Set<string>();
  methods.forEach(({ name }, k) => {
    const { technique, stats, warnings = [] } = runs[k] ?? {};
    if (!technique) return;
    const parts = partsOf(technique).map((part) => part.join(': '));
    const scheme = technique.schemeName === name ? [] : [`scheme: ${technique.schemeName}`];
    const lines = technique.notes.map(({ option, text }) => `the option “${option}” ${text}.`);
    // Explicit steps of a fixed size leave nothing to choose, and so nothing to say.
    if (parts.length > 0) lines.unshift([...scheme, ...parts].join(' · '));
    if (stats?.switches)
      lines.push(`located ${counted(stats.switches, 'switch', 'switches')} of f.`);
    for (const { message } of warnings) {
      warned.add(message);
      lines.push(message);
    }
    for (const line of lines) names.set(line, [...(names.get(line) ?? []), name]);
  });
  return [...names].map(([line, all]) => ({
    text: `${listed(all)} — ${line}`,
    isWarning: warned.has(line),
  }));
}

/** What a figure measures against, how its runs were made, and which went wrong. */
export function Remarks({
  truth,
  faults,
  notes = [],
  techniques = [],
  children,
}: {
  truth?: TruthFacts;
  faults: string[];
  notes?: string[];
  techniques?: Remark[];
  /** Paragraphs that follow the faults. */
  children?: ReactNode;
}) {
  if (useContext(Subject).isOutdated) return <div className="runs-remarks" role="status" />;
  const texts = (warns: boolean) =>
    techniques.flatMap(({ text, isWarning }) => (isWarning === warns ? text : []));
  return (
    <div className="runs-remarks" role="status">
      <div className="runs-faults">
        {faults.map((fault, k) => (
          <p key={k} className="fault">
            {fault}
          </p>
        ))}
        {children}
      </div>
      <div>
        {texts(true).map((warning, k) => (
          <p key={k}>
            <strong>Warning:</strong> {warning}
          </p>
        ))}
        {[...notes, ...(truth ? referenceRemark(truth) : []), ...texts(false)].map((note, k) => (
          <p key={k}>{note}</p>
        ))}
      </div>
    </div>
  );
}
