"""The past of a renewal equation: who was infected when, and how many of them are left.

Amounts are discounted for deaths, as J in `epimodels.numerics.renewal`, and are relative to the
latest J. So they stay in range however far the population grows or falls.
"""

from dataclasses import dataclass
from math import log

import numpy as np
from numpy.typing import NDArray

from epimodels.numerics import Array
from epimodels.numerics.kernels import Kernel, StepKernel
from epimodels.numerics.panels import Grid, gauss_rule

_FORGOTTEN = -40.0  # the logarithm of a share of J that no longer matters


@dataclass(frozen=True)
class Cohort:
    """The infections of one panel of time. Each series is relative to J at the panel's end."""

    length: float
    gain: float  # the change of log J across the panel
    log_peak: float  # the largest log J
    series: Array  # columns: log J, and the log prevalence
    later: Array | None  # the infections from each moment to the end, if a polynomial holds them


class Memory:
    """The cohorts that still matter, newest first, and the first infectives."""

    def __init__(self, kernel: Kernel, contact: float, grid: Grid, *, spread: bool) -> None:
        self._kernel, self._contact, self._grid, self._spread = kernel, contact, grid, spread
        self._cohorts: list[Cohort] = []
        self._log_first = 0.0
        # However few a generation's cases are, they are all that outlasts it.
        self._negligible = _FORGOTTEN + min(log(contact) + log(kernel.mean), 0)
        self._levels = np.zeros(0)  # log J at the end of each cohort's panel
        # J grows no faster than the contact rate, so pieces that double in age resolve it.
        scale = 8 / contact
        count = np.log2(kernel.edges[1]) - np.log2(scale) if scale < kernel.edges[1] else 0
        self.age_edges = np.union1d(kernel.edges, scale * 2.0 ** np.arange(count))

    def add(self, cohort: Cohort) -> None:
        cohorts = [cohort, *self._cohorts]
        self._log_first -= cohort.gain
        lengths, peaks = np.array([(c.length, c.log_peak) for c in cohorts]).T
        depths, levels = np.append(0, lengths).cumsum(), np.append(0, self._levels - cohort.gain)
        loads = levels + peaks + np.log(self._contact * lengths)
        matter = loads + self._kernel.log_survival(depths[:-1]) > self._negligible
        matter[0] = True
        count = int(matter.nonzero()[0][-1]) + 1
        self._cohorts, self._lengths = cohorts[:count], lengths[:count]
        self._depths, self._levels = depths[: count + 1], levels[:count]

    def rebase(self, change: float) -> None:
        """Take note that log J has jumped."""
        self._log_first -= change
        self._levels = self._levels - change

    def log_remaining(self, times: Array, ahead: Array) -> Array:
        """Return the logarithm of what is left of the past at ``times``, ``ahead`` of its end."""
        kernel = self._kernel
        if self._spread:
            first = kernel.log_tail(times) - log(kernel.mean)
        else:
            first = kernel.log_survival(times)
        if not self._cohorts:
            return first
        if isinstance(kernel, StepKernel) and all(c.later is not None for c in self._cohorts):
            rest = self._by_windows(kernel, ahead)
        else:
            rest = self._by_quadrature(ahead)
        return np.logaddexp(first + self._log_first, rest)

    def _locate(self, depths: Array) -> tuple[NDArray[np.intp], Array]:
        """Return the cohort that holds each depth into the past, and the place within its panel."""
        index = np.searchsorted(self._depths[1:-1], depths)
        return index, 1 - (depths - self._depths[index]) / self._lengths[index]

    def _by_windows(self, kernel: StepKernel, ahead: Array) -> Array:
        """With steps in P, those left are the infections of the last so much time."""
        later = np.array([cohort.later for cohort in self._cohorts]) * np.exp(self._levels)[:, None]
        totals = later[:, ::2].sum(axis=1) - later[:, 1::2].sum(axis=1)
        later[1:, 0] += totals[:-1].cumsum()
        index, places = self._locate(kernel.jumps - ahead[:, None])
        amounts = (self._grid.basis(places) * later[index]).sum(axis=-1) * (places < 1)
        return np.log(np.maximum(amounts @ kernel.weights, 0))

    def _by_quadrature(self, ahead: Array) -> Array:
        """Integrate between the joins of the panels and those of P, where all is smooth."""
        reach = self._depths[-1]
        edges = self.age_edges[: np.searchsorted(self.age_edges, ahead[-1] + reach) + 1]
        cuts = np.hstack([edges - ahead[:, None], np.tile(self._depths, (len(ahead), 1))])
        cuts = np.sort(cuts.clip(0, np.clip(edges[-1] - ahead[:, None], 0, reach)))
        row, piece = np.nonzero(np.diff(cuts))
        if not row.size:
            return np.full(len(ahead), -np.inf)
        depths, weights = gauss_rule(cuts[row, piece], cuts[row, piece + 1])
        index = self._locate(depths.mean(axis=1))[0]
        places = 1 - (depths - self._depths[index, None]) / self._lengths[index, None]
        values = self._grid.basis(places) @ np.array([c.series for c in self._cohorts])[index]
        logs = values[..., 0] + self._levels[index, None]
        logs += self._kernel.log_survival(depths + ahead[row, None])
        tops = np.full(len(ahead), -1e300)
        np.maximum.at(tops, row, logs.max(axis=1))
        amounts = (np.exp(logs - tops[row, None]) * -np.expm1(values[..., 1]) * weights).sum(axis=1)
        return tops + np.log(self._contact * np.maximum(np.bincount(row, amounts, len(ahead)), 0))
