# What :term[…] shows, and the page #/glossary. A course's own glossary.yaml adds to this one.
notation:
  - symbol: $y' = f(t, y)$
    meaning: The differential equation, with $y(t_0) = y_0$
  - symbol: $h$
    meaning: The step size
  - symbol: $t_n$, $y_n$, $f_n$
    meaning: The time $t_0 + nh$, the computed solution there, and $f(t_n, y_n)$
  - symbol: $e_n$
    meaning: The global error $y_n - y(t_n)$
  - symbol: $d_n$
    meaning: The local error, as the residual that the exact solution leaves in one step
  - symbol: $\ell_n$
    meaning: The local error as a solver sees it, against the exact solution through $(t_n, y_n)$
  - symbol: $p$
    meaning: The order
  - symbol: $L$
    meaning: A Lipschitz constant of $f$. In the method of lines, the matrix of $y' = Ly$.
  - symbol: $\theta$
    meaning: >-
      In the theta method, the weight of the new point: $\theta = 1$ is backward Euler
  - symbol: $k$, $\alpha_j$, $\beta_j$
    meaning: The steps and coefficients of $\sum_{j=0}^k \alpha_j y_{n+j} = h\sum_{j=0}^k \beta_j f_{n+j}$, with $\alpha_k = 1$
  - symbol: $\rho(w)$, $\sigma(w)$
    meaning: The polynomials $\sum_j \alpha_j w^j$ and $\sum_j \beta_j w^j$
  - symbol: $C_{p+1}$ or $C$
    meaning: The error constant, not divided by $\sigma(1)$
  - symbol: $s$, $A$, $b$, $c$
    meaning: The number of stages, the matrix, the weights and the nodes of a Runge–Kutta method
  - symbol: $Y_i$
    meaning: The stage values
  - symbol: $\hat b$
    meaning: The second weights of an embedded pair
  - symbol: $\tau$, $\gamma(\tau)$
    meaning: A rooted tree and its density
  - symbol: $F(\tau)$, $\Phi(\tau)$, $\sigma(\tau)$
    meaning: The elementary differential, the elementary weight and the symmetry of a tree
  - symbol: $\lambda$, $z$
    meaning: The constant of the test equation $y' = \lambda y$, and $z = h\lambda$
  - symbol: $w$
    meaning: >-
      A growth factor: the computed solution behaves like $w^n$
  - symbol: $R = P/Q$
    meaning: The stability function, with its numerator and denominator
  - symbol: $E(y)$
    meaning: The polynomial $\lvert Q(iy)\rvert^2 - \lvert P(iy)\rvert^2$
  - symbol: $[m/n]$
    meaning: The Padé approximant to $e^z$ with $m$ zeros and $n$ poles
  - symbol: $S(z)$
    meaning: The ratio $R(z)e^{-z}$, which defines the order star
  - symbol: $J$
    meaning: A Jacobian matrix. In geometric integration, the matrix that defines a symplectic map.
  - symbol: $M$
    meaning: The matrix with entries $b_i a_{ij} + b_j a_{ji} - b_i b_j$. In a DAE, the mass matrix.
  - symbol: $H(p, q)$
    meaning: A Hamiltonian. Here $p$ is the momentum and $q$ the position.
  - symbol: $\Delta x$
    meaning: The spacing of a grid in space
  - symbol: $A$, $U$, $B$, $V$
    meaning: The matrices of a general linear method, with $s$ stages and $r$ values $y^{[n]}$
  - symbol: $M(z)$
    meaning: The stability matrix $V + zB(I - zA)^{-1}U$
  - symbol: $q$
    meaning: The stage order. For a Nyström method, $(\omega h)^2$.
  - symbol: $\omega$
    meaning: A step divided by the one before it. For a Nyström method, a frequency.
  - symbol: $\eta_k$
    meaning: The entry $h^k y^{(k)}$ of a Nordsieck vector
  - symbol: $y$, $z$, $g$
    meaning: In a DAE, the differential and the algebraic variables, and the constraint $0 = g(y, z)$

