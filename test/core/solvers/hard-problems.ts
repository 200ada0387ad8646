export interface HardProblem {
  name: string;
  text: string;
  /** The first components at the end of the interval. */
  y: number[];
  /** Stiff problems and DAEs are given only to the solvers that are meant for them. */
  kind?: 'stiff' | 'dae';
  /** How many switches lie inside the interval. */
  switches?: number;
  /** How much the problem itself magnifies an error made on the way. */
  growth?: number;
  /** The solvers that stop with a failure. Every other must reach the end. */
  failing?: string[];
}

const { exp, sin, cos, sqrt, PI, E, acos, log } = Math;

/** Numbers written out are from SciPy's solve_ivp at rtol = 1e-11, atol = 1e-14. The rest are closed forms. */
const FADED = 0.9152374614148446;

// prettier-ignore
export const HARD_PROBLEMS: HardProblem[] = [
  { name: 'stiffness fades', kind: 'stiff', text: "y' = -1e9 exp(-20t) (y - t); y(0) = 0; t in [0, 5]", y: [FADED] },
  { name: 'stiffness fades ever faster', kind: 'stiff', text: "y' = -1e10 exp(-4t^2) (y - t); y(0) = 0; t in [0, 5]", y: [2.27275562255] },
  { name: 'stiffness drops smoothly', kind: 'stiff', text: "y' = -(1 + 1e12/(1 + exp(100(t - 1)))) (y - t); y(0) = 0; t in [0, 3]", y: [2.17137747761] },
  { name: 'stiffness fades, returns and fades', kind: 'stiff', text: "y' = -1e9 exp(-30 sin(t)^2) (y - t); z' = y; y(0) = 0; z(0) = 0; t in [0, 4.5]", y: [4.02626041607, 9.06215347735] },
  { name: 'stiffness fades beside a nonlinear equation', kind: 'stiff', text: "y' = -1e9 exp(-20t) (y - t); z' = 1 - z^2 + cos(5t); y(0) = 0; z(0) = 1; t in [0, 5]", y: [0.915237461415, 1.03742296437] },
  { name: 'stiffness fades in a hidden mode', kind: 'stiff', text: "u' = -1e9 exp(-20t) (u + v - t)/2 - 1e7 (u - v - 1)/2; v' = -1e9 exp(-20t) (u + v - t)/2 + 1e7 (u - v - 1)/2; u(0) = 1/2; v(0) = -1/2; t in [0, 5]", y: [(FADED + 1) / 2, (FADED - 1) / 2] },
  { name: 'stiffness fades backwards', kind: 'stiff', text: "y' = 1e9 exp(20t) (y + t); y(0) = 0; t in [0, -5]", y: [FADED] },
  { name: 'stiffness is switched off', kind: 'stiff', text: "y' = -(t < 1 ? 1e12 : 1)(y - t); y(0) = 0; t in [0, 5]", y: [4 + exp(-4)], switches: 1 },
  { name: 'stiffness is switched on', kind: 'stiff', text: "y' = t < 1 ? 0 : -1e18 (y - 2); y(0) = 0; t in [0, 2]", y: [2], switches: 1 },
  { name: 'a stiff solution reaches a switch', kind: 'stiff', text: "y' = -1e6 (y - sin(t)) + cos(t); z' = y > 1/2 ? 1 : 0; y(0) = 0; z(0) = 0; t in [0, 10]", y: [sin(10), (4 * PI) / 3] },
  { name: 'a late, fast transient', kind: 'stiff', text: "y' = 1e20 (1 - y); y(5) = 0; t in [5, 6]", y: [1] },
  { name: 'a very late transient', kind: 'stiff', text: "y' = 1e9 (8 - y^3); y(1e9) = 0; t in [1e9, 1e9 + 1]", y: [2] },
  { name: 'Prothero and Robinson', kind: 'stiff', text: "y' = -1e6 (y - cos(t)) - sin(t); y(0) = 0; t in [0, 3]", y: [cos(3)] },
  { name: 'Kaps', kind: 'stiff', text: "x' = -(1e6 + 2) x + 1e6 y^2; y' = x - y - y^2; x(0) = 1; y(0) = 1; t in [0, 1]", y: [exp(-2), exp(-1)] },
  { name: 'Robertson', kind: 'stiff', text: "a' = -0.04a + 1e4 b c; b' = 0.04a - 1e4 b c - 3e7 b^2; c' = 3e7 b^2; a(0) = 1; b(0) = 0; c(0) = 0; t in [0, 40]", y: [0.71582706872, 9.18553476456e-06, 0.284163745746] },
  { name: 'van der Pol', kind: 'stiff', text: "x' = v; v' = 100 (1 - x^2) v - x; x(0) = 2; v(0) = 0; t in [0, 100]", y: [-1.86892415983, 0.0074968383155] },
  { name: 'stiffness fades in a DAE', kind: 'dae', text: "y' = -1e9 exp(-20t) z; 0 = z - y + t; y(0) = 0; t in [0, 5]", y: [FADED] },
  { name: 'a constraint fades', kind: 'dae', text: "y' = z; 0 = exp(-20t) (z - t); y(0) = 0; t in [0, 3]", y: [4.5, 3] },
  { name: 'a constraint jumps', kind: 'dae', text: "y' = z; 0 = z + z^3 - (t < 1 ? 2 : 10); y(0) = 0; t in [0, 2]", y: [3, 2], switches: 1 },
  { name: 'a diode', kind: 'dae', text: "y' = z; 0 = z - max(sin(t), 0); y(0) = 0; t in [0, 7]", y: [3 - cos(7), sin(7)], switches: 2 },
  { name: 'an algebraic variable passes a corner', kind: 'dae', text: "x' = z; 0 = 2z + abs(z) - sin(t); x(0) = 0; t in [0, 2pi]", y: [-4 / 3] },
  { name: 'a tangential start on a switch', text: "x' = v; v' = x < 0 ? 5 : cos(t); x(0) = 0; v(0) = 0; t in [0, 2]", y: [1 - cos(2)], growth: 100 },
  { name: 'a jump in y', text: "y' = y < 1 ? 1 : 10; y(0) = 0; t in [0, 2]", y: [11], switches: 1 },
  { name: 'a jump, backwards', text: "y' = y > 1 ? 10 : 1; y(2) = 11; t in [2, 0]", y: [0], switches: 1 },
  { name: 'a staircase', text: "y' = floor(t) - y; y(0) = 0; t in [0, 4]", y: [3 - exp(-1) - exp(-2) - exp(-3)], switches: 3 },
  { name: 'a staircase, backwards', text: "y' = floor(t); y(3) = 0; t in [3, -2]", y: [0], switches: 4 },
  { name: 'a staircase in y', text: "y' = 1 + floor(y); y(0) = 0; t in [0, 2]", y: [11 / 3], switches: 3 },
  { name: 'a pulse by abs', text: "y' = abs(t - 5) < 1e-3 ? 1000 : 0; y(0) = 0; t in [0, 10]", y: [2] },
  { name: 'a pulse by two choices', text: "y' = t > 5 ? (t < 5.001 ? 1000 : 0) : 0; y(0) = 0; t in [0, 10]", y: [1], switches: 2 },
  { name: 'a pulse by a square', text: "y' = (t - 4.3)^2 < 1e-8 ? 1e4 : 0; y(0) = 0; t in [0, 10]", y: [2], switches: 2 },
  { name: 'pulses at the crests of a wave', text: "y' = sin(10t) > 0.99999 ? 100 : 0; y(0) = 0; t in [0, 6]", y: [200 * acos(0.99999)], switches: 20 },
  { name: 'a pulse whose edges are lost in rounding', text: "y' = t^2 - 10t + 25 < 1e-6 ? 500 : 0; y(0) = 0; t in [0, 9]", y: [1] },
  { name: 'a pulse in y', text: "x' = 1; y' = (x - 3.3)^2 < 1e-6 ? 500 : 0; x(0) = 0; y(0) = 0; t in [0, 10]", y: [10, 1], switches: 2 },
  { name: 'a brief crossing', text: "x' = cos(t); y' = x > 0.99 ? 1 : 0; x(0) = 0; y(0) = 0; t in [0, 3]", y: [sin(3), 2 * acos(0.99)], switches: 2, growth: 15 },
  { name: 'a square wave', text: "y' = sign(sin(10 pi t)); y(0) = 0; t in [0, 5.05]", y: [0.05], switches: 50 },
  { name: 'a sawtooth', text: "y' = mod(t, 0.3); y(0) = 0; t in [0, 1]", y: [0.14], switches: 3 },
  { name: 'a relay', text: "x' = v; v' = -sign(x); x(0) = 1/2; v(0) = 0; t in [0, 8]", y: [0.5, 0], switches: 4 },
  { name: 'dry friction', text: "x' = v; v' = -x - sign(v)/2; x(0) = 5; v(0) = 0; t in [0, 2.5 pi]", y: [0.5, -2.5], switches: 2 },
  { name: 'a corner', text: "y' = abs(y) + 1; y(0) = -1; t in [0, 2]", y: [exp(2) / 2 - 1], switches: 1 },
  { name: 'saturation', text: "y' = min(y, 2); y(0) = 1; t in [0, 2]", y: [6 - 2 * log(2)], switches: 1 },
  { name: 'a branch without a value', text: "y' = t < 1 ? (1 - t)^2.5 : 1; y(0) = 0; t in [0, 2]", y: [9 / 7], switches: 1 },
  { name: 'a tank runs dry', text: "y' = y > 0 ? -sqrt(y) : 0; y(0) = 1; t in [0, 3]", y: [0], failing: ['nordsieck'] },
  { name: 'a long quadrature', text: "y' = cos(t); y(0) = 0; t in [0, 50]", y: [sin(50)] },
  { name: 'a period that is a power of two', text: "y' = cos(2 pi t); y(0) = 0; t in [0, 16.25]", y: [1 / (2 * PI)] },
  { name: 'near a pole', text: "y' = y^2; y(0) = 1; t in [0, 0.99]", y: [100], growth: 100 },
  { name: 'an infinite slope of f', text: "y' = sqrt(t); y(0) = 0; t in [0, 1]", y: [2 / 3] },
  { name: 'a solution below atol', text: "y' = y; y(0) = 1e-12; t in [0, 1]", y: [1e-12 * E] },
  { name: 'an eccentric orbit', text: "x' = u; y' = v; u' = -x/(x^2 + y^2)^1.5; v' = -y/(x^2 + y^2)^1.5; x(0) = 1/2; y(0) = 0; u(0) = 0; v(0) = sqrt(3); t in [0, 2pi]", y: [0.5, 0, 0, sqrt(3)], growth: 100 },
  { name: 'Lotka and Volterra', text: "x' = x (2 - y); y' = y (x - 1); x(0) = 1; y(0) = 1; t in [0, 10]", y: [1.84848520195, 1.3177832893] },
  { name: 'the Brusselator', text: "x' = 1 + x^2 y - 4x; y' = 3x - x^2 y; x(0) = 1.5; y(0) = 3; t in [0, 20]", y: [0.498637071268, 4.59678034945] },
];
