"""Polynomials on a stretch of time, held by their values at Radau points."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial import chebyshev, legendre
from scipy.special import roots_jacobi

from epimodels.numerics import Array

_X, _W = legendre.leggauss(16)


@dataclass(frozen=True)
class Grid:
    """Operators for polynomials on [0, 1]. The nodes include 1 and leave out 0."""

    nodes: Array
    integral: Array  # from a function at the nodes to its integral from 0, at the nodes
    series: Array  # from a polynomial at the nodes, and 0 at 0, to its Chebyshev series
    lower_series: Array  # from a function at the nodes alone to its series, one term shorter

    def basis(self, places: Array) -> Array:
        """Return the Chebyshev polynomials at ``places``, along a new last axis."""
        x, degree = np.clip(2 * places - 1, -1, 1), len(self.nodes)
        if x.size < 100:  # fewer NumPy calls
            return np.cos(np.arccos(x)[..., None] * np.arange(degree + 1))
        return np.asarray(chebyshev.chebvander(x, degree))


@cache
def radau_grid(degree: int) -> Grid:
    x = np.append(roots_jacobi(degree - 1, 1, 0)[0], 1)
    lower = np.linalg.inv(chebyshev.chebvander(x, degree - 1))
    integral = chebyshev.chebvander(x, degree) @ chebyshev.chebint(lower, lbnd=-1) / 2
    series = np.linalg.inv(chebyshev.chebvander(np.append(-1, x), degree))[:, 1:]
    return Grid((x + 1) / 2, integral, series, lower)


def gauss_rule(starts: Array, ends: Array) -> tuple[Array, Array]:
    """Return the points and weights of Gauss's rule on each interval, along a new last axis."""
    half = (ends - starts)[..., None] / 2
    return starts[..., None] + half * (_X + 1), half * _W
