import { slope } from '../../expression/differentiate.ts';
import { Graph, isConstant, type Node } from '../../expression/graph.ts';
import { expressionTex, nameTex } from '../../expression/tex.ts';
import { unprimed } from '../../problems/formula.ts';
import { position, sidesOf, TIME } from '../../problems/implicit/residuals.ts';
import type { Problem } from '../../problems/problem.ts';
import { scopes } from '../../problems/scope.ts';
import { Refusal } from '../../refusal.ts';
import {
  fromAtom,
  constant,
  keyOf,
  plus,
  power,
  rate,
  scaled,
  sumTex,
  times,
  type Naming,
  type Sum,
} from './terms.ts';

/** Keeps terms, factors and powers as they were written. */
class LiteralGraph extends Graph {
  override add = (a: Node, b: Node) => this.apply('+', a, b);
  override mul = (a: Node, b: Node) => this.apply('*', a, b);
  override pow(base: Node, exponent: Node): Node {
    return isConstant(exponent) ? this.apply('^', base, exponent) : super.pow(base, exponent);
  }
}

/** The longest formula shown: nested derivatives can grow without bound. */
const LONGEST = 6000;

function bounded(sum: Sum): Sum {
  if (keyOf(sum).length > LONGEST) throw new Refusal('the formula is too long to show');
  return sum;
}

/** A problem's equations for reading: its parameters stay names, at the positions below `TIME`. */
export class EquationTex {
  readonly G: Graph = new LiteralGraph();
  readonly sides: Node[][];
  private readonly constants: string[];
  private readonly sums = new Map<Node, Sum>();

  constructor(problem: Problem, unknowns: string[]) {
    this.constants = Object.keys(problem.parameters ?? {});
    if (!Object.hasOwn(problem.definitions ?? {}, 'pi')) this.constants.push('pi');
    const scope = scopes(
      this.G,
      problem,
    )((text) => {
      const { name, order } = unprimed(text);
      if (unknowns.includes(name)) return this.G.input(position(unknowns.indexOf(name), order));
      const k = ['t', ...this.constants].indexOf(text);
      return k < 0 ? undefined : this.G.input(TIME - k);
    });
    this.sides = sidesOf(problem).map((pair, i) =>
      pair.map((side) => scope.node(`equation ${i + 1}`, side)),
    );
  }

  /** The TeX of a node, differentiated so often. `name` is asked for the unknowns alone. */
  tex(node: Node, name: Naming, derivatives = 0): string {
    let sum = this.sum(node);
    for (let k = 0; k < derivatives; k++) sum = bounded(rate(sum));
    return sumTex(sum, this.naming(name));
  }

  /** The TeX of a derived formula, positive terms first: a − b, not −b + a. */
  derivedTex(node: Node, name: Naming): string {
    return sumTex(
      this.sum(node).toSorted((a, b) => Math.sign(b.c) - Math.sign(a.c)),
      this.naming(name),
    );
  }

  private naming(name: Naming): Naming {
    return (p) => (p > TIME ? name(p) : nameTex(['t', ...this.constants][TIME - p]));
  }

  private sum(node: Node): Sum {
    const sum = this.sums.get(node) ?? bounded(this.convert(node));
    this.sums.set(node, sum);
    return sum;
  }

  private convert(node: Node): Sum {
    const { op, value, args } = node;
    const [a, b, c] = args.map((arg) => this.sum(arg));
    switch (op) {
      case 'constant':
        return constant(value);
      case 'input':
        return input(value);
      case '+':
        return plus(a, b);
      case '-':
        return plus(a, scaled(-1, b));
      case '*':
        return times(a, b);
      case '/':
        return times(a, power(b, -1));
      case '^':
        return power(a, args[1].value);
      case 'select':
        return choice(a, b, c);
      default: {
        const call = expressionTex({
          kind: 'call',
          name: op,
          operand: { kind: 'number', text: '7' },
        });
        return fromAtom({
          key: op + keyOf(a),
          tex: (name) => call.replace('7', () => sumTex(a, name)),
          rate: () => times(rate(a), this.sum(slope(this.G, op, node))),
        });
      }
    }
  }
}

const input = (p: number): Sum =>
  fromAtom({
    key: `#${p}`,
    isConstant: p < TIME,
    tex: (name) => name(p),
    rate: () => (p > TIME ? input(p + 1) : constant(Number(p === TIME))),
  });

function choice(test: Sum, yes: Sum, no: Sum): Sum {
  if (keyOf(yes) === keyOf(no)) return yes;
  return fromAtom({
    key: `?${[test, yes, no].map(keyOf).join()}`,
    tex(name) {
      const [excess, first, second] = [test, yes, no].map((sum) => sumTex(sum, name));
      return `\\left\\{\\begin{array}{ll}${first} & ${excess} > 0 \\\\ ${second} & \\text{otherwise}\\end{array}\\right\\}`;
    },
    rate: () => choice(test, rate(yes), rate(no)),
  });
}
