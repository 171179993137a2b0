"""The reading of limits, on made-up runs whose limits are known."""

from math import inf, log

import numpy as np
import pytest

from epimodels.numerics import SolverError
from epimodels.numerics.limits import UndecidedError, find_limits
from epimodels.numerics.runs import Window


def windows(log_size, odds=np.zeros_like, count=30):
    for power in range(count):
        t = np.linspace(16 * 2**power, 32 * 2**power, 2000)
        shares = -np.logaddexp(0, [odds(t), -odds(t)])
        yield Window(t, np.vstack([log_size(t), shares]))


@pytest.mark.parametrize(
    ("log_size", "limit", "growth_rate"),
    [
        (lambda t: 3 + np.exp(-t / 100), 3, 0),
        (lambda t: 3 + t**-0.25, 3, 0),
        (lambda t: 0.01 * t, inf, 0.01),
        (lambda t: 5 - 2 * t, -inf, -2),
        (lambda t: np.log(t), inf, 0),
        (lambda t: -0.1 * np.log(t), -inf, 0),
        (lambda t: np.minimum(0.01 * t, 600), 600, 0),
    ],
)
def test_trends(log_size, limit, growth_rate):
    limits = find_limits(windows(log_size))
    assert (limits.size, limits.growth_rate) == pytest.approx((limit, growth_rate))
    assert limits.counts == pytest.approx(limit - log(2))
    assert not limits.periodic


@pytest.mark.parametrize(
    "log_size", [lambda t: 1 / np.log(t), lambda t: np.log(np.log(t)), lambda t: np.sin(np.log(t))]
)
def test_a_course_too_slow_to_read_is_undecided(log_size):
    with pytest.raises(UndecidedError, match="had not settled"):
        find_limits(windows(log_size))


@pytest.mark.parametrize(("rate", "limit"), [(0, np.nan), (10, inf), (-10, -inf)])
def test_a_cycle_with_or_without_growth(rate, limit):
    limits = find_limits(windows(lambda t: rate * t + np.cos(t), np.sin, count=5))
    assert limits.periodic
    assert (limits.size, limits.growth_rate) == pytest.approx((limit, rate), nan_ok=True)


@pytest.mark.parametrize(
    "odds",
    [
        pytest.param(lambda t: np.exp(-1e-8 * t) * np.sin(t), id="slowly damped"),
        pytest.param(lambda t: np.where(t < 400, np.sin(t) * (t > 256), 0), id="stops"),
        pytest.param(lambda t: 1e-12 * np.sin(t) + 50 * (t < 257), id="a jump, then noise"),
    ],
)
def test_what_only_resembles_a_cycle(odds):
    *_, last = windows(np.zeros_like, odds, count=5)
    with pytest.raises(UndecidedError):
        find_limits([last])


def test_a_solver_failure_is_undecided():
    def failing():
        yield from windows(np.log, count=2)
        raise SolverError("broke down")

    with pytest.raises(UndecidedError, match="broke down"):
        find_limits(failing())


def test_a_solvers_own_jitter_does_not_keep_a_run_from_settling():
    def windows(**noise):
        for k in range(8):
            jitter = 1e-8 * (-1.0) ** np.arange(5)
            yield Window(
                np.linspace(2**k, 2 ** (k + 1), 5), np.log([[9], [0.7], [0.3]]) + jitter, **noise
            )
        raise SolverError("the budget is spent")

    assert np.exp(find_limits(windows(noise=1e-7)).size) == pytest.approx(9)
    with pytest.raises(UndecidedError):
        find_limits(windows())
