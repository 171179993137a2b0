"""A quick Matplotlib view of a run, or of all the runs of a sweep."""

from math import log
from typing import TYPE_CHECKING, Any

import numpy as np

from epimodels.display.palette import COLOURS
from epimodels.numerics import Array
from epimodels.results import Trajectory

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_DECADES = 3  # a population that spans more than this is drawn as a logarithm


def plot(run: Trajectory) -> "Figure":
    """Draw the counts on the left and the prevalence on the right."""
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise ImportError(
            "plotting needs Matplotlib: install the 'plot' extra of epimodels-companion, with "
            "pip install '.[plot]' in its checkout, or run pip install matplotlib"
        ) from error

    def draw(axes: Any, values: Array, name: str) -> None:
        """Draw all the runs of a sweep as one line, broken between them."""
        rows = values.reshape(-1, len(run.time))
        gaps = np.full((len(rows), 1), np.nan)
        time = np.tile(np.append(run.time, np.nan), len(rows))[:-1]
        axes.plot(time, np.hstack([rows, gaps]).ravel()[:-1], label=name, color=COLOURS[name].light)

    figure, (left, right) = pyplot.subplots(1, 2, figsize=(8, 3), layout="constrained")
    decades = run.log_population / log(10)
    wide = np.ptp(decades) > _DECADES or np.abs(decades).max() > 100
    for name, log_share in {"population": 0 * decades, **run.log_shares}.items():
        values = decades + log_share / log(10) if wide else getattr(run, name)
        draw(left, values, name)
    left.set(xlabel="time", ylabel="log₁₀ of the count" if wide else "count")
    left.legend(frameon=False)
    draw(right, run.prevalence, "prevalence")
    right.set(xlabel="time", ylabel="prevalence")
    right.set_ylim(bottom=0)
    if "inline" in pyplot.get_backend():
        pyplot.close(figure)  # a notebook shows the returned figure; open, it would show twice
    return figure
