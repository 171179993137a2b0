"""Models that several test files share, and equation (2.1) written out apart from the package."""

import epimodels as em

START = {"population": 100, "prevalence": 0.1}


def zhou(**changes):
    """By default a regulated population: I* = 1/2 and N* = 180."""
    values = {"b": 0.5, "d": 0.3, "alpha": 0.4, "gamma": 0.2, "epsilon": 1, "rho": 1}
    return em.ZhouSIS(**{**values, "contact": em.rates.mass_action(0.01), **changes})


def without_feedback(**changes):
    """By default a centre at I* = 1/4 and N* = 80."""
    return zhou(**{"alpha": 0.8, "gamma": 0, "rho": 0, **changes})


def counts_derivative(m, contact, X, Y):
    incidence = contact(X + Y) * X * Y / (X + Y)
    return [
        m.b * (X + m.rho * m.epsilon * Y) - incidence - m.d * X + m.gamma * Y,
        incidence + m.b * m.epsilon * (1 - m.rho) * Y - (m.gamma + m.alpha + m.d) * Y,
    ]
