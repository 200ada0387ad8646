const { exp, sin, cos, sqrt, log, cosh, sinh, PI, E } = Math;
const tex = String.raw;

/** Problems as people type them, each with its solution at the end of the interval. Model-labelled. */
export type Case = [text: string, end: number[]];

const DECAY = [exp(-1)];
const CIRCLE = [cos(1), -sin(1)];
const COUPLED = [(exp(-1) + exp(-3)) / 2, (exp(-1) - exp(-3)) / 2];
const ROTATION = [exp(-1) * cos(2), exp(-1) * sin(2)];
const BURDEN = [9 - exp(2) / 2];
const unit = (text: string, end: number[]): Case => [`${text}\nt in [0, 1]`, end];

/** These draw no warning. */
export const CLEAR: Case[] = [
  ['dy/dx = x - y\ny(0) = 2\nx in [0, 2]', [1 + 3 * exp(-2)]],
  ["y' = x + y, y(0) = 1, 0 <= x <= 1", [2 * E - 2]],
  ["y'(x) = 2x y(x); y(0) = 1; x from 0 to 1", [E]],
  ["y' = -y, y(0) = 1, 0 < x < 1", DECAY],
  ['dr/dθ = r\nr(0) = 1\nθ ∈ [0, 1]', [E]],
  ['du/ds = s u, u(0) = 1 on [0, 1]', [exp(0.5)]],
  ['dy/dx = y/x, y = 2 when x = 1, x = 1 to 3', [6]],
  ["Solve y' = y - t^2 + 1, 0 ≤ t ≤ 2, y(0) = 0.5.", BURDEN],
  ["y' = f(t, y) = y - t^2 + 1 with y(0) = 0.5 for 0 <= t <= 2", BURDEN],
  ["(a) y' = -y, y(0) = 1 from t = 0 to t = 1", DECAY],
  ["y' = -k y where k = 1 and y(0) = 1, t in (0, 1]", DECAY],
  ["y' = -y\ny0 = 1\ntspan = [0 1]", DECAY],
  ['dydt = -y\ny(0) = 1\nt = 0..1', DECAY],
  ["x y' + y = 2x, y(1) = 2, x in [1, 2]", [2.5]],
  ['dy/dx = 2x\ny(0) = 0\nexact y(x) = x^2\nx in [0, 2]', [4]],
  ['dy/dx = g(x)\ng(t) = 2t\ny(0) = 0\nx in [0, 2]', [4]],
  ["y' = -y, y(a) = 1, a = 0, t in [a, 1]", DECAY],
  ['```\ny′ = −y\u00a0\r\ny(0) = 1\r\n0 ≤ t ≤ 1\n```', DECAY],
  unit('d^2y/dt^2 + y = 0\ny(0) = 1\ndy/dt(0) = 0', CIRCLE),
  unit('d²x/dt² = -x, x(0) = 1, (dx/dt)(0) = 0', CIRCLE),
  unit('d2y/dt2 = -dy/dt, y(0) = 0, dy/dt|_{t=0} = 1', [1 - exp(-1), exp(-1)]),
  unit('d/dt y = -y, y(0) = 1', DECAY),
  unit('ẏ = -y, y(0) = 1', DECAY),
  unit('ẍ + x = 0, x(0) = 1, ẋ(0) = 0', CIRCLE),
  unit('θ̈ = -θ, θ(0) = 1, θ̇(0) = 0', CIRCLE),
  unit('xdot = v, vdot = -x, x(0) = 1, v(0) = 0', CIRCLE),
  unit("y^(4) = y, y(0) = y'(0) = y''(0) = y'''(0) = 1", [E, E, E, E]),
  unit("y' = e^{-t}, y(0) = 0", [1 - exp(-1)]),
  unit("y' = |y|, y(0) = -1", [-exp(-1)]),
  unit("y' = -y|y|, y(0) = 1", [0.5]),
  unit("y' = y cos t, y(0) = 1", [exp(sin(1))]),
  unit("y' = sin 2t, y(0) = 0", [sin(1) ** 2]),
  unit("y' = sin^2(t) + cos²t, y(0) = 0", [1]),
  unit("y' = 2 sin t cos t, y(0) = 0", [sin(1) ** 2]),
  unit("y' = tan^-1(t), y(0) = 0", [PI / 4 - log(2) / 2]),
  unit("y' = 2[t + 1], y(0) = 0", [3]),
  unit("y' = 1 +\n  2t\n  + 3t^2\ny(0) = 0", [3]),
  unit("y' = 2t if t < 2 else 0\ny(0) = 0", [1]),
  unit("y' = np.exp(-t)\ny(0) = 0", [1 - exp(-1)]),
  unit("y1' = √y1, y1(0) = 1", [2.25]),
  unit("y' = g(2t)\ng(t) = sin(t)\ny(0) = 0", [sin(1) ** 2]),
  unit("y' = f(t, y)\nf(t, y) = t + y\ny(0) = 1", [2 * E - 2]),
  unit("y' = f(y)\nf(y) = y(1 - y)\ny(0) = 1/2", [1 / (1 + exp(-1))]),
  unit("y' = f(y, t)\nf(t, y) = t\ny(0) = 1", [E]),
  unit("y' = g(g(t))^2\ng(s) = s + 1\ny(0) = 0", [19 / 3]),
  unit("y' = p(1, 2, t)\np(a, b, s) = a + b s\ny(0) = 0", [2]),
  unit("y' + p(t) y = q(t)\np(t) = 1\nq(t) = t\ny(0) = 0", DECAY),
  unit("y' = |g(t)|, g(t) = 2t, y(0) = 0", [1]),
  unit("y' = p(2t), p(t) = q(t) + 1, q(t) = t, y(0) = 0", [2]),
  unit("y' = f(t, y), f(t, y) = -y(t), y(0) = 1", DECAY),
  ['def f(t, y):\n    i = 1\n    return [y[i], -y[i - 1]]\nsolve_ivp(f, [0, 1], [1, 0])', CIRCLE],
  unit("y' = -y, y(0) = [a b], a = 1, b = 2", [exp(-1), 2 * exp(-1)]),
  unit("y' = [0 1; -1 0] y, y(0) = [1, 0]^T", CIRCLE),
  unit(tex`\dot y = -y^T, T = 2, y(0) = 1`, [0.5]),
  unit(tex`y' = \begin{cases} 2t & t < 2 \\ 0 & t \ge 2 \end{cases}, y(0) = 0`, [1]),
  unit('dydt = -y // decay\ny0 = 1', DECAY),
  ['lambda t, y: -y\ny0 = 1\nt0 = 1\ntf = 2', DECAY],
  ["function d = g(t,y)\nd = [y(2); -y(1)];\n\n[t,y] = ode45('g',[0 1],[1; 0]);", CIRCLE],
  unit("y' = -k on (y), k = 1, on = 1, y(0) = 1", DECAY),
  unit("y' = -ä y, ä = 1, a = 1, y(0) = a", DECAY),
  unit("y' = -y + y(0)\ny(0) = 2", [2]),
  unit("y'' = -y, y(0) = 1, y'(0) = y(0) - 1", CIRCLE),
  unit("y' = y*(t - 1), y(0) = 1", [exp(-0.5)]),
  unit("y' = [[-2, 1], [1, -2]] y\ny(0) = [1, 0]", COUPLED),
  unit("y' = A y\nA = [-2 1; 1 -2]\ny(0) = [1; 0]", COUPLED),
  unit("y' = A*y\nA = [-2  1\n      1 -2]\ny(0) = [1 0]'", COUPLED),
  unit("x' = A x\nA = [[-2, 1],\n     [1, -2]]\nx(0) = (1, 0)", COUPLED),
  unit("y' = A y, A = [0 1; -k 0], k = 1, y1(0) = 1, y2(0) = 0", CIRCLE),
  unit("y' = A y + b(t), A = [0 1; 0 0], b(t) = [0, 6t], y(0) = [0, 0]", [1, 3]),
  unit("y' = -A' y, A = [0 1; -1 0], y(0) = [1, 0]", CIRCLE),
  unit("y' = (B - 2 eye(2)) y, B = [0 1; 1 0], y(0) = [1, 0]", COUPLED),
  unit("M y' = A y, M = [2 0; 0 2], A = [0 2; -2 0], y(0) = [1, 0]", CIRCLE),
  unit("y' = [y(2); -y(1)], y(0) = [1, 0]", CIRCLE),
  unit("y' = [y[1], -y[0]], y(0) = [1, 0]", CIRCLE),
  unit("y' = [y_2; -k y_1], k = 1, y(0) = [1, 0]", CIRCLE),
  unit("y1' = y2, y2' = -y1, y(0) = [1, 0]", CIRCLE),
  unit("y[1]' = y[2], y[2]' = -y[1], y(0) = [1, 0]", CIRCLE),
  unit("[x, v]' = [v, -x]\n[x, v](0) = [1, 0]", CIRCLE),
  unit("x' = v, v' = -x, (x, v)(0) = (1, 0)", CIRCLE),
  unit("x' = v, v' = -x, (x(0), v(0)) = (1, 0)", CIRCLE),
  unit("q'' = -q/|q|^3, q(0) = [1, 0], q'(0) = [0, 1]", [cos(1), sin(1), -sin(1), cos(1)]),
  unit("y' = -y, y(0) = [1, 2], exact y = [1, 2] exp(-t)", [exp(-1), 2 * exp(-1)]),
  unit(tex`$$\frac{dy}{dt} = -3y + 1, \quad y(0) = 0$$`, [(1 - exp(-3)) / 3]),
  unit(tex`\dot y = -\lambda y, \quad y(0) = 1, \quad \lambda = 1`, DECAY),
  unit(tex`\ddot{x} + \omega_0^2 x = 0, \; x(0) = 1, \; \dot{x}(0) = 0, \omega_0 = 1`, CIRCLE),
  unit(tex`\[ y' = te^{-t}, \qquad y(0) = 0 \]`, [1 - 2 / E]),
  unit(tex`y' = \frac{1}{2}ty \quad y(0)=1`, [exp(0.25)]),
  unit(tex`y^{\prime\prime} = y,\ y(0) = 1,\ y^\prime(0) = 0`, [cosh(1), sinh(1)]),
  unit(tex`y' = \frac{t}{\sqrt{1 + t^{2}}}, y(0) = 1`, [sqrt(2)]),
  unit(tex`y' = \cos \pi t + \left| y \right| \cdot 0, y(0) = 1`, [1]),
  unit(tex`\begin{cases} x' = y \\ y' = -x \\ x(0) = 1,\ y(0) = 0 \end{cases}`, CIRCLE),
  unit(
    tex`\begin{aligned}
    \dot y_1 &= y_2, & y_1(0) &= 1, \\
    \dot{y}_{2} &= -y_1, & y_2(0) &= 0.
    \end{aligned}`,
    CIRCLE,
  ),
  unit(
    tex`\mathbf{x}' = \begin{pmatrix} -2 & 1 \\
    1 & -2 \end{pmatrix} \mathbf{x}, \quad \mathbf{x}(0) = \begin{pmatrix} 1 \\ 0 \end{pmatrix}`,
    COUPLED,
  ),
  unit(
    tex`\frac{d}{dt}\begin{bmatrix} u \\ v \end{bmatrix} = \begin{bmatrix} v \\ -u \end{bmatrix}, u(0) = 1, v(0) = 0`,
    CIRCLE,
  ),
  unit(
    tex`y' = \begin{cases} 2t, & 0 \le t < 2 \\ 0, & \text{otherwise} \end{cases}, y(0) = 0`,
    [1],
  ),
  [tex`$\frac{\mathrm{d}y}{\mathrm{d}x} = 2xy$, $y(0) = 1$ for $0 \leq x \leq 1$`, [E]],
  [tex`\frac{d^2y}{dx^2} + y = 0 \text{ with } y(0) = 1, y'(0) = 0, x \in [0, \pi]`, [-1, 0]],
  [tex`xy' = 2y, \quad y(1) = 1, \quad 1 \le x \le 2`, [4]],
  ['f = lambda t, y: -y**2\ny0 = [1.0]\nt_span = (0, 3)', [0.25]],
  ['f = lambda t, y: -y\ny(0) = 1\nt in [0, 1]', DECAY],
  ['sol = solve_ivp(lambda t, y: [y[1], -y[0]], (0, 1), [1, 0])', CIRCLE],
  [
    `import numpy as np
from scipy.integrate import solve_ivp

def rhs(t, z, a, b):
    """A rotation."""
    x, v = z  # unpack
    return [a*v,
            -b*x]

sol = solve_ivp(rhs, [0, 1], [1, 0], args=(1, 1.0))`,
    CIRCLE,
  ],
  [
    'def model(y, t, k):\n    dydt = -k * y\n    return dydt\nk = 0.5\nt = np.linspace(0, 2, 50)\ny = odeint(model, 1, t, args=(k,))',
    DECAY,
  ],
  ['def f(t, y): return -y\ny = odeint(f, [1], [0, 0.5, 1], tfirst=True)', DECAY],
  [
    'A = np.array([[-2, 1], [1, -2]])\ndef f(t, y):\n    return A @ y\nsolve_ivp(f, t_span=(0, 1), y0=np.array([1., 0.]))',
    COUPLED,
  ],
  [
    'def f(t, u):\n\tdu = np.zeros(2)\n\tdu[0] = u[1]\n\tdu[1] = -u[0]\n\treturn du\nt0, tf = 0, 1\nsolve_ivp(f, (t0, tf), [1, 0])',
    CIRCLE,
  ],
  [
    'def f(t, y, k=2):\n    r = k\n    r *= t\n    return r*y*np.cos(0*np.pi)\ny0 = 1\nt_span = [0, 1]',
    [E],
  ],
  ['def f(x, y):\n    return x - y\nsolve_ivp(f, [0, 2], [2])', [1 + 3 * exp(-2)]],
  [
    'def f(t, y, p):\n    a, b = p\n    return a*y[1], -b*y[0]\np = (1, 1)\nsolve_ivp(lambda t, y: f(t, y, p), [0, 1], [1, 0])',
    CIRCLE,
  ],
  [
    'ts = np.linspace(0, 1, 11)\nsolve_ivp(lambda t, y: -y*y, [ts[0], ts[-1]], [1, 2])',
    [1 / 2, 2 / 3],
  ],
  ['f = @(t,y) -y.^2;\n[t,y] = ode45(f, [0 3], 1);', [0.25]],
  ['[t, y] = ode23s(@(t,y) [y(2); -y(1)], [0, 1], [1; 0]);', CIRCLE],
  [
    "A = [-2 1; 1 -2]; % coupled\ntspan = 0:0.1:1; y0 = [1 0]';\n[t,y] = ode45(@(t,y) A*y, tspan, y0);",
    COUPLED,
  ],
  [
    'mu = 0;\n[t,y] = ode15s(@(t,y) vdp(t,y,mu), [0 1], [1 0]);\nfunction dydt = vdp(t,y,mu)\n  dydt = [y(2)\n    mu*(1-y(1)^2)*y(2) - ...\n y(1)];\nend',
    CIRCLE,
  ],
  [
    'function dy = f(~,y)\ndy = zeros(2,1);\ndy(1) = y(2);\ndy(2) = -y(1);\nend\n[t,y] = ode45(@f,[0 1],[1;0]);',
    CIRCLE,
  ],
  ['f = @(x,y) 2.*x.*y;\nxspan = [0 1];\ny0 = 1;', [E]],
  ['g = @(t) (t<2).*t;\n[t,y] = ode45(@(t,y) 2*g(t), [1 2], 0);', [3]],
  ['[t,y] = ode45(@(t,y) [y(2); -y(1)], [1 2], [1 0]);', CIRCLE],
];

