title: Numerical methods for differential equations
summary: >
  Why does one method converge and its neighbour explode? Change a coefficient, watch what it does,
  and then read the theorem that explains it.
parts:
  - title: Convergence
    summary: What makes small steps add up to the right answer, and how fast.
    lessons: [euler, theta-method, multistep-order, dahlquist-barriers]
  - title: Runge–Kutta methods
    summary: High order from a single step, by trees or by polynomials.
    lessons: [runge-kutta, collocation]
  - title: Stiffness and stability
    summary: What happens at the step sizes that we can afford, read off the complex plane.
    lessons: [stiffness, a-stability, order-stars]
  - title: Nonlinear problems and long times
    summary: Which features of the true dynamics a method keeps, and which it invents.
    lessons: [nonlinear-stability, spurious-dynamics, geometric-integration]
  - title: From methods to solvers
    summary: Choosing the step, solving for it, and taking on partial differential equations.
    lessons: [error-control, implicit-equations, method-of-lines]
  - title: General linear methods
    summary: Several stages and several values at once, and what that freedom buys.
    lessons:
      - general-linear-methods
      - dimsims
      - nordsieck-vectors
      - stage-order
      - mebdf
      - second-derivative-methods
      - nystrom-methods
  - title: Multistep methods beyond the textbook
    summary: Uneven grids, the loop that chooses them, and stiffness without implicit equations.
    lessons: [any-grid, step-size-control, dominant-space]
  - title: Differential-algebraic equations
    summary: Equations with constraints, and what they ask of a method.
    lessons: [daes-are-not-odes, rosenbrock, index-reduction, inline-integration]
