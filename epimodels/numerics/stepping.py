"""LSODA, one step at a time. It chooses its steps without seeing the times asked for."""

import warnings
from collections.abc import Callable, Iterator
from itertools import islice
from math import inf, isnan
from typing import Any

import numpy as np
from scipy.integrate import LSODA

from epimodels.numerics import Array, SolverError

_RESTARTS = 20


def steps(
    derivative: Callable[[float, Array], Any], state: Array, step: float, **options: Any
) -> Iterator[LSODA]:
    """Yield the solver after each of its steps from t = 0, of which the first has length ``step``.

    After a long, quiet stretch LSODA can fail to shrink its step fast enough for what follows.
    It is then restarted from the last good point.
    """
    time = 0.0
    for _ in range(_RESTARTS):
        solver = LSODA(derivative, time, state, inf, step, **options)
        while _advance(solver):
            time, state = solver.t, solver.y
            yield solver
        step = max(1e-10 * time, step / 100)
    raise SolverError(f"the integration broke down at t = {time:g}")


def jacobian_of(derivative: Callable[[float, Array], Any]) -> Callable[[float, Array], Array]:
    """Return a Jacobian by differences. LSODA's own is all noise in an unknown that rests at 0."""

    def differences(time: float, state: Array) -> Array:
        gaps = 1e-7 + 1e-12 * np.abs(state)
        nudged = np.array([derivative(time, moved) for moved in state + np.diag(gaps)])
        return np.asarray((nudged - derivative(time, state)).T / gaps)

    return differences


def read(solvers: Iterator[LSODA], times: Array, budget: int) -> Array:
    """Return the unknowns, one a row, at ordered positive times, within ``budget`` steps."""
    done, pieces = 0, []
    for solver in islice(solvers, budget):
        if solver.t >= times[done]:
            reached = int(np.searchsorted(times, solver.t, side="right"))
            pieces.append(solver.dense_output()(times[done:reached]))
            if (done := reached) == len(times):
                return np.hstack(pieces)
    raise SolverError(
        f"times run to {times[-1]:g}, but {budget:,} steps reached only t = {solver.t:g}"
    )


def _advance(solver: LSODA) -> bool:
    with warnings.catch_warnings(action="ignore", category=UserWarning):  # the caller acts on it
        solver.step()
    return solver.status == "running" and not isnan(solver.y.sum())
