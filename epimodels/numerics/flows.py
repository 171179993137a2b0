"""Compartments joined by linear flows and one product term, integrated in logarithms."""

import warnings
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from math import exp, inf, isnan, log, log1p
from operator import mul

import numpy as np
from scipy.integrate import LSODA

from epimodels.numerics import Array, SolverError
from epimodels.numerics.curves import Curve
from epimodels.numerics.runs import Window

TOLERANCE = 1e-12
MAX_STEPS = 2_000_000  # for one simulation
_WINDOW_STEPS = 200_000  # for all the windows of one run
_HORIZON = 2**32  # where the last window ends, in units of the shortest time scale
_RESTARTS = 20
_STIFFNESS = 1e9  # how much faster than the linear flows, or than 1/t, x₀ may relax


@dataclass(frozen=True)
class Flow:
    """The system ``x' = (matrix - drain(N)) x + coupling(N) x₀x₁/N (e₁ - e₀)``, with ``N = Σx``.

    The entries of ``matrix`` off its diagonal are not negative.
    """

    matrix: Array
    coupling: Curve
    drain: Curve | None = None

    def growth(self, size: float, shares: Sequence[float]) -> float:
        """Return N'/N."""
        return float(self.matrix.sum(axis=0) @ shares) - (self.drain(size) if self.drain else 0)

    def hides_drift(self, size: float, shares: Sequence[float]) -> bool:
        """Whether N only seems to rest: gains cancel losses where the rates have all but stopped
        depending on N, so that a pull on it would be lost in rounding error."""
        gains = float(np.maximum(self.matrix.sum(axis=0), 0) @ shares)
        if gains < 1e-9 * np.abs(self.matrix).max() or shares[1] == 0:
            return False
        curves = [curve for curve in (self.coupling, self.drain) if curve]
        if all(np.isclose(curve.plateaus, curve(size), 1e-14, 0).any() for curve in curves):
            return False
        return all(abs(curve.log_slope(size)) <= 1e-8 * curve(size) for curve in curves)

    def jacobian(self, size: float, shares: Sequence[float]) -> Array:
        """Linearise at a rest point, in log N (N where that is 0) and all shares but the first."""
        share, count = np.asarray(shares), len(shares)
        totals = self.matrix.sum(axis=0)
        transfer = np.eye(count)[1] - np.eye(count)[0]
        by_share = self.matrix - (totals @ share) * np.eye(count) - np.outer(share, totals)
        by_share[:, :2] += self.coupling(size) * np.outer(transfer, share[1::-1])
        by_size = self.coupling.log_slope(size) * share[0] * share[1] * transfer
        corner = self.growth(size, shares) - (self.drain.log_slope(size) if self.drain else 0)
        jacobian = np.empty((count, count))
        jacobian[0] = corner, *(totals[1:] - totals[0])
        jacobian[1:, 0] = by_size[1:]
        jacobian[1:, 1:] = by_share[1:, 1:] - by_share[1:, :1]
        return jacobian


