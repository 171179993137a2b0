from math import inf, nan

import pytest
from zhou_examples import START, zhou

from epimodels import Outcome
from epimodels.text import Table, number


def test_a_trajectory_as_columns():
    columns = zhou().simulate([0, 1], **START).as_dict()
    assert {name: values[0] for name, values in columns.items()} == pytest.approx(
        {"time": 0, **START, "log_population": 4.605170186, "susceptible": 90, "infected": 10}
    )


def test_an_outcome_says_what_a_missing_limit_means():
    outcomes = Outcome(source=""), Outcome(periodic=True, source=""), Outcome(source="undecided")
    assert [item.describe("infected") for item in outcomes] == ["finite", "periodic", "undecided"]


def test_results_show_as_tables():
    model = zhou()
    assert "<td>theta_inf</td><td>∞</td>" in model.thresholds()._repr_html_()
    assert "<td>stable</td><td>no</td><td>yes</td>" in model.equilibria()._repr_html_()
    assert "<td>population</td><td>180</td>" in model.predict(**START)._repr_html_()
    assert "<td>time</td><td>0</td><td>7</td>" in model.simulate([0, 7], **START)._repr_html_()


def test_numbers_as_text():
    values = [-0.0, -inf, nan, 1 / 3, 1 - 2j]
    assert list(map(number, values)) == ["0", "−∞", "undefined", "0.33333", "1 − 2i"]


def test_a_table_aligns_its_text_and_escapes_its_html():
    table = Table(["a", "b"], [["r < 0\nθ", 1.0]])
    assert repr(table) == "a        b\nr < 0 θ  1"
    assert "<td>r &lt; 0<br>θ</td>" in table._repr_html_()
