/** Small methods in the styles of other libraries: the style, the text, its report, and a note. */
export const STYLES: [string, string, object, RegExp?][] = [
  [
    'a macro with a block, wrappers and a row d',
    `TABLE(TRBDF2, { /* two
      lines */
    Table B = Table_Alloc(3, TRUE);
    const sunrealtype gamma = SUN_RCONST(1.0) - SUN_RCONST(1.0) / SUNRsqrt(SUN_RCONST(2.0));
    const sunrealtype w = SUNRsqrt(SUN_RCONST(2.0)) / SUN_RCONST(4.0);
    B->q = 2;
    B->A[1][0] = gamma; B->A[1][1] = gamma;
    B->A[2][0] = w; B->A[2][1] = w; B->A[2][2] = gamma;
    B->b[0] = w; B->b[1] = w; B->b[2] = gamma;
    B->d[0] = ONE;
    B->c[1] = 2*gamma; B->c[2] = SUN_RCONST(1.0);
    return B;
  })`,
    { stages: 3, order: 2, embeddedOrder: 1, lStable: true },
  ],
  [
    'one declaration of several arrays, and dense output',
    `{
    const PetscReal
      A[2][2] = {{0,0}, {1.,0}},
      Gamma[2][2] = {{1.,0}, {-2.,1.}},
      b[2] = {0.5,0.5},
      b1[2] = {1.0,0.0};
    PetscReal binterpt[2][2];
    binterpt[0][0] = 0.5; binterpt[1][0] = 0.5;
    ierr = Register(NAME,2,2,&A[0][0],&Gamma[0][0],b,b1,2,&binterpt[0][0]);CHKERRQ(ierr);
  }`,
    { form: 'rosenbrock', order: 2, embeddedOrder: 1 },
    /Not used: binterpt\./,
  ],
  [
    'a Rosenbrock method of one stage',
    '{\n const PetscReal A = 0, Gamma = 0.5, b = 1;\n}',
    { form: 'rosenbrock', order: 2 },
  ],
  [
    'macros for numbers',
    `#define RC PetscRealConstant
#define g RC(0.5)
#define b2 PetscSqr(g) * 2
const PetscReal A[2][2] = {{RC(0.0), RC(0.0)}, {g, (PetscReal)0.5},};
const PetscReal b[2] = {RC(1.0) - b2, b2};`,
    { order: 2, aStable: true },
  ],
  [
    'a typed function of Julia',
    `"""
Midpoint (explicit), with $\\alpha$ for the weights.
"""
function Midpoint(::Type{T} = Float64, ::Type{T_time} = T) where {T, T_time}
    A = zeros(T, 2, 2)
    c = zeros(T_time, 2)
    α = zeros(T, 2)
    αEEst = zeros(T, 2)
    A[2, 1] = convert(T, big"1" // BigInt(2))
    c[2] = parse(T_time, ".5")
    α[2] = 1
    αEEst[1] = 1
    A = map(T, A)
    c = map(T_time, c)
    return (Tableau(A, c, α, 2, αEEst = αEEst, adaptiveorder = 1))
end`,
    { order: 2, embeddedOrder: 1 },
  ],
  [
    'named entries, with c from the second stage and no b',
    `function Cache(T::Type{<:Floats}, T2::Type{<:Floats})
    a21 = convert(T, 1 // 2); a32 = convert(T, 3 // 4)
    a41 = convert(T, 2 // 9); a42 = convert(T, 1 // 3); a43 = convert(T, 4 // 9)
    c1 = convert(T2, 1 // 2); c2 = convert(T2, 3 // 4)
    btilde1 = 5 // 72; btilde2 = -1 // 12; btilde3 = -1 // 9; btilde4 = 1 // 8
    r11 = 1; r12 = -4 // 3
end`,
    { stages: 4, order: 3, embeddedOrder: 2 },
    /bHat − b.*last row of A.*second stage.*Not used: r\./,
  ],
  [
    'named entries, with γ for the diagonal',
    `γ = convert(T, 1 - sqrt(2) / 2)
a31 = sqrt(2) / 4
a32 = sqrt(2) / 4
btilde1 = (1 - sqrt(2)) / 3
btilde2 = 1 / 3
btilde3 = -2γ / 3
c2 = 2γ
α31 = 1 - 1 / c2
α32 = 1 / c2`,
    { stages: 3, order: 2, embeddedOrder: 3, lStable: true },
    /diagonal is gamma.*Not used: alpha/,
  ],
  [
    'named entries of a transformed Rosenbrock method',
    `gamma = convert(T, 1 / 2 + sqrt(3) / 6)
a21 = inv(gamma)
C21 = -2 * a21
b1 = 3a21 / 2
b2 = a21 / 2
btilde1 = a21 / 2
btilde2 = a21 / 2
d1 = gamma
d2 = -gamma`,
    { form: 'rosenbrock', order: 2, embeddedOrder: 1 },
    /transformed.*Not used: d\./,
  ],
  [
    'named entries of a Nyström method',
    'c1 = 1//2\nc2 = 1\na21 = 1//8\na32 = 1//2\nb1 = 1//6\nb2 = 1//3\nbp1 = 1//6\nbp2 = 2//3\nbp3 = 1//6',
    { form: 'nystrom', order: 4 },
  ],
  [
    'a triangle, a diagonal and a predictor',
    `_γ = 1 - 2**0.5 / 2
a31 = 2**0.5 / 4
α21 = 1.0
_b_sol = np.array([a31, a31, _γ])
_b_sol_embedded = np.array([1, 0, 0])
_tableau = Tableau(
    a_lower=(np.array([_γ]), _b_sol[:-1]),
    a_predictor=(np.array([α21]), np.array([0.5, 0.5])),
    a_diagonal=np.array([0, _γ, _γ]),
    b_sol=_b_sol,
    b_error=_b_sol - _b_sol_embedded,
    c=np.array([2 * _γ, 1.0]),
)


class Solver(Abstract):
    r"""A method (of order 2.

    \\begin{array}
    """

    def order(self, terms):
        return 2`,
    { stages: 3, order: 2, embeddedOrder: 1, lStable: true },
    /Not used: a_predictor/,
  ],
  [
    'named entries of a low-storage method',
    'A2 = -5//9\nA3 = -153//128\nA2end = SVector(A2, A3)\nB1 = 1//3\nB2 = 15//16\nB3 = 8//15\nc2 = 1//3\nc3 = 3//4',
    { stages: 3, order: 3 },
    /low-storage/,
  ],
  ['a method with no entry in A', 'B->q = 1;\nB->b[0] = SUN_RCONST(1.0);', { stages: 1, order: 1 }],
  [
    'b and b′ of a Nyström method',
    "0 | 0 0\n2/3 | 2/9 0\n--+---\nb | 1/4 1/4\nb' | 1/4 3/4",
    { form: 'nystrom', order: 3 },
  ],
  [
    'a Rosenbrock method in JSON with b2',
    '{"form": "rosenbrock", "alpha": [[0,0],[1,0]], "gamma": [[1,0],[-2,1]], "b": [0.5,0.5], "b2": [1,0]}',
    { order: 2, embeddedOrder: 1 },
  ],
  [
    'two rows of weights called B',
    'A = [0 0; 1 0]\nB = [1/2 1/2; 1 0]',
    { order: 2, embeddedOrder: 1 },
  ],
  [
    'RODAS3, which has no weights',
    'gamma = 1//2\na31 = 2\nC21 = 4\nC31 = 1\nC32 = -1\nC41 = 1\nC42 = -1\nC43 = -8//3',
    { form: 'rosenbrock', stages: 4, order: 3, embeddedOrder: 2, lStable: true },
    /stiffly accurate/,
  ],
  [
    'an array beside a table',
    '0 |\n1 | 1\n--+--\n | 1/2 1/2\ndense = [1, 2]',
    { order: 2 },
    /Not used: dense\./,
  ],
  [
    'a class of Python',
    '@register\nclass TRAP(RK):\n    """Trapeze"""\n    aliases = ["CN2"]\n    A = [[0, 0],\n         [1/2, 1/2]]\n    b = [1/2, 1/2]\n    b2 = [1, 0]\n    STEPS = [64, 128]\n\n    @property\n    def order(self): return 2',
    { order: 2, embeddedOrder: 1 },
    /Not used: STEPS\./,
  ],
  [
    'numbers as words',
    "A=np.array([[0,0],[half,zero]])\nb=np.array([0,one])\nRK['Mid']=Method(A,b,name='Midpoint (2)')",
    { order: 2 },
  ],
  [
    'JSON with a label and a list that has no use',
    '{"label": "Heun", "A": [["0", "0"], ["1", "0"]], "b": ["2**-1", "1/2"], "b2": [1, 0], "dense": [[1, 2]]}',
    { order: 2, embeddedOrder: 1 },
    /Not used: dense\./,
  ],
  [
    'JSON with a form and a list that has no use',
    '{"form": "multistep", "alpha": [-1, 1], "beta": [1, 0], "start": [1, 2]}',
    { order: 1 },
    /Not used: start\./,
  ],
  [
    'JSON in a fence',
    '```json\n{"form": "Runge–Kutta", "A": [["1/2"]], "b": [1]}\n```',
    { order: 2 },
  ],
  [
    'YAML with no-break spaces',
    'form:\u00a0runge-kutta\nA:\n\u00a0\u00a0-\u00a0[1/2]\nb:\u00a0[1]',
    { order: 2 },
  ],
  [
    'rows under names, one of which has no use',
    'A\n0 0\n1 0\nb 1/2 1/2\ndense 1 2',
    { order: 2 },
    /Not used: dense\./,
  ],
  [
    'a Latin letter that is defined',
    '0 | 0 0\na | a 0\n--+---\n  | 1-1/(2a) 1/(2a)\nwhere a = 2/3',
    { order: 2 },
  ],
];