/** These are read, with a warning that holds the given words. */
export const WARNED: [...Case, warning: RegExp][] = [
  [...unit("y' = λ y, λ = -1 + 2i, y(0) = 1", ROTATION), /y_re and y_im/],
  [...unit("y' = i y, y(0) = 1", [cos(1), sin(1)]), /imaginary unit/],
  [...unit("i u' = |u|^2 u, u(0) = 1", CIRCLE), /imaginary unit/],
  [...unit("z' = e^(i t), z(0) = 0", [sin(1), 1 - cos(1)]), /imaginary unit/],
  [...unit("y' = -y^2, y(0) = i", [0.5, 0.5]), /imaginary unit/],
  ['lam = -1 + 2j\nsolve_ivp(lambda t, y: lam*y, [0, 1], [1 + 0j])', ROTATION, /imaginary/],
  ["y' = x, y(0) = 0", [50], /read as the independent variable/],
  ["y' + 0 y = x, y(0) = 0", [50], /read as the independent variable/],
  [...unit("y' = y(t - 1), y(0) = 1", [exp(-0.5)]), /product y\*\(t - 1\).*delay/],
  ['dy/dx = y(x - 1), y(0) = 1, x in [0, 1]', [exp(-0.5)], /product y\*\(x - 1\).*delay/],
  [...unit("y' = e^-2t, y(0) = 0", [exp(-2) / 2]), /e\^\(-2\)\*t.*e\^\(-2\*t\)/],
  [...unit("y' = y/2t, y(0) = 1", [exp(0.25)]), /\(y\/2\)\*t.*y\/\(2\*t\)/],
  [...unit("y' = 3e-2t, y(0) = 0", [0.015]), /3\*10\^\(-2\)\*t.*3\*e\^\(-2\*t\)/],
  [...unit("y' = √2e-3, y(0) = 0", [sqrt(2) * E - 3]), /sqrt\(2\)\*e - 3.*sqrt\(2e-3\)/],
  [...unit("y' = cos 2(t + 1), y(0) = 0", [(sin(4) - sin(2)) / 2]), /cos\(2\*\(t \+ 1\)\)/],
  [...unit("y' = t^1/2, y(0) = 0", [0.25]), /t\^\(1\/2\)/],
  [...unit("y' = cos t/2, y(0) = 0", [sin(1) / 2]), /cos\(t\), not as cos\(t\/…\)/],
  [...unit("x' = y\nx' = -x\nx(0) = 1", [exp(-1), -exp(-1)]), /also given in line 1/],
  [...unit("y' = -y, y(0) = 1, h = 0.1", DECAY), /h is not used.*step size is set/],
  [...unit("y' = -y, y(0) = 1, g(s) = s", DECAY), /g is not used/],
  [...unit("y' = -y, y(0) = 1, A = [1 2; 3 4]", DECAY), /A is not used/],
  [
    "f = lambda t, y: -y\nsol = solve_ivp(f, [0, 1], [1])\nplt.plot(sol.t, sol.y[0], label='#1')",
    DECAY,
    /line 3/,
  ],
  ["solve_ivp(lambda t, y: -y, [0, 1], [1], method='BDF', rtol=1e-6)", DECAY, /method and rtol/],
];

