"""How the book tests the papers' claims. It serves the chapters, and is not public API."""

from epimodels.checks.cases import Case, agreement, compare
from epimodels.checks.verdicts import Evidence, check, computed, identity, simulated

__all__ = ["Case", "Evidence", "agreement", "check", "compare", "computed", "identity", "simulated"]
