"""Figures that suit any model: its course in time, and its regimes as parameters move.

A *family* is a function from parameter values, one for each slider or axis, to a model.
"""

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from math import inf
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq

from epimodels.display.figure import Figure, Frame, Slider
from epimodels.display.marks import Axis, Line, Mark, Panel, Points, Regions, Rule
from epimodels.models.base import Model
from epimodels.results import Outcome, Trajectory

Family = Callable[..., Model]

TIME = Axis("time")
COUNTS = Axis("individuals", log=True)
PREVALENCE = Axis("prevalence", (0, 1))


def regime(outcome: Outcome) -> str:
    """Name the kind of outcome, which is also its colour in every figure."""
    if not outcome.decided:
        return "undecided"
    if outcome.periodic:
        return "periodic"
    if outcome.population == 0:
        return "extinct"
    if outcome.prevalence == 0:
        return "hidden growth" if outcome.infected == inf else "disease-free"
    if outcome.prevalence == 1:
        return "all infected"
    return "endemic growth" if outcome.population == inf else "regulated"


def status(outcome: Outcome) -> str:
    """Say in one line which result applies and what it predicts."""
    if outcome.periodic or not outcome.decided:
        return outcome.source
    limits = (f"{name} → {outcome.describe(name, 3)}" for name in ("population", "prevalence"))
    return f"{outcome.source}: {', '.join(limits)}"


def crossings(family: Family, values: ArrayLike, thresholds: Mapping[str, str]) -> dict[float, str]:
    """Find where each threshold passes 1 along ``values``, as marks for a `Slider`."""
    grid = np.asarray(values, dtype=float)

    def excess(value: float, key: str) -> float:
        return family(value).thresholds()[key] - 1

    return {
        brentq(excess, low, high, args=(key,)): text
        for key, text in thresholds.items()
        for (low, before), (high, after) in pairwise((v, excess(v, key)) for v in grid)
        if (before > 0) != (after > 0)
    }


def course_panels(run: Trajectory, outcome: Outcome, counts: Axis = COUNTS) -> list[Panel]:
    """Draw a run's counts and its prevalence, with the predicted limits as level lines."""
    names = ("population", *run.log_shares)
    sizes: list[Mark] = [Line(run.time, getattr(run, name), name, name) for name in names]
    shares: list[Mark] = [Line(run.time, run.prevalence, "prevalence", "prevalence")]
    if outcome.population and outcome.population < inf:
        sizes.append(Rule(y=outcome.population, label="predicted"))
    if outcome.prevalence and outcome.prevalence < 1:
        shares.append(Rule(y=outcome.prevalence, label="predicted"))
    return [Panel(TIME, counts, sizes), Panel(TIME, PREVALENCE, shares)]


def course_frame(model: Model, times: ArrayLike, counts: Axis = COUNTS, **start: Any) -> Frame:
    """Show one simulated run under the name of the result that predicts it."""
    outcome = model.predict(**start)
    panels = course_panels(model.simulate(times, **start), outcome, counts)
    return Frame(panels, status(outcome), regime(outcome))


def course(
    family: Family,
    *sliders: Slider,
    times: ArrayLike,
    start: Mapping[str, Any],
    counts: tuple[float, float],
    caption: str,
    alt: str,
) -> Figure:
    """Show a run for every setting of the sliders. ``counts`` bounds the logarithmic axis."""
    axis = Axis(COUNTS.label, counts, log=True)
    return Figure(
        lambda *values: course_frame(family(*values), times, axis, **start),
        *sliders,
        caption=caption,
        alt=alt,
    )


def regime_map(
    family: Family,
    across: Slider,
    up: Slider,
    *,
    times: ArrayLike,
    start: Mapping[str, Any],
    counts: tuple[float, float],
    caption: str,
    alt: str,
    cells: int = 70,
) -> Figure:
    """Map the predicted regime over two parameters, beside a run at the sliders' point."""
    xs, ys = (_span(slider, cells) for slider in (across, up))
    regions = Regions(xs, ys, [[regime(family(x, y).predict(**start)) for x in xs] for y in ys])
    axis = Axis(COUNTS.label, counts, log=True)

    def draw(x: float, y: float) -> Frame:
        frame = course_frame(family(x, y), times, axis, **start)
        chart = Panel(Axis(across.label), Axis(up.label), [regions, Points(x, y)])
        return Frame([chart, frame.panels[0]], frame.status, frame.regime)

    return Figure(draw, across, up, caption=caption, alt=alt)


def _span(slider: Slider, cells: int) -> Sequence[float]:
    values = np.asarray(slider.values)
    return list(np.linspace(values[0], values[-1], cells))