const PAIR = /two tableaux of an additive \(IMEX\) pair/;

export const REFUSED_STYLES: [string, string, RegExp][] = [
  [
    'a pair in JSON',
    '{"implicit": {"A": [[0, 0], [0, 1]], "b": [0, 1]}, "explicit": {"A": [[0, 0], [1, 0]], "b": [1, 0]}}',
    PAIR,
  ],
  [
    'a pair of calls',
    `_b = np.array([0.5, 0.5])
_explicit_tableau = Tableau(a_lower=(np.array([1.0]),), b_sol=_b)
_implicit_tableau = Tableau(a_lower=(np.array([0.5]),), b_sol=_b, a_diagonal=np.array([0, 0.5]))`,
    PAIR,
  ],
  ['a pair of named entries', 'a21 = 1/2\na22 = 1/2\nea21 = 1\nb1 = 1/2\nb2 = 1/2', PAIR],
  [
    'a pair in JSON with a form',
    '{"form": "runge-kutta", "A": [[0,0],[1,0]], "At": [[0,0],[0,1]], "b": [0,1]}',
    PAIR,
  ],
  [
    'a macro that was left behind',
    'double A[1][1] = {{us2}};\ndouble b[1] = {1};',
    /"us2" has no value/,
  ],
  [
    'second weights that cannot be read',
    'A = [0 0; 1 0];\nb = [1 1]/2;\nbhat = [f(1) 0 zz];',
    /^line 3/,
  ],
];