class FlowRun:
    """The solution of a `Flow` from one start.

    The unknowns are log N and nested log-odds: x₁ against all the rest, then x₀ against what
    remains. No count can turn negative or overflow, and a tiny share keeps its relative accuracy.
    The solver chooses its steps without seeing the times asked for, so they cannot affect it.
    """

    def __init__(self, flow: Flow, size: float, shares: Sequence[float]) -> None:
        self._flow = flow
        with np.errstate(divide="ignore"):
            self._start = np.log([size, *shares])
        coupling, drain = flow.coupling(size), flow.drain(size) if flow.drain else 0
        self._slow = float(np.abs(flow.matrix).max()) or coupling or 1.0
        if (fast := max(self._slow, coupling, drain)) > 1e100 * self._slow:
            raise ValueError(
                f"population must not make one rate over 1e100 times the others, got {size:g}"
            )
        self._instant = 1e-14 / fast  # too short for anything to change

        # An empty compartment has no logarithm: give it an instant's inflow, if it has any.
        logs = self._start[1:].copy()
        for _ in logs:
            for target, source in zip(*np.nonzero(flow.matrix > 0), strict=True):
                if logs[target] == -inf:
                    logs[target] = logs[source] + log(flow.matrix[target, source] * self._instant)
        self._live = [k for k in (1, 0, *range(2, len(logs))) if logs[k] > -inf]
        self._first_logs = logs[self._live]

    def at(self, times: Array) -> Array:
        states = np.empty((len(self._start), len(times)))
        done = int(np.searchsorted(times, 0, side="right"))
        states[:, :done] = self._start[:, None]
        if done == len(times):
            return states
        for solver in islice(self._steps(), MAX_STEPS):
            if solver.t >= times[done]:
                reached = int(np.searchsorted(times, solver.t, side="right"))
                states[:, done:reached] = self._states(solver.dense_output()(times[done:reached]))
                if (done := reached) == len(times):
                    return states
        raise SolverError(
            f"times run to {times[-1]:g}, but {MAX_STEPS:,} steps reached only t = {solver.t:g}"
        )

    def windows(self) -> Iterator[Window]:
        time, values, end = [], [], 16 / self._slow
        for solver in islice(self._steps(), _WINDOW_STEPS):
            while solver.t >= end:
                time.append(end)
                values.append(solver.dense_output()(end))
                yield Window(np.array(time), self._states(np.transpose(values)))
                time, values, end = time[-1:], values[-1:], 2 * end
                if end > _HORIZON / self._slow:
                    return
            if not time or solver.t > time[-1]:
                time.append(solver.t)
                values.append(solver.y)

    def _steps(self) -> Iterator[LSODA]:
        """Yield the solver after each of its steps.

        After a long, quiet stretch LSODA can fail to shrink its step fast enough for what follows.
        It is then restarted from the last good point.
        """
        logs, derivative = self._first_logs, self._derivative()
        odds = [logs[k] - np.logaddexp.reduce(logs[k + 1 :]) for k in range(len(logs) - 1)]
        time, state = 0.0, np.array([self._start[0], *odds])
        seeded = (self._start[1:][self._live] == -inf).any()
        step = self._instant * (1e-6 if seeded else 1e7)
        for _ in range(_RESTARTS):
            solver = LSODA(derivative, time, state, inf, step, rtol=TOLERANCE, atol=TOLERANCE)
            while _advance(solver):
                time, state = solver.t, solver.y
                yield solver
            step = max(1e-10 * time, step / 100)
        raise SolverError(f"the integration broke down at t = {time:g}")

    def _derivative(self) -> Callable[[float, Array], list[float]]:
        """Return the right-hand side, in plain floats: NumPy is slower on so few numbers."""
        live = self._live
        matrix = self._flow.matrix[np.ix_(live, live)]
        own, totals = matrix.diagonal().tolist(), matrix.sum(axis=0).tolist()
        inflows = [
            (i, j, log(rate)) for (i, j), rate in np.ndenumerate(matrix) if i != j and rate > 0
        ]
        coupling, drain, coupled = self._flow.coupling.log, self._flow.drain, live[:2] == [1, 0]
        slow, instant = self._slow, self._instant

        def derivative(time: float, state: Array) -> list[float]:
            log_size, *odds = state.tolist()
            logs, fractions, rest = [], [], 0.0
            for value in odds:
                split = (value if value > 0 else 0) + log1p(exp(-abs(value)))
                logs.append(rest + (value - split))
                fractions.append(exp(value - split))
                rest -= split
            logs.append(rest)

            log_limit = log(_STIFFNESS * (slow + 1 / (time + instant)))
            ceiling = log_limit + 50  # keeps a wild trial step finite, for the solver to reject
            rates, brake = own.copy(), 0.0  # each compartment's growth per head
            if coupled:
                log_coupling = coupling(log_size)
                # An unbounded coupling empties x₀ ever faster, and would overflow. Braking that
                # one equation keeps the balance that it tracks, to one part in _STIFFNESS.
                brake = min(0.0, log_limit - log_coupling - logs[0])
                rates[0] += exp(min(log_coupling + logs[1], ceiling))
                rates[1] = rates[1] * exp(brake) - exp(min(log_coupling + logs[0], log_limit))
            for i, j, log_rate in inflows:
                rates[i] += exp(min(log_rate + logs[j] - logs[i] + brake * (i == 1), ceiling))

            slopes, pooled = [], rates.pop()
            while rates:
                slopes.append(rates.pop() - pooled)
                pooled += fractions.pop() * slopes[-1]
            growth = sum(map(mul, totals, map(exp, logs)))
            slopes.append(growth - exp(min(drain.log(log_size), ceiling)) if drain else growth)
            return slopes[::-1]

        return derivative

    def _states(self, values: Array) -> Array:
        live = self._live
        states = np.full((len(self._start), values.shape[1]), -inf)
        states[0], states[1:][live] = values[0], 0
        for n, odds in enumerate(values[1:]):
            states[1:][live[n]] -= np.logaddexp(0, -odds)
            states[1:][live[n + 1 :]] -= np.logaddexp(0, odds)
        return states


def _advance(solver: LSODA) -> bool:
    with warnings.catch_warnings(action="ignore", category=UserWarning):  # the caller acts on it
        solver.step()
    return solver.status == "running" and not isnan(sum(solver.y.tolist()))