terms:
  - term: Initial value problem
    lesson: euler
    text: >-
      The equation $y' = f(t, y)$ together with a value $y(t_0) = y_0$. If $f$ is continuous and has
      a Lipschitz constant, it has exactly one solution.
  - term: Euler's method
    also: [forward Euler, explicit Euler]
    lesson: euler
    text: >-
      The method $y_{n+1} = y_n + hf(t_n, y_n)$, which follows the tangent for a time $h$. It has
      order 1.
  - term: Lipschitz constant
    also: [Lipschitz, Lipschitz condition]
    lesson: euler
    text: >-
      A number $L$ with $\|f(t, u) - f(t, v)\| \le L\|u - v\|$ for all $t$, $u$ and $v$. Two
      solutions then part no faster than $e^{Lt}$.
  - term: Local error
    also: [residual, local truncation error]
    lesson: euler
    text: >-
      The error of one step that starts from exact values. To leading order it has the size of the
      residual $d_n$ that the exact solution leaves in the method's formula.
  - term: Global error
    lesson: euler
    text: >-
      The difference $e_n = y_n - y(t_n)$ between the computed solution and the true one: all local
      errors so far, as the method has carried them along.
  - term: Convergence
    also: [convergent, converge]
    lesson: euler
    text: >-
      A method converges if, for every problem with a Lipschitz $f$, its largest global error on a
      bounded interval tends to zero with $h$ and the errors of the starting values.
  - term: Consistency
    also: [consistent]
    lesson: euler
    text: >-
      Having order at least 1. For a linear multistep method this means $\rho(1) = 0$ and $\rho'(1)
      = \sigma(1)$.
  - term: Order
    lesson: theta-method
    text: >-
      The largest $p$ for which the local error is $O(h^{p+1})$ on every smooth problem. A
      zero-stable method, started accurately enough, then has a global error of $O(h^p)$.
  - term: Explicit method
    also: [explicit]
    lesson: theta-method
    text: >-
      A method that gives each new value by a formula in known ones, with no equation to solve:
      $\beta_k = 0$ in a multistep method, or $a_{ij} = 0$ for $j \ge i$ in a tableau.
  - term: Implicit method
    also: [implicit]
    lesson: theta-method
    text: >-
      A method in which a new value also stands inside $f$, so that every step must solve an
      equation.
  - term: Backward Euler method
    also: [backward Euler, implicit Euler]
    lesson: theta-method
    text: >-
      The implicit method $y_{n+1} = y_n + hf(t_{n+1}, y_{n+1})$. It has order 1 and is L-stable.
  - term: Theta method
    lesson: theta-method
    text: >-
      The family $y_{n+1} = y_n + h[(1 - \theta)f_n + \theta f_{n+1}]$. It is A-stable for $\theta
      \ge 1/2$, and has order 2 only for $\theta = 1/2$.
  - term: Trapezoidal rule
    also: [Crank–Nicolson]
    lesson: theta-method
    text: >-
      The method $y_{n+1} = y_n + \tfrac12 h(f_n + f_{n+1})$. It has order 2 and is A-stable, but
      $R(\infty) = -1$, so it hardly damps fast modes.
  - term: Test equation
    lesson: theta-method
    text: >-
      The equation $y' = \lambda y$ with a complex constant $\lambda$, which stands for an
      eigenvalue of a linear system. A method's behaviour on it depends only on $z = h\lambda$.
  - term: Stability function
    lesson: theta-method
    text: >-
      The factor $R(z)$ by which a one-step method multiplies $y$ on the test equation. For a
      Runge–Kutta method, $R(z) = 1 + zb^T(I - zA)^{-1}\mathbf 1$.
  - term: Linear multistep method
    also: [multistep method, multistep]
    lesson: multistep-order
    text: >-
      A formula $\sum_{j=0}^k \alpha_j y_{n+j} = h\sum_{j=0}^k \beta_j f_{n+j}$ with $\alpha_k = 1$,
      which finds a new value from $k$ old ones.
  - term: Characteristic polynomial
    lesson: multistep-order
    text: >-
      Either of $\rho(w) = \sum_j \alpha_j w^j$ and $\sigma(w) = \sum_j \beta_j w^j$, which hold the
      coefficients of a linear multistep method.
  - term: Error constant
    lesson: multistep-order
    text: >-
      The number $C_{p+1}$ in the residual $C_{p+1}h^{p+1}y^{(p+1)} + \cdots$ of a multistep method
      of order $p$. The global error is proportional to $C_{p+1}/\sigma(1)$.
  - term: Starting values
    also: [starting value]
    lesson: multistep-order
    text: >-
      The values $y_0, \ldots, y_{k-1}$ that a $k$-step method needs before its first step. Order
      $p$ is kept if their errors are $O(h^p)$.
  - term: Adams method
    also: [Adams, Adams–Bashforth, Adams–Moulton, Adams–Bashforth method, Adams–Moulton method]
    lesson: multistep-order
    text: >-
      A multistep method with $\rho(w) = w^k - w^{k-1}$ and the $\sigma$ of highest order: $k$ if it
      is explicit (Adams–Bashforth), and $k + 1$ if it is implicit (Adams–Moulton).
  - term: Backward differentiation formula
    also: [BDF, backward differentiation formulae]
    lesson: multistep-order
    text: >-
      The $k$-step method of order $k$ with $\sigma(w) = \beta_k w^k$. It is zero-stable for $k \le
      6$, and A-stable for $k \le 2$.
  - term: Zero-stability
    also: [zero-stable, root condition]
    lesson: dahlquist-barriers
    text: >-
      All roots of $\rho$ have $|w| \le 1$, and those with $|w| = 1$ are simple. This root condition
      says that every computed solution of $y' = 0$ is bounded.
  - term: Parasitic root
    also: [parasite, parasitic solution, parasitic]
    lesson: dahlquist-barriers
    text: >-
      A root of $\rho(w) - z\sigma(w)$ other than the principal one, which approximates $e^z$. It
      adds a solution $w^n$ that the differential equation does not have.
  - term: Dahlquist's equivalence theorem
    also: [equivalence theorem, Dahlquist equivalence theorem]
    lesson: dahlquist-barriers
    text: >-
      A linear multistep method converges if and only if it is consistent and zero-stable.
  - term: First Dahlquist barrier
    also: [first barrier]
    lesson: dahlquist-barriers
    text: >-
      A zero-stable $k$-step method has order at most $k + 2$ for even $k$, $k + 1$ for odd $k$, and
      $k$ if it is explicit.
  - term: Second Dahlquist barrier
    also: [second barrier]
    lesson: dahlquist-barriers
    text: >-
      An A-stable linear multistep method is implicit and has order at most 2.
  - term: Runge–Kutta method
    also: [Runge–Kutta]
    lesson: runge-kutta
    text: >-
      A one-step method $y_{n+1} = y_n + h\sum_i b_i f(t_n + c_i h, Y_i)$, whose $s$ stages satisfy
      $Y_i = y_n + h\sum_j a_{ij} f(t_n + c_j h, Y_j)$.
  - term: Butcher tableau
    also: [tableau, tableaux]
    lesson: runge-kutta
    text: >-
      The coefficients of a Runge–Kutta method as a table: the nodes $c$ on the left, the matrix $A$
      beside them, and the weights $b$ beneath.
  - term: Stage
    also: [stage value]
    lesson: runge-kutta
    text: >-
      One of the values $Y_i$ at which a Runge–Kutta step evaluates $f$. It approximates $y(t_n +
      c_i h)$.
  - term: Rooted tree
    also: [tree]
    lesson: runge-kutta
    text: >-
      A connected graph without cycles, with one vertex chosen as its root. Each tree with $q$
      vertices stands for one term of order $h^q$ in the Taylor series of a step.
  - term: Elementary differential
    lesson: runge-kutta
    text: >-
      The expression in $f$ and its derivatives that belongs to a rooted tree, such as $f'f$ or
      $f''(f, f)$. A vertex with $m$ children stands for $f^{(m)}$.
  - term: Order condition
    also: [elementary weight, density]
    lesson: runge-kutta
    at: order-conditions
    text: >-
      For a tree $\tau$, the demand that its elementary weight, a polynomial in $A$ and $b$, equal
      $1/\gamma(\tau)$, where the density $\gamma$ is the product of the sizes of the subtrees at
      all vertices. Order $p$ needs this for all trees with at most $p$ vertices.
  - term: Collocation
    also: [collocation method]
    lesson: collocation
    text: >-
      A step along the polynomial of degree $s$ that starts at $y_n$ and satisfies the equation at
      $s$ distinct times $t_n + c_i h$. It is a Runge–Kutta method with the order of the quadrature
      rule on the nodes $c_i$.
  - term: Quadrature rule
    also: [quadrature]
    lesson: collocation
    text: >-
      An estimate $\sum_j b_j g(c_j)$ of $\int_0^1 g(x)\,dx$. It has order $p$ if it is exact for all
      polynomials of degree below $p$.
  - term: Gauss method
    also: [Gauss, Gauss–Legendre method]
    lesson: collocation
    text: >-
      Collocation at the zeros of the Legendre polynomial of degree $s$, shifted to $[0, 1]$. It has
      order $2s$, the highest for $s$ stages, and is A-stable and symplectic.
  - term: Radau IIA method
    also: [Radau IIA, Radau, Radau method]
    lesson: collocation
    text: >-
      The collocation method with $c_s = 1$ and order $2s - 1$. It is L-stable.
  - term: Implicit midpoint rule
    also: [implicit midpoint, midpoint rule]
    lesson: collocation
    text: >-
      The method $y_{n+1} = y_n + hf\big(t_n + \tfrac12 h, \tfrac12(y_n + y_{n+1})\big)$, which is
      the Gauss method with one stage.
  - term: Stage order
    lesson: collocation
    text: >-
      The largest $q$, not above the order, for which every stage is $y(t_n + c_i h) + O(h^{q+1})$
      after an exact start.
  - term: Order reduction
    lesson: collocation
    text: >-
      The loss of order on a stiff problem: while $|h\lambda|$ is large, the error may fall only at
      a rate set by the stage order.
  - term: Stiffness
    also: [stiff, stiff problem]
    lesson: stiffness
    text: >-
      A problem is stiff if stability, and not accuracy, limits the step of an explicit method.
      Typically some modes decay far faster than the solution changes.
  - term: Jacobian
    also: [Jacobian matrix]
    lesson: stiffness
    text: >-
      The matrix $\partial f/\partial y$. A small difference $u$ between two solutions obeys $u'
      \approx (\partial f/\partial y)\,u$, so its eigenvalues play the part of $\lambda$.
  - term: Stability region
    also: [stability domain, region of absolute stability]
    lesson: stiffness
    text: >-
      The set of $z = h\lambda$ for which every computed solution of the test equation tends to
      zero: $|R(z)| < 1$, or all roots of $\rho(w) - z\sigma(w)$ have $|w| < 1$.
  - term: Real stability interval
    also: [stability interval]
    lesson: stiffness
    text: >-
      The longest interval $[-x, 0]$ on which no growth factor exceeds 1 in modulus, or its length
      $x$. A mode with real $\lambda < 0$ is safe while $h < x/|\lambda|$.
  - term: A-stability
    also: [A-stable, A-acceptable]
    lesson: a-stability
    text: >-
      The stability region contains every $z$ with $\operatorname{Re} z < 0$, so a decaying mode
      decays at every step size.
  - term: L-stability
    also: [L-stable]
    lesson: a-stability
    text: >-
      A-stability together with $R(\infty) = 0$, so that a very fast mode is all but gone after one
      step.
  - term: A(α)-stability
    also: [A(α)-stable, A(alpha)-stable, A(alpha)-stability]
    lesson: a-stability
    text: >-
      The stability region contains the wedge of all $z \ne 0$ with $|\arg(-z)| < \alpha$.
      A-stability is the case $\alpha = 90^\circ$.
  - term: SDIRK method
    also: [SDIRK, singly diagonally implicit]
    lesson: a-stability
    text: >-
      A Runge–Kutta method whose $A$ is lower triangular, with one number $\gamma$ all along the
      diagonal. Its stages are solved one at a time, and $R$ has its only pole at $1/\gamma$.
  - term: E-polynomial
    lesson: a-stability
    text: >-
      For $R = P/Q$, the polynomial $E(y) = |Q(iy)|^2 - |P(iy)|^2$. A non-constant $R$ is A-stable
      exactly when $E(y) \ge 0$ for all real $y$ and all poles have $\operatorname{Re} z > 0$.
  - term: Boundary locus
    lesson: a-stability
    text: >-
      The curve $z = \rho(e^{i\varphi})/\sigma(e^{i\varphi})$, on which some root has modulus 1. It
      contains the edge of the stability region, and may have other loops too.
  - term: Padé approximant
    also: [Padé, Padé approximation, Padé table]
    lesson: order-stars
    text: >-
      The rational function $[m/n]$, of degree $m$ above and $n$ below, that equals $e^z +
      O(z^{m+n+1})$. It is A-stable exactly when $m \le n \le m + 2$.
  - term: Order star
    lesson: order-stars
    text: >-
      The set where $|R(z)| > |e^z|$, so that the method outgrows the true solution. For order $p$
      it has $p + 1$ equal sectors at the origin.
  - term: Contractivity
    also: [contractive, monotone, dissipative]
    lesson: nonlinear-stability
    text: >-
      No two solutions move apart. This holds if $f$ is monotone: $\langle u - v, f(t, u) - f(t,
      v)\rangle \le 0$ for all $u$ and $v$.
  - term: Algebraic stability
    also: [algebraically stable]
    lesson: nonlinear-stability
    text: >-
      All $b_i \ge 0$, and the matrix $M$ with entries $b_i a_{ij} + b_j a_{ji} - b_i b_j$ is
      positive semidefinite. On a monotone problem no two computed solutions then move apart,
      whatever $h$ is.
  - term: One-leg method
    also: [one-leg]
    lesson: nonlinear-stability
    text: >-
      The twin $\sum_j \alpha_j y_{n+j} = hf\big(\sum_j \beta_j t_{n+j}, \sum_j \beta_j
      y_{n+j}\big)$ of a multistep method that is scaled to $\sigma(1) = 1$. The two agree on the
      test equation.
  - term: G-stability
    also: [G-stable]
    lesson: nonlinear-stability
    text: >-
      On every monotone problem, a fixed quadratic norm of $k$ successive differences between two
      computed solutions never grows. For a one-leg method whose $\rho$ and $\sigma$ have no common
      factor, it is equivalent to A-stability.
  - term: Fixed point
    lesson: spurious-dynamics
    text: >-
      A value that a step leaves unchanged. It attracts its neighbours if all eigenvalues of the
      step's derivative there have modulus below 1.
  - term: Spurious fixed point
    also: [false fixed point, spurious]
    lesson: spurious-dynamics
    text: >-
      A fixed point of the method at which $f \ne 0$. Runge–Kutta methods can have them, and
      convergent linear multistep methods cannot.
  - term: Invariant
    also: [first integral, quadratic invariant, linear invariant]
    lesson: geometric-integration
    text: >-
      A function of $y$ that is constant along every solution. Runge–Kutta methods keep all linear
      invariants, and those with $M = 0$ keep quadratic ones too.
  - term: Hamiltonian system
    also: [Hamiltonian]
    lesson: geometric-integration
    text: >-
      A system $p' = -\partial H/\partial q$, $q' = \partial H/\partial p$. Its flow is symplectic
      and keeps the energy $H(p, q)$ constant.
  - term: Symplectic
    also: [symplectic method, symplecticity]
    lesson: geometric-integration
    text: >-
      A map $\Psi$ is symplectic if its Jacobian has $\Psi'^{\,T} J\,\Psi' = J$, where $J =
      \left(\begin{smallmatrix} 0 & I \\ -I & 0\end{smallmatrix}\right)$; in the plane, it keeps
      oriented area. A method is symplectic if its step is so on every Hamiltonian system.
  - term: Tolerance
    lesson: error-control
    text: >-
      The size of estimated local error above which a solver rejects a step. It does not bound the
      global error.
  - term: Embedded pair
    also: [embedded method]
    lesson: error-control
    text: >-
      Two Runge–Kutta methods of different orders that share their stages. The difference $h\sum_i
      (\hat b_i - b_i)f(Y_i)$ estimates the local error of the less accurate one.
  - term: Milne's device
    also: [Milne device]
    lesson: error-control
    text: >-
      An estimate of the local error from two methods of one order, with error constants $C \ne
      \tilde C$ and results $y$ and $\tilde y$. The exact value exceeds $y$ by about $C(\tilde y -
      y)/(C - \tilde C)$.
  - term: Step doubling
    also: [Richardson extrapolation]
    lesson: error-control
    text: >-
      Taking a step both whole and as two halves. For order $p$, the difference divided by $1 -
      2^{-p}$ estimates the local error of the whole step.
  - term: Functional iteration
    also: [fixed-point iteration]
    lesson: implicit-equations
    text: >-
      Solving $u = hg(u) + v$ by repeating $u \leftarrow hg(u) + v$. It converges if $hg$ is a
      contraction, which on a stiff problem needs a tiny step.
  - term: Newton's method
    also: [Newton, Newton iteration, modified Newton]
    lesson: implicit-equations
    text: >-
      Solving $F(u) = 0$ by repeating $u \leftarrow u - F'(u)^{-1}F(u)$, which converges
      quadratically near a simple root. Modified Newton keeps one factorised $F'$ for many
      iterations, and converges linearly.
  - term: Predictor–corrector method
    also: [predictor–corrector, PECE]
    lesson: implicit-equations
    at: term.predict
    text: >-
      An explicit formula predicts (P); then $f$ is evaluated (E) and an implicit formula corrects
      (C), a fixed number of times. The whole is an explicit method.
  - term: Method of lines
    also: [semi-discretisation]
    lesson: method-of-lines
    text: >-
      Discretising a partial differential equation in space only, which leaves a large system of
      ordinary differential equations in time.
  - term: Courant number
    also: [CFL number, CFL condition]
    lesson: method-of-lines
    text: >-
      The number $\nu = |a|h/\Delta x$ of grid spacings that a wave of speed $a$ travels in a step.
      For the heat equation, $\mu = h/\Delta x^2$ plays the same part.
  - term: Fourier analysis
    also: [von Neumann analysis, Fourier mode]
    lesson: method-of-lines
    text: >-
      Testing a scheme with constant coefficients on the waves $u_j = e^{ij\varphi}$. On a periodic
      grid they are its eigenvectors, so their growth factors decide stability.
  - term: Normal matrix
    also: [normal, non-normal, non-normality]
    lesson: method-of-lines
    text: >-
      A matrix with $L^*L = LL^*$, and so with an orthonormal basis of eigenvectors. Then
      $\|R(hL)^n\|_2 = \max_j |R(h\lambda_j)|^n$; for other matrices the norm can be far larger.
  - term: Splitting
    also: [Lie splitting, Strang splitting, operator splitting]
    lesson: method-of-lines
    text: >-
      Solving $y' = f_1(y) + f_2(y)$ one term at a time. A step of each (Lie) has order 1; half a
      step of $f_1$, a step of $f_2$ and half a step of $f_1$ (Strang) has order 2.
  - term: General linear method
    lesson: general-linear-methods
    text: >-
      A method with several stages that hands several values from step to step. Runge–Kutta and
      linear multistep methods are special cases.
  - term: Stability matrix
    lesson: general-linear-methods
    text: >-
      The matrix $M(z)$ by which a step of a general linear method multiplies its values on the test
      equation.
  - term: Spectral radius
    lesson: general-linear-methods
    text: >-
      The largest modulus of an eigenvalue of a matrix. In the long run, each multiplication by the
      matrix makes a typical vector grow by this factor.
  - term: DIMSIM
    lesson: dimsims
    text: >-
      A diagonally implicit multistage integration method: a general linear method with $s$ stages
      and $s$ values, which gets order and stage order $s$ from linear equations for $B$.
  - term: Runge–Kutta stability
    lesson: dimsims
    text: >-
      For every $z$, the stability matrix has at most one eigenvalue other than zero. That one acts
      as a stability function.
  - term: MEBDF
    also: [modified extended BDF]
    lesson: mebdf
    text: >-
      The modified extended BDF. Two steps of BDF predict a slope beyond the new point, and a third
      stage uses it to reach order $k + 1$ with a much wider wedge of stability.
  - term: Nordsieck vector
    lesson: nordsieck-vectors
    text: >-
      The scaled derivatives $(y, hy', \ldots, h^py^{(p)})$ at one point, kept in place of past
      values. To change the step from $h$ to $\omega h$, multiply the entry with $h^k$ by $\omega^k$.
  - term: Inherent Runge–Kutta stability
    also: [IRKS, IRKS method]
    lesson: nordsieck-vectors
    text: >-
      Conditions on a general linear method, solvable by linear algebra, which make every eigenvalue
      of its stability matrix zero but one.
  - term: Stiff accuracy
    also: [stiffly accurate]
    lesson: stage-order
    text: >-
      The result of a step is its last stage: in a tableau, $b$ is the last row of $A$. The result
      then keeps the constraints of a DAE, and its error shrinks as a problem grows stiffer.
  - term: Second-derivative method
    lesson: second-derivative-methods
    text: >-
      A method that evaluates $y'' = f_t + f_y f$ as well as $f$. It can be A-stable at orders above 2,
      even with one step and one implicit stage.
  - term: Nyström method
    also: [Runge–Kutta–Nyström method, Runge–Kutta–Nyström]
    lesson: nystrom-methods
    text: >-
      A method for $y'' = f(t, y)$ that weighs the forces by $h^2$, without passing to a first-order
      system. A Runge–Kutta–Nyström method carries just $y$ and $hy'$.
  - term: Störmer's rule
    also: [Störmer]
    lesson: nystrom-methods
    text: >-
      The method $y_{n+1} - 2y_n + y_{n-1} = h^2 f_n$ for $y'' = f(t, y)$. It has order 2, and follows
      an oscillation of frequency $\omega$ if $\omega h < 2$.
  - term: Periodicity interval
    lesson: nystrom-methods
    text: >-
      The values of $(\omega h)^2$, from 0 upwards, for which a method neither damps nor magnifies the
      solutions of $y'' = -\omega^2 y$.
  - term: P-stability
    also: [P-stable]
    lesson: nystrom-methods
    text: >-
      The periodicity interval is infinite: an oscillation of any frequency keeps its size, at any step.
  - term: Slack
    lesson: any-grid
    text: >-
      By how much the polynomial of a multistep method misses an old value or an old slope. An angle at each
      old point says which combination of the two must vanish.
  - term: Step ratio
    lesson: any-grid
    text: >-
      A step divided by the one before it. A multistep method that is zero-stable at equal steps may cease to
      be so if this ratio stays too large.
  - term: Nordsieck's scheme
    lesson: step-size-control
    text: >-
      The Adams–Moulton method of order 6, stored as the scaled derivatives of one polynomial. It starts
      itself, and halves or doubles its step.
  - term: Digital filter
    also: [PI controller, gains]
    lesson: step-size-control
    text: >-
      A rule that makes the next step ratio from powers of the last errors and ratios. The powers are its
      gains, and it settles if its poles are inside the unit circle.
  - term: Dominant space
    also: [separably stiff, correction in the dominant space]
    lesson: dominant-space
    text: >-
      The span of the eigenvectors for the few real, negative eigenvalues of a Jacobian that are far larger
      than the rest. An explicit step can be repaired by a correction within it.
  - term: Power method
    also: [deflation]
    lesson: dominant-space
    text: >-
      Multiplying a vector by a matrix again and again, which turns it towards the eigenvector of the
      eigenvalue of largest modulus. Deflation removes that one, to find the next.
  - term: Inverse multistep method
    also: [inverse method]
    lesson: dominant-space
    text: >-
      A formula that foretells the new slope from old values and slopes, and then finds the value that has
      this slope. It is stable only if $|h\lambda|$ is large enough.
  - term: Infinite-stability
    also: [infinite-stable]
    lesson: dominant-space
    text: >-
      All roots of $\sigma$ lie strictly inside the unit circle, so that an inverse method is stable for all
      large $|h\lambda|$.
  - term: Differential-algebraic equation
    also: [DAE]
    lesson: daes-are-not-odes
    text: >-
      A system that cannot be solved for the derivatives of all its unknowns, such as $y' = f(y, z)$
      with the constraint $0 = g(y, z)$.
  - term: Mass matrix
    lesson: daes-are-not-odes
    text: >-
      The matrix $M$ in $My' = f(t, y)$. If it is singular, the system is differential-algebraic.
  - term: Algebraic variable
    lesson: daes-are-not-odes
    text: An unknown whose derivative occurs in none of the equations.
  - term: Index
    also: [differentiation index]
    lesson: daes-are-not-odes
    text: >-
      How many rounds of differentiation it takes until the equations of a DAE determine the
      derivatives of all the unknowns. An ODE has index 0.
  - term: Hidden constraint
    lesson: daes-are-not-odes
    text: >-
      A condition that every solution of a DAE obeys, but that appears only when the equations are
      differentiated.
  - term: Consistent initial values
    lesson: daes-are-not-odes
    at: term.consistent
    text: Initial values of a DAE that satisfy all its constraints, the hidden ones included.
  - term: Degrees of freedom
    also: [degree of freedom]
    lesson: daes-are-not-odes
    text: The number of initial values of a DAE that can be chosen at will.
  - term: Rosenbrock method
    also: [Rosenbrock, linearly implicit]
    lesson: rosenbrock
    text: >-
      A one-step method with the Jacobian in its formula. Each stage solves one linear system, so it
      can be A-stable without any iteration.
  - term: Contraction number
    lesson: rosenbrock
    text: >-
      The factor $\rho$ by which a short step of a Rosenbrock method multiplies a violation of the
      constraint. Unless the method is half-explicit, it is $R(\infty)$.
  - term: Half-explicit method
    also: [half-explicit]
    lesson: rosenbrock
    text: >-
      A method that treats the differential equations explicitly, and only the constraints
      implicitly. It suits problems whose differential part is not stiff.
  - term: Drift
    lesson: index-reduction
    text: >-
      The steady departure of a computed solution from a constraint that has been replaced by one of its
      derivatives.
  - term: Baumgarte's method
    lesson: index-reduction
    text: Replacing a constraint $c = 0$ by $c'' + ac' + bc = 0$, so that a violation decays.
  - term: Incidence matrix
    lesson: index-reduction
    text: The table of which unknowns occur in which equations.
  - term: Matching
    lesson: index-reduction
    text: A pairing of each equation with an unknown that occurs in it, no unknown being used twice.
  - term: Pantelides' algorithm
    lesson: index-reduction
    text: >-
      Finds how often each equation of a DAE must be differentiated before the equations can be matched to
      the highest derivatives.
  - term: Structural index
    lesson: index-reduction
    text: >-
      The index that the pattern of the equations suggests. Where terms cancel, the true index may be
      higher or lower.
  - term: Dummy derivative
    lesson: index-reduction
    text: >-
      A derivative that is treated as an algebraic unknown and not integrated, to make room for a
      differentiated constraint.
  - term: Numerical damping
    lesson: inline-integration
    text: >-
      The number $-\ln\lvert R(-\sigma)\rvert$: how much a step damps a solution that should shrink by
      $e^{-\sigma}$.
  - term: Inline integration
    lesson: inline-integration
    text: Adding a method's formulas to the equations of a model, so that a step is one algebraic system.
  - term: Algebraic loop
    lesson: inline-integration
    text: Equations that depend on each other, and so must be solved together.
  - term: Block triangular form
    lesson: inline-integration
    text: An order of equations and unknowns in which each algebraic loop needs only those before it.
  - term: Tearing
    also: [tearing variable]
    lesson: inline-integration
    text: >-
      Guessing a few unknowns of an algebraic loop, from which the others follow by assignments. Newton's
      method then works on the guesses alone.
