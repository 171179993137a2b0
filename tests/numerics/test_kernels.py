"""Survival functions and their transforms, against closed forms."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from epimodels.periods import as_kernel

POINTS = np.array([1e-3, 0.7, 900, 0.1 + 6j, 3 + 400j, -0.1 + 2j])


@pytest.mark.parametrize(
    ("period", "laplace"),
    [
        (1.5, lambda z: np.exp(-1.5 * z)),
        (stats.gamma(0.4), lambda z: (1 + z) ** -0.4),
        (stats.gamma(400, scale=1 / 400), lambda z: (1 + z / 400) ** -400.0),
        (stats.uniform(1, 2), lambda z: (np.exp(-z) - np.exp(-3 * z)) / (2 * z)),
        (stats.geom(0.5), lambda z: np.exp(-z) / (2 - np.exp(-z))),
    ],
)
def test_the_transform_of_the_survival_function(period, laplace):
    assert_allclose(as_kernel(period).transform(POINTS), (1 - laplace(POINTS)) / POINTS, rtol=1e-9)


def test_a_tail_keeps_its_relative_accuracy():
    ages = np.array([0, 1, 50, 500])
    assert_allclose(as_kernel(stats.expon()).log_tail(ages), -ages, atol=1e-9)
