import * as v from 'valibot';
import { attempt, Refusal } from '../../core/refusal.ts';
import { isCellType, readOptions, type Cell } from '../../notebook/cell.ts';
import { fromCells } from './from-cells.ts';
import { choicesOf, merge } from './merge.ts';
import { methodToOpen } from './open.ts';
import { OWN_PROBLEM } from './own.ts';
import { NO_WORK, ofMethod, ofProblem, type Work } from './record.ts';
import { opened } from './session.ts';
import { isView, patched } from './settings.ts';
import { MAIN, WORKBENCH_VIEWS } from './views.ts';

/** A workbench that was saved for one method. `mark` tells this saving of it from any other. */
export interface SingleRecord {
  id: string;
  mark: string;
  saved: number;
  text: string;
}

const fields = v.record(v.string(), v.unknown());
const RECORD = v.object({
  version: v.literal(1),
  edits: v.array(v.object({ id: v.string(), type: v.string(), base: fields, patch: fields })),
});

export const fitsWorkbench = ({ id, type }: { id: string; type: string }) =>
  isView(id)
    ? WORKBENCH_VIEWS[id].type === type
    : { [MAIN]: 'method', verdicts: 'report' }[id] === type;

function cellsIn(text: string): Cell[] {
  const record = v.safeParse(RECORD, JSON.parse(text));
  return (record.success ? record.output.edits : []).flatMap(({ id, type, base, patch }) => {
    if (!isCellType(type) || !fitsWorkbench({ id, type })) return [];
    const options = attempt(() => readOptions(type, patched(base, patch)));
    return options instanceof Refusal ? [] : ({ type, id, options } as Cell);
  });
}

/**
 * Takes in the workbenches that were saved one for each method, and leaves their records as they
 * are. Coefficients stay with their method and typed equations become own problems. There is one
 * table now, so each record's problem, comparison and runs wait in `earlier` for its method.
 */
export async function migrate(first: Work, records: SingleRecord[]): Promise<Work> {
  let work = first;
  for (const { id, mark, text } of records.toSorted((a, b) => a.saved - b.saved)) {
    const method = await methodToOpen(id);
    if (method instanceof Error) continue;
    const old = fromCells(method, NO_WORK.view, cellsIn(text));
    const isOnlyOne = records.length === 1 && work.problems.length === 0;
    const problems = old.problems.map((own) =>
      own.name === OWN_PROBLEM && !isOnlyOne
        ? { ...own, name: `${own.name} (${method.name})` }
        : own,
    );
    const { [ofMethod(id)]: its, ...runs } = old.settings;
    const merged = merge(work, { ...old, problems, settings: its ? { [ofMethod(id)]: its } : {} });
    const renamed = new Map(
      problems.map((own) => [ofProblem(own.id), ofProblem(merged.idOf(own.id))]),
    );
    const settings = Object.fromEntries(
      Object.entries(runs).map(([owner, patches]) => [renamed.get(owner) ?? owner, patches]),
    );
    const hasTable =
      old.problem !== undefined || old.compared.length + Object.keys(runs).length > 0;
    work = {
      ...merged.work,
      migrated: [...work.migrated, mark],
      earlier: {
        ...work.earlier,
        ...(hasTable && { [id]: { ...choicesOf(old, merged.idOf), settings } }),
      },
    };
    if (!work.arranged) work = opened(work, id);
  }
  return work;
}
