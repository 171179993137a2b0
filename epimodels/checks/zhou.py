"""Zhou's two tables as printed, and random cases that reach every row, equalities included."""

from collections.abc import Mapping
from functools import partial
from math import exp, inf, tanh
from typing import cast

import numpy as np

from epimodels import rates
from epimodels.checks.cases import Case
from epimodels.checks.tables import PaperTable, Row
from epimodels.models.zhou import ZhouSIS
from epimodels.rates import RateLike
from epimodels.text import Table, number


def _draw(rng: np.random.Generator, *, feedback: bool) -> Case:
    """Draw rates of order 1, then put r, λ(0) and λ(∞) on or around the tables' boundaries."""

    def between(low: float, high: float) -> float:
        return round(float(rng.uniform(low, high)), 2)

    harmless = rng.random() < 0.15
    b = between(0.3, 1)
    alpha, epsilon = (0.0, 1.0) if harmless else (between(0.05, 0.6), between(0.3, 1))
    gamma, rho = (between(0.05, 0.6), between(0, 1)) if feedback else (0.0, 0.0)
    if not (feedback or harmless) and rng.random() < 0.1:
        epsilon, rho = 0.0, between(0, 1)  # the other way to cut the feedback: sterility
    deaths = [b + between(0.05, 0.4), b, b * epsilon - alpha, *(between(0, b) for _ in range(3))]
    d = float(rng.choice([death for death in deaths if death >= 0]))

    r, alpha_1, g = b - d, alpha + b * (1 - epsilon), gamma + b * epsilon * rho
    levels = [alpha_1 + g, alpha_1 + g - r, r]
    if 0 < r < alpha_1 - 1e-9:
        levels.append(alpha_1 * (1 + g / (alpha_1 - r)))
    levels = [level for level in levels if level > 1e-9] or [b]

    def near_a_level() -> float:
        factor = rng.choice([1, between(0.3, 0.9), between(1.1, 2.5)])
        return float(rng.choice(levels) * factor)

    low, high = 0.0, 0.0
    while high <= 1.05 * low:
        low = 0.0 if rng.random() < 0.4 else near_a_level()
        high = inf if rng.random() < 0.25 else near_a_level()
    family, contact = _contact(rng, low, high, max(levels))
    model = ZhouSIS(b=b, d=d, alpha=alpha, gamma=gamma, epsilon=epsilon, rho=rho, contact=contact)
    start = {"population": round(10 ** between(1.3, 2.7)), "prevalence": between(0.02, 0.9)}
    return Case(model, start, family)


def _contact(
    rng: np.random.Generator, low: float, high: float, size: float
) -> tuple[str, RateLike]:
    """Draw a contact rate that rises from ``low`` to ``high``, mostly around N = 100."""
    scale, exponent = round(rng.uniform(30, 300)), round(rng.uniform(0.3, 0.8), 2)
    rise = high - low
    options: dict[str, RateLike]
    if high == inf and low == 0:
        options = {
            "mass action": rates.mass_action(size / scale),
            "power": rates.power(size / scale**exponent, exponent),
        }
    elif high == inf:
        options = {
            "linear": rates.linear(low, size / scale),
            "constant + power": lambda N: low + size * (N / scale) ** exponent,
        }
    elif low == 0:
        options = {
            "Holling": rates.holling(scale / high, 1 / high),
            "Heesterbeek–Metz": rates.heesterbeek_metz(1 / high, 1 / high),
        }
    else:
        options = {
            "constant + Holling": lambda N: low + rise * N / (scale + N),
            "constant + exponential": lambda N: high - rise * exp(-N / scale),
            "constant + tanh": lambda N: low + rise * tanh(N / scale),
        }
    family = str(rng.choice(list(options)))
    return family, options[family]


def _side(value: float, level: float) -> int:
    """Return 0, 1 or 2 for a value below, at or above a level."""
    return 1 if abs(value - level) < 1e-9 else 2 * (value > level)


def _row_in_table_1(case: Case) -> int:
    m = cast(ZhouSIS, case.model)
    side = {name: _side(value, 1) for name, value in m.thresholds().items()}
    if m.r < 0:
        return 1 + (side["theta_0"] == 2)
    if m.r == 0 and m.alpha_1 == 0:
        return 3 + (m._contact(case.start["population"]) > m.feedback)
    if m.r == 0:
        return 5 + (side["theta_0"] == 2)
    if side["theta_inf"] < 2:
        return 7 + side["sigma_inf"]
    return 10 if side["psi_inf"] else 11 if side["psi_0"] == 2 else 12


