"""Many runs of a `Flow` at once, as one banded system, so that NumPy does the work of a loop.

The unknowns are those of `FlowRun`. LSODA bounds the largest error in a step, so each member is
held to the tolerance. For speed the shares and rates are formed as plain numbers, and cut off where
they would overflow. A member that goes so far is left unsolved, for its own `FlowRun`.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from math import log
from typing import Any

import numpy as np

from epimodels.numerics import Array, SolverError, stepping
from epimodels.numerics.curves import Curve
from epimodels.numerics.flows import STIFFNESS, FlowRun, states_from

# Errors add up from step to step. So a stack that needs many starts again at a finer tolerance,
# and one that needs still more is split.
QUICK = 1e-8, 1500  # a tolerance, and the steps allowed at it
CAREFUL = 1e-11, 50_000
_SIZE = 850  # members of a stack; more would force too many of their steps on each other
_FEWEST = 4
_EXTREME = 340  # the product of two odds this large is still a float
_FASTEST = 1e120  # the largest coupling, relative to the linear flows

Equations = Callable[[Array, Array, float, Array], None]  # fills its last argument


def solve_together(runs: Sequence[FlowRun], times: Array) -> Iterator[tuple[int, Array]]:
    """Yield the index and the states of each run that a stack can solve, in no set order."""
    groups = defaultdict(list)
    for index, run in enumerate(runs):
        # The equations below have x₁ and x₀ occupied, and x₁ fed by the coupling alone.
        if run.live[:2] == [1, 0] and not run.flow.matrix[1, ::2].any():
            groups[len(run.live)].append(index)
    later = times[times > 0]
    for members in groups.values() if later.size else ():
        # Members whose infectives multiply alike turn stiff alike, and can share their steps.
        members.sort(key=lambda index: sum(runs[index].flow.matrix[:, 1].tolist()))
        pending = np.array_split(members, -(-len(members) // _SIZE))
        while pending:
            if len(indices := pending.pop().tolist()) < _FEWEST:
                continue
            try:
                states, tame = _Stack([runs[index] for index in indices]).at(later)
            except (SolverError, ArithmeticError, ValueError):
                pending += np.array_split(indices, 8)
                continue
            starts = np.array([runs[index].start for index in indices])[..., None]
            states = np.concatenate([starts.repeat(len(times) - len(later), -1), states], -1)
            yield from ((index, states[k]) for k, index in enumerate(indices) if tame[k])


class _Stack:
    """Runs in which the same compartments are occupied."""

    def __init__(self, runs: Sequence[FlowRun]) -> None:
        self._runs, self._live = runs, runs[0].live
        matrices = np.array([run.flow.matrix for run in runs])
        self._matrix = matrices[:, self._live][:, :, self._live].transpose(1, 2, 0).copy()

    def at(self, times: Array) -> tuple[Array, Any]:
        """Return the states, one member after another, and which members stayed in range."""
        try:
            return self._solve(times, *QUICK)
        except SolverError:
            return self._solve(times, *CAREFUL)

    def _solve(self, times: Array, tolerance: float, budget: int) -> tuple[Array, Any]:
        runs, count = self._runs, len(self._live)
        first = np.array([run.first for run in runs])
        highest, lowest = first.ravel().copy(), first.ravel().copy()

        def watched() -> Iterator[Any]:
            band, step = count - 1, min(run.first_step for run in runs)
            options = {"rtol": 1e-13, "atol": tolerance, "lband": band, "uband": band}
            for solver in stepping.steps(self._derivative(), first.ravel(), step, **options):
                np.maximum(highest, solver.y, out=highest)
                np.minimum(lowest, solver.y, out=lowest)
                yield solver

        with np.errstate(all="ignore"):
            values = stepping.read(watched(), times, budget).reshape(len(runs), count, -1)
        states = states_from(values.swapaxes(0, 1), self._live, len(runs[0].start))
        # Cutting off the odds is harmless where they enter no inflow.
        tops, bottoms = highest.reshape(-1, count).T, lowest.reshape(-1, count).T
        unfed = count == 2 and self._matrix[1, 0] == 0
        tame: Any = (tops[1:] < _EXTREME).all(axis=0) | unfed
        tame &= (bottoms[2:] > -_EXTREME).all(axis=0)
        for k in np.flatnonzero(tame).tolist():
            tame[k] = runs[k].flow.coupling.log(tops[0, k]) < log(_FASTEST * runs[k].slow)
        return states.swapaxes(0, 1), tame

    def _derivative(self) -> Callable[[float, Array], Array]:
        runs, count = self._runs, len(self._live)
        coupling = _together([run.flow.coupling for run in runs])
        drain = _together([run.flow.drain for run in runs if run.flow.drain])
        slow, instant = max(run.slow for run in runs), min(run.instant for run in runs)
        equations = (_two_compartments if count == 2 else _three_compartments)(self._matrix)

        def derivative(time: float, state: Array) -> Array:
            log_size, slopes = state[::count], np.empty(len(state))
            contact = np.minimum(coupling(log_size), _FASTEST * slow)
            limit = STIFFNESS * (slow + 1 / (time + instant))  # for the brake of `FlowRun`
            equations(state, contact, limit, slopes)
            if runs[0].flow.drain:
                slopes[::count] -= drain(log_size)
            return slopes

        return derivative


def _two_compartments(matrix: Array) -> Equations:
    """Return the equations of log N and log(x₁/x₀). The matrix has x₁ first."""
    (own_1, _), (feed, own_0) = matrix
    lead, loss = own_1 - own_0, own_1 + feed - own_0

    def equations(state: Array, contact: Array, limit: float, slopes: Array) -> None:
        odds = np.exp(np.minimum(state[1::2], _EXTREME))
        share = odds / (1 + odds)
        slopes[::2] = own_0 + loss * share
        slopes[1::2] = (lead + contact - feed * odds) * (limit / np.maximum(contact * share, limit))

    return equations


def _three_compartments(matrix: Array) -> Equations:
    """Likewise for log N, log(x₁/(x₀ + x₂)) and log(x₀/x₂)."""
    totals = matrix.sum(axis=0)

    def equations(state: Array, contact: Array, limit: float, slopes: Array) -> None:
        outer, inner = (np.exp(np.minimum(state[k::3], _EXTREME)) for k in (1, 2))
        last = 1 / ((1 + outer) * (1 + inner))
        shares = np.array([outer / (1 + outer), inner * last, last])
        rate_0, rate_2 = (matrix[1:] * shares).sum(axis=1) / shares[1:]
        force = contact * shares[0]
        gap = (rate_0 - force) * (limit / np.maximum(force, limit)) - rate_2
        slopes[::3] = (totals * shares).sum(axis=0)
        slopes[1::3] = matrix[0, 0] + contact * shares[1] - rate_2 - gap * inner / (1 + inner)
        slopes[2::3] = gap

    return equations


def _together(curves: Sequence[Curve]) -> Callable[[Array], Array]:
    """Return a function that evaluates each member's curve at its own log N."""
    members = defaultdict(list)
    for index, curve in enumerate(curves):
        if not curve.constant:
            members[curve].append(index)
    if [len(indices) for indices in members.values()] == [len(curves)]:
        return curves[0].at_logs
    levels = np.array([curve.highest if curve.constant else 0 for curve in curves], dtype=float)
    groups = [(curve, np.array(at)) for curve, at in members.items() if len(at) >= _FEWEST]
    singles = [(curve.log, k) for curve, at in members.items() if len(at) < _FEWEST for k in at]
    alone = [index for _, index in singles]

    def evaluate(log_sizes: Array) -> Array:
        values = levels.copy()
        for curve, indices in groups:
            values[indices] = curve.at_logs(log_sizes[indices])
        if singles:
            sizes = log_sizes.tolist()
            values[alone] = np.exp([log_value(sizes[index]) for log_value, index in singles])
        return values

    return evaluate
