import { rationals as Q } from '../../algebra/rational.ts';
import { LIMITS } from '../../limits.ts';
import type { Group } from '../groups.ts';
import type { Method } from '../method.ts';
import { rungeKuttaChebyshev } from './chebyshev.ts';
import { collocation } from './collocation.ts';
import { numbered, size, encodeForId, decodeFromId, type Family, type Setting } from './family.ts';
import { bdf, integrating } from './multistep.ts';
import { pade } from './pade.ts';
import { predictorCorrector } from './predictor-corrector.ts';
import { gauss, lobattoIIIA, lobattoIIIB, lobattoIIIC, radauIA, radauIIA } from './quadrature.ts';
import { inFractions } from './text.ts';

const ADAMS = 'Bashforth and Adams, An attempt to test the theories of capillary action (1883)';
const BUTCHER = 'Butcher, Implicit Runge-Kutta processes (1964)';
const CHIPMAN = 'Chipman, A-stable Runge-Kutta processes (1971)';
const CURTISS = 'Curtiss and Hirschfelder, Integration of stiff equations (1952)';
const EHLE = 'Ehle, On Padé approximations to the exponential function and A-stable methods (1969)';
const MILNE = 'Milne, Numerical integration of ordinary differential equations (1926)';
const MOULTON = 'Moulton, New methods in exterior ballistics (1926)';
const NYSTROM = 'Nyström, Über die numerische Integration von Differentialgleichungen (1925)';

/** "5 stages", "1 step", "order 3" */
function sizeText(label: string, n: string): string {
  if (label === 'order') return `order ${n}`;
  return `${n} ${n === '1' ? label.slice(0, -1) : label}`;
}

/** The families of a group that have one size, which ends the id. */
const sized =
  (group: Group) =>
  (
    prefix: string,
    title: string,
    source: string,
    setting: Setting,
    build: (n: number) => Method,
  ): Family => ({
    title,
    group,
    source,
    settings: [setting],
    ...numbered(prefix),
    name: ([n]) => `${title}, ${sizeText(setting.label, n)}`,
    build: ([n]) => build(Number(n)),
  });

const implicit = sized('fully-implicit');

const explicitFrom = (span: number) => (k: number) => inFractions(integrating(Q, k, span, true));
const implicitFrom = (span: number) => (k: number) => inFractions(integrating(Q, k, span, false));

function adamsPair(mode: string, m: number, finalEvaluation: boolean): Family {
  const prefix = `adams-p${'ec'.repeat(m)}${finalEvaluation ? 'e' : ''}`;
  const order = size('order', 3, 1, LIMITS.stages - 1);
  return sized('predictor-corrector')(prefix, `Adams ${mode}`, MOULTON, order, (p) => {
    const corrector = p === 1 ? bdf(Q, 1) : integrating(Q, p - 1, 1, false);
    const predictor = integrating(Q, p, 1, true);
    return inFractions(predictorCorrector(Q, predictor, corrector, m, finalEvaluation));
  });
}

function chebyshev(order: 1 | 2, usual: string): Family {
  const pattern = new RegExp(`^rkc${order}-(\\d+)(?:-damping-(.*))?$`);
  return {
    title: `RKC of order ${order}`,
    group: 'chebyshev',
    source: 'van der Houwen and Sommeijer (1980)',
    settings: [size('stages', 5, order), { label: 'damping', initial: usual }],
    id: ([s, damping]) =>
      `rkc${order}-${s}${damping === usual ? '' : `-damping-${encodeForId(damping)}`}`,
    read(id) {
      const [, s, damping = usual] = pattern.exec(id) ?? [];
      return s ? [s, decodeFromId(damping)] : undefined;
    },
    name: ([s, damping]) => `RKC${order}, ${sizeText('stages', s)}, damping ${damping}`,
    build: ([s, damping]) => rungeKuttaChebyshev(order, Number(s), damping),
  };
}

const COLLOCATION: Family = {
  title: 'Collocation',
  group: 'fully-implicit',
  source: 'Guillou and Soulé (1969); Wright (1970)',
  settings: [{ label: 'nodes', initial: '1/3, 2/3, 1' }],
  id: ([nodes]) => `collocation-at-${encodeForId(nodes)}`,
  read: (id) => /^collocation-at-(.*)$/.exec(id)?.slice(1).map(decodeFromId),
  name: ([nodes]) => `Collocation at ${nodes}`,
  build: ([nodes]) => collocation(nodes.split(/[,;]/)),
};

const PADE: Family = {
  title: 'Padé [m/n]',
  group: 'multiderivative',
  source: 'Padé (1892); as a method, Obreshkov (1940)',
  settings: [size('m', 2, 0), size('n', 3, 0)],
  ...numbered('pade', 2),
  name: ([m, n]) => `Padé [${m}/${n}]`,
  build: ([m, n]) => inFractions(pade(Q, Number(m), Number(n))),
};

export const FAMILIES: Family[] = [
  implicit('gauss', 'Gauss–Legendre', BUTCHER, size('stages', 4), gauss),
  implicit('radau-iia', 'Radau IIA', EHLE, size('stages', 4), radauIIA),
  implicit('radau-ia', 'Radau IA', EHLE, size('stages', 4), radauIA),
  COLLOCATION,
  implicit('lobatto-iiia', 'Lobatto IIIA', EHLE, size('stages', 4, 2), lobattoIIIA),
  implicit('lobatto-iiib', 'Lobatto IIIB', EHLE, size('stages', 4, 2), lobattoIIIB),
  implicit('lobatto-iiic', 'Lobatto IIIC', CHIPMAN, size('stages', 4, 2), lobattoIIIC),
  sized('adams')('adams-bashforth', 'Adams–Bashforth', ADAMS, size('steps', 7), explicitFrom(1)),
  sized('adams')('adams-moulton', 'Adams–Moulton', MOULTON, size('steps', 7), implicitFrom(1)),
  sized('bdf')('bdf', 'BDF', CURTISS, size('steps', 5), (k) => inFractions(bdf(Q, k))),
  sized('nystrom-milne')('nystrom', 'Nyström', NYSTROM, size('steps', 4, 2), explicitFrom(2)),
  sized('nystrom-milne')('milne', 'Milne', MILNE, size('steps', 4, 2), implicitFrom(2)),
  adamsPair('PEC', 1, false),
  adamsPair('PECE', 1, true),
  adamsPair('P(EC)²', 2, false),
  adamsPair('P(EC)²E', 2, true),
  PADE,
  sized('multiderivative')(
    'taylor',
    'Taylor',
    'Euler, Institutiones calculi integralis (1768)',
    size('order', 4),
    (p) => inFractions(pade(Q, p, 0)),
  ),
  chebyshev(1, '0.05'),
  chebyshev(2, '2/13'),
];
