from math import inf, nan, sqrt

import numpy as np
import pytest

from epimodels import Rate, rates


@pytest.mark.parametrize(
    ("rate", "at_four", "limits"),
    [
        (rates.standard(2), 2, (2, 2)),
        (rates.mass_action(2), 8, (0, inf)),
        (rates.power(3, 0.5), 6, (0, inf)),
        (rates.power(3, -0.5), 1.5, (inf, 0)),
        (rates.power(3, 0), 3, (3, 3)),
        (rates.holling(6, 0.5), 0.5, (0, 2)),
        (rates.heesterbeek_metz(0.25, 1), 0.8, (0, 4)),
        (rates.linear(1, 2), 9, (1, inf)),
        (rates.linear(1, -2), 0, (1, 0)),
    ],
    ids=lambda value: repr(value.function) if isinstance(value, Rate) else "",
)
def test_families(rate, at_four, limits):
    assert rate(4) == pytest.approx(at_four)
    assert (rate.at_zero, rate.at_infinity) == limits
    estimated = rates.as_curve("rate", rate.function)
    assert (estimated.at_zero, estimated.at_infinity) == pytest.approx(limits, abs=0, rel=1e-9)


def test_a_scalar_function_takes_arrays():
    np.testing.assert_array_equal(Rate(sqrt)([[1, 4], [9, 16]]), [[1, 2], [3, 4]])


def test_a_callable_that_changes_is_probed_afresh():
    level = [1]
    rate = Rate(lambda N: level[0])
    assert rates.as_curve("rate", rate).at_infinity == 1
    level[0] = 2
    assert rates.as_curve("rate", rate).at_infinity == 2


@pytest.mark.parametrize(
    ("make", "arguments", "name"),
    [
        (rates.standard, [-1], "beta"),
        (rates.mass_action, [0], "beta"),
        (rates.power, [1, nan], "exponent"),
        (rates.holling, [0, 1], "k1"),
        (rates.heesterbeek_metz, [1, -1], "k2"),
        (rates.linear, [1, "2"], "slope"),
        (Rate, [3], "function"),
        (lambda limit: Rate(sqrt, at_zero=limit), [nan], "at_zero"),
    ],
)
def test_a_bad_argument_is_named(make, arguments, name):
    with pytest.raises((TypeError, ValueError), match=f"^{name} must"):
        make(*arguments)
