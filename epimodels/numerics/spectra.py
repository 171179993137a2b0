"""Roots that decide linear stability."""

import numpy as np
from numpy.typing import NDArray

from epimodels.numerics import Array
from epimodels.numerics.rounding import TOLERANCE


def eigenvalues(matrix: Array, scale: float) -> NDArray[np.complex128]:
    """Return the eigenvalues, rightmost first.

    A real part that is only rounding error, beside rates of size ``scale``, becomes exactly 0.
    """
    roots = np.linalg.eigvals(matrix).astype(complex)
    roots.real[np.abs(roots.real) <= TOLERANCE * scale] = 0
    return np.sort(roots)[::-1]
