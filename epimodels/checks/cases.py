"""Theory against simulation, case by case."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from numpy.typing import ArrayLike

from epimodels.checks.verdicts import Evidence
from epimodels.models.base import Model
from epimodels.results import QUANTITIES, Outcome, Trajectory

TOLERANCE = 1e-5  # relative, between a predicted limit and an observed one
AGREEMENTS = ("agree", "disagree", "undecided")


@dataclass(frozen=True)
class Case:
    """A model and a start, given as the keywords that ``simulate`` takes."""

    model: Model
    start: Mapping[str, Any]
    family: str = ""

    @cached_property
    def predicted(self) -> Outcome:
        return self.model.predict(**self.start)

    @cached_property
    def observed(self) -> Outcome:
        return self.model.observe(**self.start)

    @property
    def agreement(self) -> str:
        return agreement(self.predicted, self.observed)

    def simulate(self, times: ArrayLike) -> Trajectory:
        return self.model.simulate(times, **self.start)


def agreement(predicted: Outcome, observed: Outcome) -> str:
    """Return "agree", "disagree" or "undecided". A limit of 0 or infinity must match exactly."""
    if not (predicted.decided and observed.decided):
        return "undecided"

    def matches(name: str, slack: float = 0) -> bool:
        theory, seen = getattr(predicted, name, None), getattr(observed, name, None)
        if theory is None:  # no limit, or a finite one that depends on the start
            return seen is None or (not predicted.periodic and math.isfinite(seen))
        return seen is not None and math.isclose(theory, seen, rel_tol=TOLERANCE, abs_tol=slack)

    same = predicted.periodic == observed.periodic and all(map(matches, QUANTITIES))
    same_rate = predicted.growth_rate is None or matches("growth_rate", slack=1e-8)
    return "agree" if same and same_rate else "disagree"


def tally(cases: Iterable[Case]) -> Counter[str]:
    return Counter(case.agreement for case in cases)


def compare(statement: str, cases: Iterable[Case]) -> Evidence:
    """Set ``predict`` against ``observe``. No case may disagree, and most must be decided."""
    counts = tally(cases)
    summary = ", ".join(f"{counts[name]} {name}" for name in AGREEMENTS)
    holds = counts["disagree"] == 0 and counts["agree"] > counts["undecided"]
    return Evidence("simulation", f"{statement} ({summary})", holds, counts.total())
