"""Solvers, and the reading of limits from a run. No theorem of any paper is used here."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


class SolverError(RuntimeError):
    """A computation could not be carried through to the accuracy promised."""
