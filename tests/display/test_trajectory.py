import sys

import numpy as np
import pytest
from matplotlib import pyplot
from numpy.testing import assert_allclose
from zhou_examples import START, zhou


@pytest.fixture(autouse=True)
def headless():
    pyplot.switch_backend("agg")
    yield
    pyplot.close("all")


def test_counts_and_prevalence_are_drawn():
    run = zhou().simulate(range(20), **START)
    counts, prevalence = run.plot().axes
    assert [line.get_label() for line in counts.lines] == ["population", "susceptible", "infected"]
    for line in counts.lines:
        assert_allclose(line.get_ydata(), getattr(run, line.get_label()))
    assert_allclose(prevalence.lines[0].get_ydata(), run.prevalence)


def test_counts_that_overflow_are_drawn_as_logarithms():
    counts, _ = zhou().simulate([0, 10_000], population=100, prevalence=0).plot().axes
    assert counts.get_ylabel() == "log₁₀ of the count"
    assert_allclose(counts.lines[0].get_ydata(), [2, 2 + 2000 / np.log(10)])


def test_without_matplotlib_the_error_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    with pytest.raises(ImportError, match="pip install matplotlib"):
        zhou().simulate([0], **START).plot()
