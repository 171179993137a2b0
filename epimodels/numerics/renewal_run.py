"""The solution of a `Renewal` equation, by collocation on panels of time.

The integral is never differentiated: the delay equation that would result has solutions in which
some infectives never recover.

On each panel log i and log N are polynomials that satisfy the equations at Radau points. Panels end
on the kinks that P passes down, and otherwise are as long as the last terms of the series allow,
which near an equilibrium is many periods.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from math import floor, inf, log2
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev
from scipy.linalg.lapack import dgesv

from epimodels.numerics import Array, SolverError
from epimodels.numerics.curves import Curve
from epimodels.numerics.kernels import Kernel, StepKernel
from epimodels.numerics.memory import Cohort, Memory
from epimodels.numerics.panels import gauss_rule, radau_grid
from epimodels.numerics.renewal import Renewal
from epimodels.numerics.runs import Window

TOLERANCE = 1e-8
MAX_PANELS = 100_000  # for one simulation
_WINDOW_PANELS = 40_000  # for all the windows of one run; a tenth of it where P is smooth
_HORIZON = 2**20  # where the last window ends, in mean periods
_RANGE = 10.0  # how far log J may move within a panel for J itself to be a polynomial there
_MAX_KINKS = 60


class _Panel(NamedTuple):
    start: float
    end: float
    first: Array  # log N and log i at the start
    changes: Array  # their changes since, at the nodes: shape (2, degree)


class _Rule(NamedTuple):
    """A quadrature, for each node, of the part of the integral that lies within the panel."""

    ages: Array
    log_weights: Array  # with λ and P
    interpolation: Array  # from values at the nodes to values at the ages


class RenewalRun:
    """The solution from one start. Panels are chosen without seeing the times asked for."""

    def __init__(
        self,
        system: Renewal,
        size: float,
        prevalence: float,
        *,
        spread: bool,
        tolerance: float = TOLERANCE,
    ) -> None:
        # Where nobody is infected, nobody ever is: follow N beside a harmless stand-in for i.
        self._healthy = prevalence == 0
        if self._healthy:
            kernel = StepKernel([system.kernel.mean], [1])
            system, prevalence = (
                Renewal(1 / kernel.mean, 0, system.birth, system.death, kernel),
                1e-99,
            )
        self._system, self._spread, self._tolerance = system, spread, tolerance
        self._first = np.log([size, prevalence])
        steps = isinstance(system.kernel, StepKernel)
        self._grid = radau_grid(28 if steps else 16)
        self._flat = system.kernel.jumps[0] if steps else 0  # P is 1 up to this age
        self._fastest = (
            system.contact + system.extra_death + system.birth(size) + system.death(size)
        )
        self._to_later = -chebyshev.chebint(self._grid.lower_series, lbnd=1) / 2
        self._rule = lru_cache(maxsize=8)(self._make_rule)

    def at(self, times: Array) -> Array:
        values = np.empty((2, len(times)))
        done = int(np.searchsorted(times, 0, side="right"))
        values[:, :done] = self._first[:, None]
        if done == len(times):
            return self._states(values)
        for panel in islice(self._panels(), MAX_PANELS):
            if panel.end >= times[done]:
                reached = int(np.searchsorted(times, panel.end, side="right"))
                values[:, done:reached] = self._read(panel, times[done:reached])
                if (done := reached) == len(times):
                    return self._states(values)
        raise SolverError(
            f"times run to {times[-1]:g}, but {MAX_PANELS:,} panels reached only t = {panel.end:g}"
        )

    def windows(self) -> Iterator[Window]:
        system = self._system
        end = 16 * system.kernel.mean
        horizon = _HORIZON * system.kernel.mean
        time, values = [np.zeros(1)], [self._first[:, None]]
        for panel in islice(self._panels(), _WINDOW_PANELS // (1 if self._flat else 10)):
            nodes = panel.start + (panel.end - panel.start) * self._grid.nodes
            while True:
                inside = (time[-1][-1] < nodes) & (nodes < end)
                if inside.any():
                    time.append(nodes[inside])
                    values.append(panel.first[:, None] + panel.changes[:, inside])
                if panel.end < end:
                    break
                time.append(np.array([end]))
                values.append(self._read(panel, time[-1]))
                states = self._states(np.hstack(values))
                yield Window(np.concatenate(time), states, 10 * self._tolerance)
                time, values, end = time[-1:], values[-1:], 2 * end
                if end > horizon:
                    return

    def _read(self, panel: _Panel, times: Array) -> Array:
        places = (times - panel.start) / (panel.end - panel.start)
        series = self._grid.series @ panel.changes.T
        return panel.first[:, None] + chebyshev.chebval(2 * places - 1, series)

    def _states(self, values: Array) -> Array:
        log_size, log_infected = values[0], np.minimum(values[1], -inf if self._healthy else 0)
        with np.errstate(divide="ignore"):
            return np.array([log_size, np.log(-np.expm1(log_infected)), log_infected])

    def _panels(self) -> Iterator[_Panel]:
        system, grid = self._system, self._grid
        kernel, degree = system.kernel, len(grid.nodes)
        self._memory = memory = Memory(kernel, system.contact, grid, spread=self._spread)
        kinks, jumps = _kinks(kernel), set() if self._spread else set(kernel.jumps.tolist())
        time, first, slopes, pace = 0.0, self._first, np.zeros(2), system.contact
        wanted, failed = min(kernel.mean, 2 / self._fastest), False
        while True:
            if self._spread and wanted < kinks[-1] - time < 1e-7 * min(time, 1 / self._fastest):
                # The last of the first infectives leave so few behind that i all but jumps.
                drop = self._drop_to(kinks[-1])
                yield _Panel(time, kinks[-1], first, np.outer(drop, grid.nodes))
                time, first, slopes, wanted = kinks.pop(), first + drop, np.zeros(2), 1e-6 * time
            # Lengths come from a fixed ladder, so that their quadrature rules can be reused.
            length = kernel.mean * 2 ** (floor(4 * log2(wanted / kernel.mean) + 1e-9) / 4)
            end = time + length
            if time + 1.05 * length > kinks[-1]:
                end, length = kinks[-1], kinks[-1] - time
            with np.errstate(all="ignore"):
                error, changes, cohort = self._solve(time, end, length, first, slopes, pace)
                factor = min(0.8 * (error + 1e-30) ** (-2 / degree), 1 if failed else 3)
                # At a singularity of P time itself runs out of digits; the error is local.
                if failed := error > (1e3 if length < 1e-11 * time else 1):
                    wanted = length * max(factor * 0.9, 0.25)
                    if wanted <= 1e-14 * time or wanted < 1e-300 * kernel.mean:
                        raise SolverError(f"the integration broke down at t = {time:g}")
                    continue
                assert cohort is not None
                memory.add(cohort)
                panel = _Panel(time, end, first, changes)
                time, first, pace = end, first + changes[:, -1], abs(cohort.gain) / length
                straight = np.abs(changes - np.outer(changes[:, -1], grid.nodes)).max(axis=1)
                slopes = changes[:, -1] / length * (straight <= 0.02 * np.abs(changes[:, -1]))
                if end in jumps:  # the first infectives recover all at once
                    first, slopes = first + self._drop_to(end), np.zeros(2)
            wanted = max(wanted, length * factor) if end == kinks[-1] else length * factor
            wanted = max(wanted, 1e-12 * time)
            if end == kinks[-1]:
                kinks.pop()
            yield panel

    def _drop_to(self, time: float) -> Array:
        """Let go of those who have recovered by ``time``. Return the change of log N and log i."""
        with np.errstate(all="ignore"):
            drop = self._memory.log_remaining(np.nextafter([time], inf), np.zeros(1))[0]
        self._memory.rebase(drop)
        return np.array([0, drop])

    def _solve(
        self, start: float, end: float, length: float, first: Array, slopes: Array, pace: float
    ) -> tuple[float, Array, Cohort | None]:
        """Solve one panel by Newton's method. Return its error, in units of the tolerance."""
        system, grid = self._system, self._grid
        contact, epsilon, degree = system.contact, system.extra_death, len(grid.nodes)
        ahead, integral, identity = length * grid.nodes, length * grid.integral, np.eye(degree)
        log_past = self._memory.log_remaining(np.append(start + ahead[:-1], end), ahead)
        # Where P is 1 throughout and J is tame, the nodes themselves give the integral.
        direct = length <= self._flat and pace * length <= 0.8 * _RANGE
        rule = None if direct else self._rule(length)
        changes, contacts = np.outer(slopes, ahead), contact * integral
        if first[1] + changes[1, -1] > 0:
            changes[1] = 0
        jacobian, last = np.empty((2 * degree, 2 * degree)), inf
        # Once the host has all but vanished its rates are level, and i no longer depends on N.
        highest = first[0] + system.birth(0) * length
        level = system.birth.level_below(highest) and system.death.level_below(highest)
        for iteration in range(12):
            log_size, log_infected = first[:, None] + changes
            if not (level and iteration):
                try:
                    birth, birth_slope = _with_slope(system.birth, log_size)
                    death, death_slope = _with_slope(system.death, log_size)
                except (SolverError, OverflowError):
                    break
            infected, susceptible = np.exp(log_infected), -np.expm1(log_infected)
            # log J is split into a straight line and the rest, to keep its digits on a long panel.
            dilution = birth + epsilon * susceptible
            bend = changes[1] + integral @ (dilution - dilution[0])
            log_j = bend + dilution[0] * ahead
            if rule is None:
                weights = contacts * np.exp(log_j - log_j[:, None])
                by_j, by_share = weights * susceptible, weights * infected
                inside = weights @ susceptible
            else:
                spread = rule.interpolation @ np.array([bend, changes[1]]).T
                exponent = spread[..., 0] - bend[:, None] - dilution[0] * rule.ages
                weights, logs = np.exp(rule.log_weights + exponent), first[1] + spread[..., 1]
                parts = np.stack([weights * -np.expm1(logs), weights * np.exp(logs)], axis=1)
                by_j, by_share = (parts @ rule.interpolation).transpose(1, 0, 2)
                inside = parts[:, 0].sum(axis=1)
            total = np.exp(log_past - log_j) + inside
            deaths = epsilon * infected
            size_gap, share_gap = changes[0] - integral @ (birth - death - deaths), np.log(total)

            by_j = by_j / total[:, None] - identity
            by_rate = by_j @ integral
            by_share = by_j - by_rate * deaths - by_share / total[:, None]
            if level:
                share_step = dgesv(by_share, share_gap)[2]
                step = np.array([size_gap - integral @ (deaths * share_step), share_step])
            else:
                jacobian[:degree, :degree] = identity - integral * (birth_slope - death_slope)
                jacobian[:degree, degree:] = integral * deaths
                jacobian[degree:, :degree] = by_rate * birth_slope
                jacobian[degree:, degree:] = by_share
                step = dgesv(jacobian, np.append(size_gap, share_gap))[2].reshape(2, degree)
            changes = changes - step

            # The error of log i is that of s too, which may be small.
            allowed = self._tolerance * np.array([1, max(susceptible.min(), 0) + 1e-3])
            allowed += 1e-12 * np.abs(changes[:, -1])
            size = (np.abs(step).max(axis=1) / allowed).max()
            if not size < inf:
                break
            if size < 0.1 or (last < inf and size * size < 0.01 * last and size < 1e4):
                log_j -= step[1] + integral @ (birth_slope * step[0] - deaths * step[1])
                return self._judge(length, first, changes, log_j, allowed, direct=direct)
            last = size
        return inf, changes, None

    def _judge(
        self,
        length: float,
        first: Array,
        changes: Array,
        log_j: Array,
        allowed: Array,
        *,
        direct: bool,
    ) -> tuple[float, Array, Cohort | None]:
        """Estimate a solved panel's error from the end of its series, and make its cohort."""
        grid, gain = self._grid, log_j[-1]
        series = grid.series @ np.array([*changes, log_j]).T
        allowed = np.append(allowed, self._tolerance + 1e-13 * abs(gain))
        error = (np.abs(series[-2:]).sum(axis=0) / allowed).max()
        top, bottom = max(log_j.max(), 0), min(log_j.min(), 0)
        later = None
        if direct or (self._flat and top - bottom <= _RANGE):
            susceptible = -np.expm1(first[1] + changes[1])
            infections = self._system.contact * length * susceptible * np.exp(log_j - gain)
            later = self._to_later @ infections
            misfit = np.abs(later[-2:]).sum() * np.exp(gain - bottom) / self._tolerance
            if direct:
                error = max(error, misfit)
            elif misfit > 1:
                later = None
        if not error < inf or first[1] + changes[1].max() > 10 * allowed[1]:
            return inf, changes, None
        series[0] += 0, first[1], -gain
        return error, changes, Cohort(length, gain, top - gain, series[:, :0:-1], later)

    def _make_rule(self, length: float) -> _Rule:
        edges, grid = self._memory.age_edges, self._grid
        ahead = length * grid.nodes[:, None]
        cuts = np.minimum(edges[: np.searchsorted(edges, length) + 1], ahead)
        ages, weights = (a.reshape(len(ahead), -1) for a in gauss_rule(cuts[:, :-1], cuts[:, 1:]))
        log_weights = np.log(self._system.contact * weights) + self._system.kernel.log_survival(
            ages
        )
        return _Rule(ages, log_weights, grid.basis((ahead - ages) / length) @ grid.series)


def _with_slope(curve: Curve, log_sizes: Array) -> tuple[Array, Array]:
    here, beside = curve.at_logs(np.array([log_sizes, log_sizes + 1e-6]))
    return here, 1e6 * (beside - here)


def _kinks(kernel: Kernel) -> list[float]:
    """Return the sums of a few of P's corners, latest first. A sum is smoother than its parts."""
    corners = kernel.corners
    kinks, sums = np.union1d(corners, kernel.jumps), corners
    for _ in range(11 if isinstance(kernel, StepKernel) else 5):
        sums = np.unique(np.add.outer(sums, corners))
        if not 0 < len(sums) <= _MAX_KINKS:
            break
        for age in sums:
            if np.abs(kinks - age).min() > 1e-9 * age:
                kinks = np.append(kinks, age)
    return [inf, *np.sort(kinks)[::-1].tolist()]
