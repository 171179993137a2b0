from decimal import Decimal
from fractions import Fraction
from math import nan

import numpy as np
import pytest

from epimodels.validation import fraction, real, time_grid


@pytest.mark.parametrize("half", [Decimal("0.5"), Fraction(1, 2), np.float32(0.5), np.array(0.5)])
def test_any_real_number_becomes_a_float(half):
    assert repr(real("x", half)) == "0.5"


@pytest.mark.parametrize("value", [True, 1j, [1], 10**400], ids=lambda value: type(value).__name__)
def test_anything_else_is_named(value):
    with pytest.raises((TypeError, ValueError), match="^x must"):
        real("x", value)


def test_a_percentage_gets_a_hint():
    with pytest.raises(ValueError, match="for 5%, write 0.05"):
        fraction("prevalence", 5)


@pytest.mark.parametrize(
    ("times", "message"),
    [
        (10, "be a sequence"),
        ([], "hold from 1"),
        (range(10**10), "hold from 1"),
        ([[0, 1]], "be a flat sequence"),
        ([0, [1, 2]], "be a flat sequence"),
        (["0"], "be a number"),
        ([0, nan], "be finite"),
        ([-1, 0], "be 0 or more"),
        ([0, 2, 1], "be in increasing order, got 2.0 before 1.0"),
    ],
)
def test_bad_times_are_named(times, message):
    with pytest.raises((TypeError, ValueError), match=f"times must {message}"):
        time_grid(times)


def test_times_are_copied():
    times = np.arange(3.0)
    assert not np.shares_memory(time_grid(times), times)
