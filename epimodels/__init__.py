"""Epidemic models in which the size of the population can change."""

from epimodels import rates
from epimodels.models.zhou import ZhouSIS
from epimodels.rates import Rate
from epimodels.results import Equilibrium, Outcome, Trajectory

__all__ = ["Equilibrium", "Outcome", "Rate", "Trajectory", "ZhouSIS", "rates"]