def _row_in_table_2(case: Case) -> int:
    m = cast(ZhouSIS, case.model)
    small, large = _side(m._contact(0), m.alpha_1), _side(m._contact(inf), m.alpha_1)
    if m.r < 0:
        return 1 + small
    if m.r == 0:
        return 5 + small if m.alpha_1 else 4
    if large < 2:
        return 11 if large else 8 + _side(m._contact(inf), m.alpha_1 - m.r)
    return (18 - small, 15, 14 - _side(m._contact(inf), m.r))[_side(m.r, m.alpha_1)]


def parameters(examples: Mapping[int, Case]) -> Table:
    """List the parameters and the start of each row's example."""
    lines = []
    for row, case in examples.items():
        m = cast(ZhouSIS, case.model)
        contact = f"{case.family}\n{number(m._contact(0), 3)} to {number(m._contact(inf), 3)}"
        rates = (m.b, m.d, m.alpha, m.gamma, m.epsilon, m.rho)
        lines.append((row, *rates, contact, *case.start.values()))
    return Table(["Row", "b", "d", "α", "γ", "ε", "ρ", "λ", "N₀", "I₀"], lines)


def _rows(*printed: tuple[str, str]) -> dict[int, Row]:
    return {row: Row(*cells) for row, cells in enumerate(printed, start=1)}


_QUANTITIES = {"I": "prevalence", "N": "population", "X": "susceptible", "Y": "infected"}

TABLE_1 = PaperTable(
    "zhou",
    "Table 1",
    _rows(
        ("r < 0, θ₀ ≤ 1", "0, 0, 0, 0"),
        ("r < 0, θ₀ > 1", "I*(0), 0, 0, 0"),
        ("r = α₁ = 0, θ(N₀) ≤ 1", "0, N₀, N₀, 0"),
        ("r = α₁ = 0, θ(N₀) > 1", "I*(N₀), N₀, N₀S*, N₀I*"),
        ("r = 0 < α₁, θ₀ ≤ 1", "0, Nₑ, Xₑ, 0"),
        ("r = 0 < α₁, θ₀ > 1", "I*(0), 0, 0, 0"),
        ("r > 0, θ∞ ≤ 1\nσ∞ < 1", "0, ∞, ∞, 0"),
        ("r > 0, θ∞ ≤ 1\nσ∞ = 1", "0, ∞, ∞, Yₑ"),
        ("r > 0, θ∞ ≤ 1\nσ∞ > 1", "0, ∞, ∞, ∞"),
        ("r > 0, θ∞ > 1\nψ∞ ≥ 1", "I*(∞), ∞, g/lim(λ/N), ∞"),
        ("r > 0, θ∞ > 1\nψ₀ > 1 > ψ∞", "r/α₁, N*, N*S*, N*I*"),
        ("r > 0, θ∞ > 1\nψ₀ ≤ 1", "I*(0), 0, 0, 0"),
    ),
    _QUANTITIES,
    partial(_draw, feedback=True),
    _row_in_table_1,
)

TABLE_2 = PaperTable(
    "zhou",
    "Table 2",
    _rows(
        ("r < 0, λ(0) < α₁", "0, 0, 0, 0"),
        ("r < 0, λ(0) = α₁", "Iₑ, 0, 0, 0"),
        ("r < 0, λ(0) > α₁", "1, 0, 0, 0"),
        ("r = α₁ = 0", "1, N₀, 0, N₀"),
        ("r = 0 < α₁, λ(0) < α₁", "0, Nₑ, Xₑ, 0"),
        ("r = 0 < α₁, λ(0) = α₁", "Iₑ, 0, 0, 0"),
        ("r = 0 < α₁, λ(0) > α₁", "1, 0, 0, 0"),
        ("r > 0, λ(∞) < α₁ − r", "0, ∞, ∞, 0"),
        ("r > 0, λ(∞) = α₁ − r", "0, ∞, ∞, Yₑ"),
        ("r > 0, α₁ − r < λ(∞) < α₁", "0, ∞, ∞, ∞"),
        ("r > 0, λ(∞) = α₁", "Iₑ, ∞, ∞, ∞"),
        ("α₁ < r < λ(∞)", "1, ∞, 0, ∞"),
        ("α₁ < r = λ(∞)", "1, ∞, Xₑ, ∞"),
        ("α₁ < λ(∞) < r", "1, ∞, ∞, ∞"),
        ("0 < r = α₁ < λ(∞)", "1, Nₑ, 0, Yₑ"),
        ("0 < r < α₁ < λ(0)", "1, 0, 0, 0"),
        ("0 < r < α₁ = λ(0)", "Iₑ, 0, 0, 0"),
        ("0 < r < α₁\nλ(0) < α₁ < λ(∞)", "periodic"),
    ),
    _QUANTITIES,
    partial(_draw, feedback=False),
    _row_in_table_2,
)
