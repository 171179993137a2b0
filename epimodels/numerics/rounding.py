"""Comparisons that see through rounding error."""

import math

TOLERANCE = 1e-12
"""Two numbers this close, relative to the larger, count as equal."""


def difference(left: float, right: float) -> float:
    """Return ``left - right``, or exactly 0 if they differ by rounding error alone.

    Put sums of positive terms on each side: ``difference(b, d + alpha)``, not
    ``difference(b - d, alpha)``, whose cancellation would hide the size of the error.
    """
    return 0.0 if math.isclose(left, right, rel_tol=TOLERANCE) else left - right


def ratio(top: float, bottom: float) -> float:
    """Return ``top / bottom`` for ``bottom >= 0``: infinite at 0, and NaN for 0 / 0."""
    return top / bottom if bottom else top * math.inf
