import { subgraph, type Graph, type Node } from '../expression/graph.ts';
import { enclosure } from '../expression/interval.ts';
import { compile } from '../expression/program.ts';

/** The branch that each kind of switch takes for a value of its argument. Each is monotone. */
const BRANCH: { [Op in Node['op']]?: (x: number) => number } = {
  select: (x) => (x > 0 ? 1 : -1),
  abs: (x) => (x < 0 ? -1 : 1),
  sign: Math.sign,
  floor: Math.floor,
};

/** sign(|a| + |b|), by which a power gives 0⁰ its value, is constant on both sides of its zero. */
const isPointwise = ({ op, args: [a] }: Node) =>
  op === 'sign' && a.op === '+' && a.args.every((x) => x.op === 'abs' || x.op === 'constant');

/** The nodes of f at which it may jump or have a corner, inner ones first. */
export const switchesIn = (f: Node[]): Node[] =>
  subgraph(f, (node) => (isPointwise(node) ? [] : node.args)).filter(
    (node) => node.op in BRANCH && !isPointwise(node),
  );

/** abs, min and max change the slope of f, but not its value. */
const isCorner = ({ op, args: [test, ...values] }: Node) =>
  op === 'abs' ||
  (op === 'select' && test.op === '-' && test.args.every((side) => values.includes(side)));

/** Some switches of a problem, watched along a path (t, y). */
export interface SwitchGroup {
  isEmpty: boolean;
  /** Whether any of them has left its branch at this point. */
  hasSwitched(t: number, y: Float64Array): boolean;
  /** False if none of them can leave its branch between these times, for y within these bounds. */
  maySwitch(from: number, to: number, low: Float64Array, high: Float64Array): boolean;
}

/**
 * f with each switch held on one branch, which makes it smooth across the switch (Shampine and
 * Thompson, Event location for ordinary differential equations).
 */
export class Switches {
  /** The held f. Its inputs are y, t, and then `held`. */
  readonly f: Node[];
  /** For switch j: at 2j its branch, and at 2j + 1 whether it has been released to follow its argument. */
  readonly held: Float64Array;
  /** Those whose arguments depend on t alone, and the others. */
  readonly inTime: SwitchGroup;
  readonly inState: SwitchGroup;
  private readonly nodes: Node[];
  private readonly numbers: Map<Node, number>;
  private readonly branches: ((x: number) => number)[];
  /** A switch inside a branch that is not taken has no effect. */
  private readonly isWatched: boolean[] = [];
  private readonly values: Float64Array;
  private readonly argumentsAt: ReturnType<typeof compile>;
  private readonly original: Node[];

  constructor(G: Graph, f: Node[]) {
    const n = f.length;
    this.original = f;
    this.nodes = switchesIn(f);
    this.numbers = new Map(this.nodes.map((node, j) => [node, j]));
    this.branches = this.nodes.map(({ op }) => BRANCH[op] ?? Math.sign);
    this.held = new Float64Array(2 * this.nodes.length);
    this.values = new Float64Array(this.nodes.length);
    const made = new Map<Node, Node>();
    const of = (node: Node) => made.get(node) ?? node;
    const usesState = new Set<Node>();
    for (const node of subgraph(f)) {
      const { op, value } = node;
      const j = this.numbers.get(node);
      const isState = op === 'input' ? value < n : node.args.some((arg) => usesState.has(arg));
      if (isState) usesState.add(node);
      if (op === 'input' || op === 'constant') continue;
      const args = node.args.map(of);
      const free = G.apply(op, ...args);
      if (j === undefined) made.set(node, free);
      else {
        const [branch, isReleased] = [G.input(n + 1 + 2 * j), G.input(n + 2 + 2 * j)];
        const [a, b, c] = args;
        const held =
          op === 'select' ? G.select(branch, b, c) : op === 'abs' ? G.mul(branch, a) : branch;
        made.set(node, G.select(isReleased, free, held));
      }
    }
    this.f = f.map(of);
    const tests = this.nodes.map(({ args }) => args[0]);
    this.argumentsAt = compile(tests, n);
    [this.inTime, this.inState] = [false, true].map((isState) => {
      const members = tests.flatMap((test, j) => (usesState.has(test) === isState ? j : []));
      return this.group(
        members,
        members.map((j) => of(tests[j])),
      );
    });
  }

  /** Holds each switch on the branch that it takes at (t, y). Returns those that changed. */
  hold(t: number, y: Float64Array): number[] {
    const { held, values, numbers, isWatched } = this;
    this.argumentsAt(t, y, values);
    const changed: number[] = [];
    this.branches.forEach((branchAt, j) => {
      const branch = branchAt(values[j]);
      if (isWatched[j] && !Object.is(branch + 0, held[2 * j] + 0)) changed.push(j);
      held[2 * j] = branch;
    });
    const inUse = new Set(this.original);
    for (const node of inUse) {
      const j = numbers.get(node);
      const isChosen = j !== undefined && node.op === 'select' && !held[2 * j + 1];
      const skipped = isChosen ? (held[2 * j] > 0 ? 2 : 1) : -1;
      node.args.forEach((arg, i) => i !== skipped && inUse.add(arg));
    }
    this.nodes.forEach((node, j) => (isWatched[j] = inUse.has(node) && !held[2 * j + 1]));
    return changed;
  }

  isCorner(j: number): boolean {
    return isCorner(this.nodes[j]);
  }

  /** From now on switch j follows its argument, unwatched. */
  release(j: number): void {
    this.held[2 * j + 1] = 1;
  }

  private group(members: number[], tests: Node[]): SwitchGroup {
    const { held, branches, isWatched } = this;
    const n = this.original.length;
    const evaluate = compile(tests, n, undefined, held);
    const bound = enclosure(tests);
    const values = new Float64Array(tests.length);
    const leaves = (j: number, x: number) => isWatched[j] && branches[j](x) !== held[2 * j];
    return {
      isEmpty: members.length === 0,
      hasSwitched(t, y) {
        evaluate(t, y, values);
        return members.some((j, i) => !Number.isNaN(values[i]) && leaves(j, values[i]));
      },
      maySwitch(from, to, low, high) {
        const ranges = bound((p) => {
          if (p === n) return from < to ? [from, to] : [to, from];
          return p < n ? [low[p], high[p]] : [held[p - n - 1], held[p - n - 1]];
        });
        return members.some((j, i) =>
          ranges[i].some((x) => (Number.isNaN(x) ? isWatched[j] : leaves(j, x))),
        );
      },
    };
  }
}
