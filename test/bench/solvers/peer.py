"""Times SciPy's solve_ivp, with exact Jacobians, on the cases given as JSON."""

import json
import sys
import time

import numpy as np
from scipy.integrate import solve_ivp


def arenstorf(t, u):
    x, y, vx, vy = u
    mu = 0.012277471
    earth = (1 - mu) / ((x + mu) ** 2 + y**2) ** 1.5
    moon = mu / ((x - 1 + mu) ** 2 + y**2) ** 1.5
    return [vx, vy, x + 2 * vy - earth * (x + mu) - moon * (x - 1 + mu), y - 2 * vx - (earth + moon) * y]


def robertson(t, y):
    a, b, c = 0.04 * y[0], 1e4 * y[1] * y[2], 3e7 * y[1] ** 2
    return [b - a, a - b - c, c]


def robertson_jacobian(t, y):
    first = np.array([-0.04, 1e4 * y[2], 1e4 * y[1]])
    last = np.array([0, 6e7 * y[1], 0])
    return [first, -first - last, last]


LINEAR = np.array(
    [
        [-1.71, 0.43, 8.32, 0, 0, 0, 0, 0],
        [1.71, -8.75, 0, 0, 0, 0, 0, 0],
        [0, 0, -10.03, 0.43, 0.035, 0, 0, 0],
        [0, 8.32, 1.71, -1.12, 0, 0, 0, 0],
        [0, 0, 0, 0, -1.745, 0.43, 0.43, 0],
        [0, 0, 0, 0.69, 1.71, -0.43, 0.69, 0],
        [0, 0, 0, 0, 0, 0, -1.81, 0],
        [0, 0, 0, 0, 0, 0, 1.81, 0],
    ]
)
BINDING = np.array([0, 0, 0, 0, 0, -280, 280, -280])
SOURCE = np.array([0.0007, 0, 0, 0, 0, 0, 0, 0])

PROBLEMS = {
    "arenstorf": (arenstorf, None),
    "robertson": (robertson, robertson_jacobian),
    "hires": (
        lambda t, y: LINEAR @ y + BINDING * (y[5] * y[7]) + SOURCE,
        lambda t, y: LINEAR + np.outer(BINDING, [0, 0, 0, 0, 0, y[7], 0, y[5]]),
    ),
    "van-der-pol": (
        lambda t, y: [y[1], 1000 * (1 - y[0] ** 2) * y[1] - y[0]],
        lambda t, y: [[0, 1], [-2000 * y[0] * y[1] - 1, 1000 * (1 - y[0] ** 2)]],
    ),
}


def measure(case):
    f, jacobian = PROBLEMS[case["problem"]]
    options = {"method": case["peer"], "rtol": case["tol"], "atol": case["tol"]}
    if jacobian:
        options["jac"] = jacobian
    times = []
    for _ in range(3):
        start = time.process_time()
        run = solve_ivp(f, case["interval"], case["y0"], **options)
        times.append(1000 * (time.process_time() - start))
    return {"ms": min(times), "evaluations": run.nfev, "y": list(run.y[:, -1])}


print(json.dumps([measure(case) for case in json.load(sys.stdin)]))
