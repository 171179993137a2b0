"""Delay models that several test files share."""

import epimodels as em

START = {"population": 150, "prevalence": 0.02}


def recruitment(**changes):
    usual = {"A": 10, "d": 0.05, "epsilon": 0.1, "contact": 1.2, "period": 2}
    return em.RecruitmentSIS(**usual | changes)


def logistic(**changes):
    """K = 1000, with both rates depending on N."""
    rates = {"birth": em.rates.linear(0.5, -1e-4), "death": em.rates.linear(0.2, 2e-4)}
    return em.LogisticSIS(**rates | {"epsilon": 0.4, "contact": 1.6, "period": 2} | changes)
