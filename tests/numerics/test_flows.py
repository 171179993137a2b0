"""What Zhou's model leaves untried: a third compartment, and a death rate that depends on N."""

import numpy as np
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp
from scipy.optimize import approx_fprime

from epimodels.numerics.curves import Curve
from epimodels.numerics.flows import Flow, FlowRun
from epimodels.numerics.spectra import eigenvalues

MATRIX = np.array([[0.5, 0.3, 0.6], [0, -0.4, 0], [0, 0.3, -0.1]])
FLOW = Flow(MATRIX, Curve("coupling", lambda N: N**0.5 / 2), Curve("drain", lambda N: N / 200))


def derivative(counts):
    N = counts.sum()
    incidence = N**0.5 / 2 * counts[0] * counts[1] / N
    return MATRIX @ counts - N / 200 * counts + incidence * np.array([-1, 1, 0])


def solve(times):
    options = {"t_eval": times, "rtol": 1e-12, "atol": 1e-12}
    return solve_ivp(lambda _, x: derivative(x), (0, times[-1]), [9, 1, 0], "DOP853", **options).y


def test_a_run_from_an_empty_compartment_matches_a_plain_solution():
    times = np.linspace(0, 40, 9)
    states = FlowRun(FLOW, 10, (0.9, 0.1, 0)).at(times)
    assert_allclose(np.exp(states[0] + states[1:]), solve(times), rtol=1e-8)


def test_eigenvalues_match_finite_differences():
    rest = solve([500])[:, 0]
    expected = np.sort(np.linalg.eigvals(approx_fprime(rest, derivative, 1e-6)))[::-1]
    roots = eigenvalues(FLOW.jacobian(rest.sum(), rest / rest.sum()), scale=1)
    assert_allclose(roots, expected, atol=1e-6)
