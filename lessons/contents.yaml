title: Numerical methods for differential equations
summary: >
  Why does one method converge and its neighbour explode? Change a coefficient, watch what it does,
  and then read the theorem that explains it.
parts:
  - title: Convergence
    lessons: [euler, theta-method, dahlquist-barriers]
  - title: Stability
    lessons: [a-stability, order-stars]
