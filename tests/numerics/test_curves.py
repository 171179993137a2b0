from math import exp, inf, log, log1p, sin, sqrt, tanh

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from epimodels.numerics import SolverError
from epimodels.numerics.curves import Curve


@pytest.mark.parametrize(
    ("function", "at_zero", "at_infinity"),
    [
        (lambda N: 2, 2, 2),
        (sqrt, 0, inf),
        (log1p, 0, inf),
        (tanh, 0, 1),
        (lambda N: 1 / N, inf, 0),
        (lambda N: 1 + N**0.01, 1, inf),
        (lambda N: 3 - exp(-N), 2, 3),
        (lambda N: N**3 / (1 + N**3), 0, 1),
    ],
)
def test_limits_are_estimated(function, at_zero, at_infinity):
    curve = Curve("f", function)
    assert (curve(0), curve(inf)) == pytest.approx((at_zero, at_infinity), rel=1e-9, abs=0)


@settings(max_examples=30)
@given(st.floats(0.05, 3), st.floats(0, 5000))
def test_a_power_is_continued_above_the_float_range(exponent, log_size):
    curve = Curve("f", lambda N: 2 * N**exponent)
    assert curve.log(log_size) == pytest.approx(log(2) + exponent * log_size, rel=1e-9)


def test_a_logarithm_and_a_constant_are_continued():
    curve = Curve("f", lambda N: 2 + log1p(N))
    assert (curve.log(-1e6), curve.log(1e6)) == pytest.approx((log(2), log(2 + 1e6)), rel=1e-9)


def test_a_function_that_follows_no_law_is_not_continued():
    curve = Curve("f", lambda N: 2 + sin(log(N)))
    assert curve.log(5) == pytest.approx(log(2 + sin(5)))
    with pytest.raises(SolverError, match="f cannot be evaluated beyond N = 1e\\+300"):
        curve.log(1000)


@pytest.mark.parametrize("size", [1e-100, 0.5, 1e100])
def test_slope_and_inverse(size):
    curve = Curve("f", sqrt)
    assert curve.log_slope(size) == pytest.approx(sqrt(size) / 2, rel=1e-9, abs=0)
    assert curve.solve(sqrt(size)) == pytest.approx(size, rel=1e-11, abs=0)


def test_a_plateau_is_flat_and_not_merely_saturated():
    assert list(Curve("f", lambda N: min(N, 7)).plateaus) == [7]
    assert not Curve("f", tanh).plateaus.size
    assert not Curve("f", lambda N: N**3).vanishes
