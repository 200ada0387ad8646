import type { FormName } from '../../forms/registry.ts';
import { fieldsOf } from '../../methods/method.ts';
import { texts } from '../../methods/text-arithmetic.ts';
import { Refusal } from '../../refusal.ts';
import { DIFFERENCE, hasRosenbrockBlocks, padded, withBlocks, type Draft } from './draft.ts';
import { fromAlphaBeta } from './shu-osher.ts';
import { refusalAt, type Piece } from './text.ts';

const vector = ({ blocks }: Draft, field: string) => blocks.get(field)?.flat();

/** A Nyström method is told by its numbers, and an inverse method only by a header. */
const TOLD_BY_BLOCKS: FormName[] = [
  'runge-kutta',
  'multistep',
  'general-linear',
  'second-derivative',
  'multiderivative',
];

/** The form with most of these blocks, and then with fewest others. */
function likeliestForm({ blocks }: Draft): FormName {
  const score = (form: FormName) =>
    100 * fieldsOf(form).filter((field) => blocks.has(field)).length - fieldsOf(form).length;
  return TOLD_BY_BLOCKS.reduce((best, form) => (score(form) > score(best) ? form : best));
}

/** Names that differ from ours: B and C for the vectors of a tableau, a and b for α and β. */
function renamed(draft: Draft): Draft {
  const { blocks } = draft;
  if (blocks.has('U') || blocks.has('V')) return draft;
  const [A, b] = [blocks.get('A'), blocks.get('b') ?? blocks.get('B')];
  const isLists = A?.length === 1 && A[0].length > 1 && blocks.size === 2;
  if (isLists)
    return withBlocks(draft, { A: undefined, b: undefined, B: undefined, alpha: A, beta: b });
  if (!A) return fromAlphaBeta(draft);
  // DifferentialEquations.jl calls the weights α.
  if (!b && !blocks.has('beta'))
    return withBlocks(draft, { alpha: undefined, b: blocks.get('alpha') });
  const isPair = b?.length === 2 && b[0].length > 1 && b[0].length === A.length;
  return withBlocks(draft, {
    B: undefined,
    b: isPair ? [b[0]] : b,
    ...(isPair && { bHat: [b[1]] }),
  });
}

/** Restores what printed tableaux leave out: zeros, the empty first row, a last stage equal to b. */
function completed(draft: Draft): Draft {
  let [A, b, c] = [draft.blocks.get('A') ?? [], vector(draft, 'b') ?? [], vector(draft, 'c')];
  const second = vector(draft, 'bHat') ?? vector(draft, DIFFERENCE);
  const line = b[0]?.line ?? 1;
  if (A.length > 0 && b.length === A.length + 1 && A.every((row, i) => row.length === i + 1)) {
    A = [[], ...A];
    if (c?.length === A.length - 1) c = [{ text: '0', line }, ...c];
  }
  if (b.length === A.length && second?.length === b.length + 1) {
    [A, c] = [[...A, b], c && [...c, { text: '1', line }]];
    b = padded(b, A.length);
  }
  // Only a triangle may have short rows: elsewhere an entry has been lost.
  const widest = Math.max(...A.map(({ length }) => length));
  const isFull = A.some((row, i) => row.length > i + 1);
  const short = A.find(
    (row, i) => row.length > 0 && row.length < (isFull ? widest : i) && row.length < A.length,
  );
  if (short && draft.strict)
    throw refusalAt(
      short[0],
      `row ${A.indexOf(short) + 1} of A has only ${short.length} of its entries`,
    );
  return withBlocks(draft, {
    A: A.map((row) => padded(row, A.length, row[0]?.line ?? line)),
    b: [b],
    c: c && [c],
  });
}

function weightVariants(draft: Draft): Draft[] {
  const [b = [], bHat, difference] = ['b', 'bHat', DIFFERENCE].map((field) => vector(draft, field));
  const row = bHat ?? difference;
  if (!row || row.length !== b.length) return [withBlocks(draft, { bHat: row && [row] })];
  const from = (f: (x: string, y: string) => string, choice: string) =>
    withBlocks(
      draft,
      { bHat: [row.map(({ text, line }, j) => ({ text: f(b[j].text, text), line }))] },
      choice,
    );
  return [
    ...(bHat ? [withBlocks(draft, {}, 'the second row of weights is bHat')] : []),
    from(texts.sub, 'the second row of weights is b − bHat'),
    { ...from(texts.add, 'the second row of weights is bHat − b'), unusual: true },
  ];
}