/** These are refused at the given line, with advice that holds the given words. */
export const REFUSED: [text: string, line: number | undefined, advice: RegExp][] = [
  ["y'(t) = -y(t-1)\ny(0) = 1", 1, /delay equation.*y\*\(t-1\)/],
  ["y(0) = 1\ny' = y(t)(1 - y(t - tau))\ntau = 1", 2, /delay equation/],
  ["y'(x) = y(x/2)\ny(0) = 1", 1, /y\(x\/2\) makes this a delay/],
  ["y' = x + y\ny(0) = 1\nt in [0, 1]", 1, /independent variable/],
  ["y' + y = x\ny(0) = 1\nt in [0, 1]", 1, /independent variable/],
  ["y' = 2xy\ny(0) = 1", 1, /as in x y/],
  ["y' + 2xy = 0\ny(0) = 1", 1, /as in x y/],
  ["y' = sint\ny(0) = 1", 1, /as in sin\(t\)/],
  ["y' = tcos2t\ny(0) = 1", 1, /as in t cos\(2t\)/],
  ["x' = -λx\nx(0) = 1", 1, /as in λ x, and λ needs a value/],
  ["x' = -λx\nx(0) = 1\nλ = 2", 1, /as in λ x$/],
  ["x' = y\ny = -x\nx(0) = 1, y(0) = 0", 2, /prime missing, as in y' = -x/],
  ["y' = Ay, A = [1 2; 3 4], y(0) = [1, 0]", 1, /as in A y/],
  ["y' = λy, λ = -2 + 3i, y(0) = 1", 1, /as in λ y/],
  ["y' = -y\ny(0) = 0\ny(1) = 1", 3, /boundary value problem/],
  ["y' = -y, y(0) = 1, t in [0, ∞)", 1, /finite interval/],
  ['y0 = zeros(2,1);\ny0(1) = 1;\node45(@(t,y) -y, [0 1], y0)', 2, /nothing is run/],
  ['a = 1\nb = 2*a\na = 3\nsolve_ivp(lambda t, y: a + b, [0, 1], [0])', 3, /nothing is run/],
  [tex`y' = \begin{cases} 1 & t < 1 \\ 2 & t > 3 \end{cases}, y(0) = 0`, undefined, /otherwise/],
  ["y' = y(k)\ny(0) = 1", 1, /unknown name "k"/],
  ['y = -2y\ny(0) = 1', 1, /prime missing, as in y' = -2y/],
  ["x' = -x\nx(0) = 1\nx'(0) = 0", 3, /line 1 is an equation for x''/],
  ['dy/dx = t\ny(0) = 1', 1, /t is used here, but the independent variable is x/],
  ['dy/dx = y\ny(0) = 1\nt in [0, 1]', 3, /x in line 1, but t here/],
  ["y' = f(t)\nf(s) = g(s)\ng(s) = f(s)\ny(0) = 1", 1, /in terms of itself/],
  ["y' = f(t)\nf(t, y) = y\ny(0) = 1", 1, /takes 2 arguments/],
  ["y' = A y\nA = [1 2; 3 4]\ny(0) = [1, 2, 3]", 1, /2 × 2 matrix cannot multiply a vector of 3/],
  ["y' = A y\nA = [1 2; 3 4]\ny(0) = 1", 1, /vector of initial values/],
  ["y' = exp(A) y\nA = [1 2; 3 4]\ny(0) = [1, 0]", 1, /exp of a matrix/],
  ["y' = k y\ny(0) = 1\nk = 1\nk in [0, 2]", 4, /k = 1 in \[0, 2\]/],
  ['def f(t, y):\n    if t < 1:\n        return 0\n    return y\ny0 = 1', 2, /only assignments/],
  ['def f(t, y):\n    return -y\nodeint(f, 1, [0, 1])', 3, /passes y first/],
  [
    'A = np.eye(2)\nA[0, 1] = 3\nsolve_ivp(lambda t, y: A @ y, [0, 1], [1, 0])',
    2,
    /nothing is run/,
  ],
  ['solve_ivp(lambda t, y: y^2, [0, 1], [1])', 1, /\*\*/],
];
