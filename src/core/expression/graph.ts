import { executeOne } from './machine.ts';
import type { Expression, FunctionName, Operator } from './tree.ts';

/** `select` is args[1] where args[0] > 0, else args[2]. The exponent of `^` is a constant. */
type Operation = Operator | FunctionName | 'select';

/** A value in doubles. Its arguments have smaller ids; an input's `value` is its position. */
export interface Node {
  id: number;
  op: Operation | 'constant' | 'input';
  args: Node[];
  value: number;
}

const LARGEST_UNROLLED_POWER = 64;

export const isConstant = (node: Node, value?: number) =>
  node.op === 'constant' && (value === undefined || node.value === value);

/** Builds nodes so that equal subexpressions are one node and constant ones are numbers. */
export class Graph {
  readonly #nodes = new Map<string, Node>();

  #node(op: Node['op'], args: Node[], value = 0): Node {
    const key = `${op} ${args.length > 0 ? args.map((arg) => arg.id).join() : value}`;
    const node = this.#nodes.get(key) ?? { id: this.#nodes.size, op, args, value };
    this.#nodes.set(key, node);
    return node;
  }

  constant = (value: number) => this.#node('constant', [], value);

  input = (position: number) => this.#node('input', [], position);

  apply(op: Operation, ...args: Node[]): Node {
    if (!args.every((arg) => isConstant(arg))) return this.#node(op, args);
    const [a, b = a] = args.map((arg) => [arg.value]);
    executeOne(op, a, a, b);
    return this.constant(a[0]);
  }

  add(a: Node, b: Node): Node {
    if (isConstant(a, 0)) return b;
    if (isConstant(b, 0)) return a;
    return a.id < b.id ? this.apply('+', a, b) : this.apply('+', b, a);
  }

  sum = (terms: Node[]) =>
    terms.length > 0 ? terms.reduce((a, b) => this.add(a, b)) : this.constant(0);

  sub(a: Node, b: Node): Node {
    if (isConstant(a, 0)) return this.scale(-1, b);
    return isConstant(b, 0) ? a : this.apply('-', a, b);
  }

  /** A constant factor stands first. */
  mul(a: Node, b: Node): Node {
    if (isConstant(a) === isConstant(b)) {
      return a.id < b.id ? this.apply('*', a, b) : this.apply('*', b, a);
    }
    if (isConstant(b)) return this.mul(b, a);
    if (a.value === 0) return a;
    if (a.value === 1) return b;
    // Signs merge with a neighbouring factor; other factors do not, which would change the rounding.
    const isScaled = b.op === '*' && isConstant(b.args[0]);
    if (isScaled && (a.value === -1 || b.args[0].value === -1)) {
      return this.scale(a.value * b.args[0].value, b.args[1]);
    }
    return this.apply('*', a, b);
  }

  scale = (factor: number, a: Node) => this.mul(this.constant(factor), a);

  div(a: Node, b: Node): Node {
    return isConstant(b, 1) || (isConstant(a, 0) && !isConstant(b)) ? a : this.apply('/', a, b);
  }

  reciprocal = (a: Node) => this.div(this.constant(1), a);

  pow(base: Node, exponent: Node): Node {
    if (!isConstant(exponent) && isConstant(base) && base.value < 0) {
      // As in (−1)^n: it has a value only where the exponent is whole.
      const sign = this.apply('cos', this.scale(Math.PI, exponent));
      const power = this.mul(sign, this.pow(this.constant(-base.value), exponent));
      const fraction = this.sub(exponent, this.apply('floor', exponent));
      return this.select(fraction, this.apply('sqrt', this.scale(-1, fraction)), power);
    }
    if (!isConstant(exponent)) {
      // 0⁰ is 1, but 0·log 0 has no value: there, and only there, the base becomes 1.
      const size = this.add(this.apply('abs', base), this.apply('abs', exponent));
      const isPositive = isConstant(base) && base.value > 0;
      const lift = isPositive
        ? this.constant(0)
        : this.sub(this.constant(1), this.apply('sign', size));
      return this.apply('exp', this.mul(exponent, this.apply('log', this.add(base, lift))));
    }
    const p = exponent.value;
    if (isConstant(base)) return this.apply('^', base, exponent);
    if (p < 0) return this.reciprocal(this.pow(base, this.constant(-p)));
    if (p === 0) return this.constant(1);
    if (p === 0.5) return this.apply('sqrt', base);
    if (p === 1) return base;
    if (!Number.isInteger(p) || p > LARGEST_UNROLLED_POWER) return this.apply('^', base, exponent);
    const half = this.pow(base, this.constant(Math.floor(p / 2)));
    return p % 2 === 0 ? this.mul(half, half) : this.mul(this.mul(half, half), base);
  }

  select(test: Node, positive: Node, otherwise: Node): Node {
    if (isConstant(test)) return test.value > 0 ? positive : otherwise;
    return positive === otherwise ? positive : this.apply('select', test, positive, otherwise);
  }

  from(expression: Expression, lookUp: (name: string) => Node): Node {
    const visit = (part: Expression) => this.from(part, lookUp);
    switch (expression.kind) {
      case 'number':
        return this.constant(Number(expression.text));
      case 'name':
        return lookUp(expression.name);
      case 'negate':
        return this.scale(-1, visit(expression.operand));
      case 'call':
        return this.apply(expression.name, visit(expression.operand));
      case 'binary':
        return this[BUILDER[expression.operator]](visit(expression.left), visit(expression.right));
    }
  }
}

const BUILDER = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div', '^': 'pow' } as const;

/** Every node that `outputs` depend on, arguments before their users. */
export function subgraph(outputs: Node[], next = (node: Node) => node.args): Node[] {
  const found = new Set(outputs);
  for (const node of found) for (const other of next(node)) found.add(other);
  return [...found].sort((a, b) => a.id - b.id);
}

/** The positions of the inputs that decide a jump in these nodes, which no derivative shows. */
export function inputsOfJumps(nodes: Node[]): number[] {
  const jumps = subgraph(nodes).filter(
    ({ op }) => op === 'sign' || op === 'floor' || op === 'select',
  );
  return subgraph(jumps.map(({ args }) => args[0])).flatMap(({ op, value }) =>
    op === 'input' ? value : [],
  );
}

function rebuild(G: Graph, { op, value }: Node, args: Node[], input: (position: number) => Node) {
  const [a, b, c] = args;
  switch (op) {
    case 'constant':
      return G.constant(value);
    case 'input':
      return input(value);
    case '+':
      return G.add(a, b);
    case '-':
      return G.sub(a, b);
    case '*':
      return G.mul(a, b);
    case '/':
      return G.div(a, b);
    case 'select':
      return G.select(a, b, c);
    default:
      return G.apply(op, ...args);
  }
}

/** The outputs in G, which need not be their own graph, with a new node for each input. */
export function substitute(G: Graph, outputs: Node[], input: (position: number) => Node): Node[] {
  const made = new Map<Node, Node>();
  const of = (node: Node) => made.get(node) ?? node;
  for (const node of subgraph(outputs)) made.set(node, rebuild(G, node, node.args.map(of), input));
  return outputs.map(of);
}
