/** The sections of the catalogue, the well-known first. */
export const GROUPS = {
  explicit: 'Explicit Runge–Kutta',
  'diagonally-implicit': 'Diagonally implicit Runge–Kutta',
  'fully-implicit': 'Fully implicit Runge–Kutta',
  adams: 'Adams methods',
  bdf: 'Backward differentiation',
  embedded: 'Embedded pairs',
  ssp: 'Strong stability preserving',
  chebyshev: 'Runge–Kutta–Chebyshev',
  'nystrom-milne': 'Weakly stable multistep',
  'predictor-corrector': 'Predictor–corrector',
  multiderivative: 'Multiderivative methods',
  counterexamples: 'Cautionary examples',
  multistep: 'Further multistep methods',
  'inverse-multistep': 'Inverse multistep methods',
  'extended-bdf': 'Extended BDF',
  dimsim: 'DIMSIMs of types 1 to 3',
  'parallel-dimsim': 'Parallel DIMSIMs of type 4',
  'second-derivative': 'Second-derivative methods',
  nystrom: 'Nyström methods for y″ = f(t, y)',
  rosenbrock: 'Rosenbrock methods',
  'half-explicit': 'Half-explicit Rosenbrock methods',
  'general-linear': 'Further general linear methods',
} as const;

export type Group = keyof typeof GROUPS;