function directionVariants(draft: Draft): Draft[] {
  const [alpha = [], beta = [], gamma] = ['alpha', 'beta', 'gamma'].map((field) =>
    vector(draft, field),
  );
  const variant = (choice: string, rows: (Piece[] | undefined)[], newestFirst: boolean) => {
    const [a, b, g] = rows.map((row) => {
      const whole = row && padded(row, rows[0]?.length ?? 0);
      return whole && [newestFirst ? whole.toReversed() : whole];
    });
    return withBlocks(draft, { alpha: a, beta: b, gamma: g }, choice);
  };
  const line = alpha[0]?.line ?? 1;
  const moved = alpha.map((x) => ({ ...x, text: texts.neg(x.text) }));
  const [one, zero] = ['1', '0'].map((text) => ({ text, line }));
  const isExplicit = beta.length < alpha.length;
  const shifted = (row?: Piece[]) => row && [zero, ...row];
  const solved = [
    variant(
      'y at the new step is the sum of the terms, listed from the newest',
      [
        [one, ...moved],
        ...[beta, gamma].map((row) => (beta.length > alpha.length ? row : shifted(row))),
      ],
      true,
    ),
    variant(
      'y at the new step is the sum of the terms, listed from the oldest',
      [[...moved, one], beta, gamma],
      false,
    ),
  ];
  const plain = [
    variant(
      'the coefficients run from the oldest value to the newest',
      [alpha, beta, gamma],
      false,
    ),
    variant(
      'the coefficients run from the newest value to the oldest',
      [alpha, ...[beta, gamma].map((row) => (isExplicit ? shifted(row) : row))],
      true,
    ),
  ];
  return [...plain, ...solved.map((own) => ({ ...own, onlyIfConsistent: true }))];
}

/** The two forms have the same blocks, so the order must tell them apart. Triangles are filled up. */
function rosenbrockVariants(draft: Draft): Draft[] {
  const b = vector(draft, 'b') ?? [];
  const square = (field: string) => {
    const rows = draft.blocks.get(field) ?? [];
    const lacksFirst = field === 'alpha' && rows.length === b.length - 1;
    return (lacksFirst ? [[], ...rows] : rows).map((row, i) =>
      draft.strict && row.length < i + Number(field === 'gamma') ? row : padded(row, b.length),
    );
  };
  const blocks = { alpha: square('alpha'), gamma: square('gamma') };
  return [
    { ...withBlocks(draft, blocks, 'it is a full Rosenbrock method'), form: 'rosenbrock' },
    { ...withBlocks(draft, blocks, 'it is half-explicit'), form: 'rosenbrock-half-explicit' },
  ];
}

/** For each form that needs them: how to restore what is left out, and the possible meanings. */
const READINGS: Partial<
  Record<FormName, { complete?(draft: Draft): Draft; variants(draft: Draft): Draft[] }>
> = {
  'runge-kutta': { complete: completed, variants: (draft) => weightVariants(completed(draft)) },
  multistep: { variants: (draft) => (draft.ascending ? [draft] : directionVariants(draft)) },
};

/** The draft with its form, and once for each meaning that its blocks could have. */
export function variantsOf(found: Draft, declared?: FormName): Draft[] {
  if (declared) return [{ ...(READINGS[declared]?.complete?.(found) ?? found), form: declared }];
  if (hasRosenbrockBlocks(found.blocks)) return rosenbrockVariants(found);
  const named = renamed(found);
  const draft = { ...named, form: likeliestForm(named) };
  const [first] = [...draft.blocks.values()].flat(2);
  const has = (field: string) => draft.blocks.has(field);
  const needed =
    has('alpha') || has('beta')
      ? has('A')
        ? []
        : ['alpha', 'beta']
      : has('U') || has('V') || has('p')
        ? []
        : ['A', 'b'];
  const missing = needed.find((field) => !has(field));
  if (missing) throw new Refusal(`${missing} is missing`, first && `line ${first.line}`);
  return READINGS[draft.form]?.variants(draft) ?? [draft];
}
