"""`sweep` against a loop of `solve_ivp`."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np
from scipy.integrate import solve_ivp
from timing import Result, timed

import epimodels as em

TIMES = np.linspace(0, 200, 201)
OVER = {"d": np.linspace(0.05, 0.6, 50), "alpha": np.linspace(0.05, 1, 50)}
START = {"population": 100, "prevalence": 0.01}
CONTACTS = {
    "constant": lambda N: 2.0,
    "saturating": lambda N: N / (30 + 0.4 * N),
    "mass action (stiff)": lambda N: 0.01 * N,
}


def host(contact) -> em.ZhouSIS:
    return em.ZhouSIS(b=0.5, d=0.3, alpha=0.4, gamma=0.2, epsilon=1, rho=1, contact=contact)


def loop(contact) -> np.ndarray:
    """Solve the paper's equations for the prevalence and N. Relative error control only."""

    def derivative(_, state, d, alpha):
        N, I = state
        return [(0.5 - d - alpha * I) * N, (contact(N) - alpha) * I * (1 - I) - 0.7 * I]

    options = {"method": "LSODA", "t_eval": TIMES, "rtol": 1e-8, "atol": 1e-300}
    runs = [
        solve_ivp(derivative, (0, 200), list(START.values()), args=values, **options)
        for values in product(*OVER.values())
    ]
    whole = [run.y if run.success else np.full((2, len(TIMES)), np.nan) for run in runs]
    return np.reshape(whole, (50, 50, 2, -1))


def error(model: em.ZhouSIS, found: np.ndarray) -> float:
    """Return the largest relative error of N or the prevalence, at 100 of the cells."""
    errors = []
    for i, j in product(range(2, 50, 5), repeat=2):
        run = replace(model, d=OVER["d"][i], alpha=OVER["alpha"][j]).simulate(TIMES, **START)
        errors.append(np.abs(found[i, j] / [run.population, run.prevalence] - 1).max())
    return np.nanmax(errors)


def results() -> Iterator[Result]:
    rows = []
    for name, contact in CONTACTS.items():
        model = host(contact)
        ours, runs = timed(partial(em.sweep, model, TIMES, over=OVER, progress=False, **START))
        theirs, looped = timed(partial(loop, contact), repeats=1)
        swept = np.stack([runs.population, runs.prevalence], axis=2)
        failed = np.isnan(looped[..., 0, 0]).sum()
        rows.append(
            [
                name,
                f"{ours:.2f} s",
                f"{theirs / ours:.0f}×",
                f"{error(model, swept):.0e}",
                f"{error(model, looped):.0e}" + (f", and {failed} runs fail" if failed else ""),
            ]
        )
    header = ["Contact rate", "Sweep", "The loop takes", "Sweep's error", "Loop's error"]
    yield Result("A 50 × 50 sweep of Zhou's model", header, rows)
