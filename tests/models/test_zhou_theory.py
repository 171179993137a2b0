"""Thresholds, equilibria and predictions against hand values and SymPy; errors; display."""

import dataclasses
import pickle
from math import exp, inf, log, nan, sin, sqrt

import numpy as np
import pytest
import sympy
from zhou_examples import START, counts_derivative, without_feedback, zhou

import epimodels as em
from epimodels.rates import linear, mass_action, power


def test_thresholds_by_hand():
    # bε(1 − ρ) = 0.1, r = 0.2, α₁ = 0.5, and λ rises from 1 to 3.
    model = zhou(epsilon=0.8, rho=0.75, contact=lambda N: 1 + 2 * N / (50 + N))
    assert model.thresholds() == pytest.approx(
        {
            "theta_0": 1.1 / 1.1,
            "theta_inf": 3.1 / 1.1,
            "sigma_0": 1.1 / 0.9,
            "sigma_inf": 3.1 / 0.9,
            "psi_0": 0.4 + 0.8,
            "psi_inf": 0.4 + 0.8 / 3,
        }
    )


def test_thresholds_of_mass_action_reach_zero_and_infinity():
    assert list(zhou().thresholds().values()) == pytest.approx([0, inf, 0, inf, inf, 0.5])


@pytest.mark.parametrize(
    ("model", "contact", "stable"),
    [
        (zhou(), lambda N: N / 100, {"trivial": False, "endemic": True}),
        (zhou(d=0.7), lambda N: N / 100, {"trivial": True}),
        (without_feedback(), lambda N: N / 100, {"trivial": False, "endemic": None}),
        (zhou(contact=3), lambda N: 3, {"trivial": False, "extinction": True}),
        (
            zhou(epsilon=0.8, rho=0.75, contact=lambda N: 1.2 + N / (50 + N)),
            lambda N: 1.2 + N / (50 + N),
            {"trivial": False, "extinction": False, "endemic": True},
        ),
    ],
)
def test_equilibria_rest_and_have_the_eigenvalues_of_a_symbolic_jacobian(model, contact, stable):
    I, N = sympy.symbols("I N")
    dX, dY = counts_derivative(model, contact, N * (1 - I), N * I)
    field = sympy.Matrix([(dY - I * (dX + dY)) / N, dX + dY])
    field = field.applyfunc(lambda entry: sympy.cancel(sympy.nsimplify(entry, rational=True)))
    points = model.equilibria()
    assert {name: point.stable for name, point in points.items()} == stable
    for point in points.values():
        state = {I: point.prevalence, N: point.population}
        assert np.array(field.subs(state), float) == pytest.approx(0, abs=1e-11)
        roots = np.linalg.eigvals(np.array(field.jacobian([I, N]).subs(state), float))
        assert point.roots == pytest.approx(np.sort(roots)[::-1], abs=1e-9)
        assert point.infected == pytest.approx(point.population * point.prevalence)


def test_an_equality_is_seen_through_rounding_error_but_a_near_miss_is_not():
    def source(alpha):
        return without_feedback(b=0.3, d=0.1, alpha=alpha).predict(**START).source

    for alpha, row in [(0.2 - 1e-9, 12), (0.2, 15), (0.2 + 1e-9, 18)]:
        assert source(alpha).startswith(f"Table 2, row {row} ")


def test_susceptibles_are_counted_where_the_prevalence_rounds_to_one():
    outcome = zhou(d=0.5, alpha=0).predict(population=1e60, prevalence=0.1)
    assert outcome.susceptible == pytest.approx(0.7 / 0.01)


def test_predictions_say_when_the_hypotheses_fail():
    assert "outside the paper's hypotheses" in zhou(contact=3).predict(**START).source
    assert not zhou(contact=lambda N: min(N / 100, 1.8)).predict(**START).decided


def test_an_equilibrium_beyond_the_float_range_is_an_error():
    with pytest.raises(RuntimeError, match="outside 1e-300 to 1e300"):
        zhou(contact=power(1e-6, 0.01)).equilibria()


@pytest.mark.parametrize("contact", [lambda N: 0.1 * sqrt(N), em.Rate(lambda N: 0.1 * N**0.5)])
def test_a_callable_gives_what_its_family_gives(contact):
    own, family = zhou(contact=contact), zhou(contact=power(0.1, 0.5))
    assert own.thresholds() == family.thresholds()
    assert own.predict(**START).population == pytest.approx(18**2)


@pytest.mark.parametrize("name", ["b", "d", "alpha", "gamma", "epsilon", "rho", "contact"])
@pytest.mark.parametrize(
    ("value", "error"),
    [(-0.1, ValueError), (nan, ValueError), (inf, ValueError), ("1", TypeError), (None, TypeError)],
)
def test_a_bad_parameter_is_named(name, value, error):
    with pytest.raises(error, match=rf"^{name} must .*got '?{value}"):
        zhou(**{name: value})


@pytest.mark.parametrize(
    ("contact", "error", "message"),
    [
        (0, ValueError, "contact must be positive"),
        (lambda N: max(N - 5, 0), ValueError, "contact must be positive"),
        (linear(2, -0.01), ValueError, "contact must never fall"),
        (lambda N: 2 + sin(N), ValueError, "contact must never fall"),
        (lambda N: N - 1, ValueError, "contact must be finite and not negative"),
        (lambda N: nan, ValueError, "contact must be finite"),
        (lambda N: None, TypeError, "contact must return one real number"),
        (lambda N: [N, N], TypeError, "contact must return one real number"),
        (lambda N, t: N, TypeError, "contact fails at N = 1"),
        (lambda N: 2 - 1 / log(3 + N), ValueError, r"of contact .* Rate\(function, at_infinity="),
        (em.Rate(lambda N: 2 - exp(-N), at_zero=0), ValueError, "contact was given at_zero=0"),
    ],
)
def test_a_contact_rate_that_breaks_the_assumptions_is_named(contact, error, message):
    with pytest.raises(error, match=message):
        zhou(contact=contact)


@pytest.mark.parametrize(
    ("name", "value"),
    [("population", 0), ("population", inf), ("prevalence", -0.1), ("prevalence", 5)],
)
def test_a_bad_start_is_named(name, value):
    model = zhou()
    for method in (model.predict, model.observe, lambda **start: model.simulate([1], **start)):
        with pytest.raises(ValueError, match=f"^{name} must .*got {value}"):
            method(**{**START, name: value})


def test_models_are_frozen_values():
    model = zhou()
    assert pickle.loads(pickle.dumps(model)) == model
    changed = dataclasses.replace(model, contact=mass_action(0.02))
    assert changed.predict(**START).population == pytest.approx(90)
    with pytest.raises(dataclasses.FrozenInstanceError):
        model.b = 1


def test_a_model_shows_its_equations_and_values():
    latex = zhou()._repr_latex_()
    assert all(part in latex for part in ("X' &=", r"\alpha = 0.4", r"\lambda(N) = 0.01 N"))
    assert "a given function" in zhou(contact=sqrt)._repr_latex_()
