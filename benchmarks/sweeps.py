"""`sweep` against a loop of `solve_ivp`."""

import warnings
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import product
from math import exp, log

import numpy as np
from scipy.integrate import solve_ivp
from scipy.special import expit, logit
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


def loop(derivative, first: list[float], atol: float) -> np.ndarray:
    found = np.full((2500, 2, len(TIMES)), np.nan)
    options = {"method": "LSODA", "t_eval": TIMES, "rtol": 1e-8, "atol": atol}
    for row, values in zip(found, product(*OVER.values()), strict=True):
        with warnings.catch_warnings(action="ignore"):  # failures are counted instead
            run = solve_ivp(derivative, (0, 200), first, args=values, **options)
        if run.success:
            row[:] = run.y
    return found.reshape(50, 50, 2, -1)


def plain_loop(contact) -> np.ndarray:
    """Solve the paper's (2.2), with relative error control only."""

    def derivative(_, state, d, alpha):
        N, I = state
        return [(0.5 - d - alpha * I) * N, (contact(N) - alpha) * I * (1 - I) - 0.7 * I]

    return loop(derivative, list(START.values()), atol=1e-300)


def loop_in_logarithms(contact) -> np.ndarray:
    """Solve for log N and the log-odds: the quickest loop that we could write."""

    def derivative(_, state, d, alpha):
        size, odds = exp(min(state[0], 300)), exp(min(state[1], 300))
        return [0.5 - d - alpha * odds / (1 + odds), contact(size) - alpha - 0.7 * (1 + odds)]

    logs = loop(derivative, [log(START["population"]), logit(START["prevalence"])], atol=1e-8)
    return np.stack([np.exp(logs[:, :, 0]), expit(logs[:, :, 1])], axis=2)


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
        contest = {
            "`sweep`": (ours, np.stack([runs.population, runs.prevalence], axis=2)),
            "plain loop": timed(partial(plain_loop, contact), repeats=1),
            "loop in logarithms": timed(partial(loop_in_logarithms, contact), repeats=1),
        }
        for solver, (took, found) in contest.items():
            failed = np.isnan(found[..., 0, 0]).sum()
            accuracy = f"{error(model, found):.0e}" + (f"; {failed} runs fail" if failed else "")
            rows.append([name, solver, f"{took:.3g} s", f"{took / ours:.0f}×", accuracy])
    header = ["Contact rate", "Solver", "Time", "Against ours", "Error"]
    yield Result("A 50 × 50 sweep of Zhou's model", header, rows)
