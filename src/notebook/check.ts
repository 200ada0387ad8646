import type { Root } from 'mdast';
import { refusalOf } from '../core/problems/typed/read.ts';
import { at, attempt, Refusal } from '../core/refusal.ts';
import { analyze } from '../core/report/analyze.ts';
import { cellTextsWithRoles } from './cell.ts';
import type { Course } from './course/course.ts';
import { checkLesson, checkLink } from './course/links.ts';
import { checkExercise } from './exercise/check.ts';
import { Fault } from './fault.ts';
import { excessFormulas, PAGE_IS_FULL, type FormulaSource } from './formula-budget.ts';
import { METHODS, resolve, type Kind } from './kinds.ts';
import { descendants, lineOfNode, parseMarkdown } from './markdown.ts';
import { parseNotebook, type Notebook, type PlacedCell } from './parse.ts';
import { PROBLEM_KIND } from './problem-kind.ts';
import { typeset } from '../core/expression/typeset.ts';
import { liveValueTex, readLiveValue } from './values/live-value.ts';

const KINDS: Kind<unknown>[] = [METHODS, PROBLEM_KIND];

/** The labels, cells and course that text may refer to. Contents and glossary have no cells. */
type Scope = Pick<Notebook, 'labels'> & {
  cells?: PlacedCell[];
  course?: Course;
  /** The formulas that the page has no room for. They are reported once, and not typeset. */
  excess?: ReadonlyMap<FormulaSource, unknown>;
};

async function faultsOf(line: number, work: () => unknown): Promise<Fault[]> {
  try {
    await work();
    return [];
  } catch (error) {
    if (error instanceof Fault) return [error];
    if (error instanceof Refusal) return [new Fault(error.message, line)];
    throw error;
  }
}

const gather = async (checks: Promise<Fault[]>[]) => (await Promise.all(checks)).flat();

/**
 * Everything that is wrong with a notebook, by line: its form, formulas, live values, references,
 * and exercises that reject their own solution or accept their starting state. Terms and references to
 * other lessons are checked only if there is a `course`.
 */
export async function checkNotebook(source: string, course?: Course): Promise<Fault[]> {
  const notebook = attempt(() => parseNotebook(source));
  return notebook instanceof Refusal ? [notebook as Fault] : checkParsed(notebook, course);
}

export async function checkParsed(notebook: Notebook, course?: Course): Promise<Fault[]> {
  const { meta, lineOf, root, cells, labels, faults } = notebook;
  const excess = excessFormulas(root);
  const overflow = [...excess.values()]
    .slice(0, 1)
    .map((node) => new Fault(`from here on, ${PAGE_IS_FULL}`, lineOfNode(node)));
  const scope = { cells, labels, course, excess };
  const found = await gather([
    checkText(meta.summary ?? '', lineOf(['summary']), scope),
    ...meta.prerequisites.map((slug, i) =>
      faultsOf(lineOf(['prerequisites', i]), () => course && checkLesson(slug, course)),
    ),
    checkProse(root, scope),
    ...cells.map((cell) => checkCell(cell, scope)),
  ]);
  return [...faults, ...overflow, ...found].sort((a, b) => a.line - b.line);
}

/** What may have been misread in a notebook's problems. These do not stop it from being used. */
export async function warningsOf({ cells }: Notebook): Promise<Fault[]> {
  const found: Fault[] = [];
  for (const cell of cells.filter(({ type }) => type === 'problem')) {
    // A problem that cannot be resolved is among the faults.
    await faultsOf(1, async () => {
      for (const warning of (await resolve(PROBLEM_KIND, cells, cell.id)).warnings)
        found.push(new Fault(`warning: ${refusalOf(warning).message}`, cell.lineOf(['equations'])));
    });
  }
  return found;
}

/** Checks formulas, live values and links. In an option's text, all faults are placed at `line`. */
function checkProse(root: Root, scope: Scope, line?: number): Promise<Fault[]> {
  const checks = descendants(root).map((node) =>
    faultsOf(line ?? lineOfNode(node), async () => {
      if (node.type === 'math' || node.type === 'inlineMath') {
        if (scope.excess?.has(node)) return;
        const start = node.value.replace(/\s+/g, ' ').slice(0, 40);
        at(`the formula ${start}`, () => typeset(node.value, node.type === 'math'));
      } else if (node.type === 'textDirective' && node.name === 'value') {
        if (!scope.cells) throw new Refusal('works only in a lesson', ':value');
        const value = at(':value', () => readLiveValue(node));
        const method = await resolve(METHODS, scope.cells, value.method);
        at(':value', () => liveValueTex(value, analyze(method)));
      } else checkLink(node, scope.labels, scope.course);
    }),
  );
  return gather(checks);
}

export async function checkText(text: string, line: number, scope: Scope): Promise<Fault[]> {
  if (scope.excess?.has(text)) return [];
  const parsed = attempt(() => parseMarkdown(text));
  if (parsed instanceof Refusal) return [new Fault(parsed.reason, line)];
  const faults = parsed.faults.map(({ reason }) => new Fault(reason, line));
  return [...faults, ...(await checkProse(parsed.root, scope, line))];
}

async function checkSolver(id: string): Promise<void> {
  const { findSolver } = await import('../core/solvers/schemes/table.ts');
  if (!findSolver(id)) throw new Refusal(`there is no built-in solver "${id}"`);
}

async function checkCell(cell: PlacedCell, scope: Scope): Promise<Fault[]> {
  const { cells = [] } = scope;
  const line = cell.lineOf([]);
  const faults = await gather([
    ...KINDS.filter(({ type }) => type === cell.type).map((kind) =>
      faultsOf(line, async () => {
        const error = kind.error(await resolve(kind, cells, cell.id));
        if (error)
          throw new Fault(error.message, cell.lineOf([error.place?.split(/[ ,]/)[0] ?? '']));
      }),
    ),
    ...cellTextsWithRoles(cell).map(({ role, text, path }) => {
      const kind = KINDS.find(({ type }) => type === role);
      if (role === 'markdown') return checkText(text, cell.lineOf(path), scope);
      if (role === 'solver') return faultsOf(cell.lineOf(path), () => checkSolver(text));
      if (!kind) throw new Error(`No kind is listed for references to a ${role}.`);
      // A cell that is referred to reports its own faults.
      const isCell = cells.some(({ id, type }) => id === text && type === role);
      return faultsOf(cell.lineOf(path), () => isCell || kind.load(text));
    }),
  ]);
  if (cell.type !== 'exercise' || faults.length > 0) return faults;
  return faultsOf(line, () => checkExercise(cell.options, cells));
}
