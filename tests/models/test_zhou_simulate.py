"""`simulate` against closed forms, a conserved quantity and a second solver."""

from math import log, sqrt

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from scipy.integrate import solve_ivp
from zhou_examples import START, counts_derivative, without_feedback, zhou

import epimodels as em
from epimodels.numerics import flows


def assert_close(run, log_population, prevalence):
    assert_allclose(run.log_population, log_population, rtol=0, atol=1e-6)
    assert_allclose(run.prevalence, prevalence, rtol=1e-6)


def logistic(m, times, population, prevalence):
    """With a constant λ, I' = growth I − crowding I², and (log N)' = r − α₁I."""
    loss = m.alpha + m.b * (1 - m.epsilon)
    crowding = m.contact - loss
    growth = crowding - m.gamma - m.b * m.epsilon * m.rho
    share = crowding * prevalence / growth
    log_denominator = growth * times + np.log(share + (1 - share) * np.exp(-growth * times))
    log_population = log(population) + (m.b - m.d) * times - loss / crowding * log_denominator
    return log_population, np.exp(log(prevalence) + growth * times - log_denominator)


@pytest.mark.parametrize(("d", "count"), [(0.9, 0), (0, np.inf)])
def test_population_far_outside_the_float_range(d, count):
    model, times = zhou(d=d, epsilon=0.8, rho=0.6, contact=2), np.linspace(0, 20_000, 81)
    run = model.simulate(times, **START)
    assert_close(run, *logistic(model, times, **START))
    assert abs(run.log_population[-1]) > 2000
    assert run.population[-1] == run.infected[-1] == count


@pytest.mark.parametrize("prevalence", [1e-15, 1e-200, 0.5, 1])
def test_outbreak_from_any_prevalence(prevalence):
    model, times = zhou(contact=3), np.linspace(0, 300, 301)
    run = model.simulate(times, population=1e15, prevalence=prevalence)
    assert_close(run, *logistic(model, times, 1e15, prevalence))


def test_mass_action_with_the_infected_past_1e40():
    model, times = zhou(alpha=0.05), np.linspace(0, 700, 15)

    def derivative(_, logs):
        return counts_derivative(model, lambda N: 0.01 * N, *np.exp(logs)) / np.exp(logs)

    # By t = 100, X/N is below 1e-6. The equation for N then gives the rest, with X = g/β = 70.
    X, Y = np.exp(
        solve_ivp(derivative, (0, 100), np.log([90, 10]), "Radau", rtol=1e-10, atol=1e-10).y[:, -1]
    )
    late = times >= 100
    expected = log(X + Y + 0.05 * 70 / 0.15) + 0.15 * (times[late] - 100)
    run = model.simulate(times, **START)
    assert run.infected[-1] > 1e40
    assert_allclose(run.log_population[late], expected, rtol=0, atol=1e-6)
    assert_allclose(run.susceptible[times >= 200], 70, rtol=1e-6)


def test_mass_action_keeps_its_susceptibles_when_the_population_overflows():
    run = zhou(alpha=0.05).simulate([10_000, 20_000], **START)
    assert np.diff(run.log_population) == pytest.approx(1500, abs=1e-6)
    assert_allclose(run.susceptible, 70, rtol=1e-6)


def test_dwindling_susceptibles_track_their_balance_however_stiff_it_is():
    """Once λ dwarfs every other rate, X = gN/λ(N)."""
    run = zhou(alpha=0.05, contact=em.rates.power(1e-3, 1.5)).simulate([300, 3000], **START)
    assert_allclose(run.susceptible, 0.7 / (1e-3 * np.sqrt(run.population)), rtol=1e-6)


def test_two_hundred_turns_of_the_centre_keep_the_first_integral():
    run = without_feedback().simulate(np.linspace(0, 4200, 20_000), population=160, prevalence=0.25)
    N, I = run.population, run.prevalence
    integral = 0.01 * N - 0.8 * np.log(N) - 0.2 * np.log(I) - 0.6 * np.log(1 - I)
    assert np.count_nonzero((N[:-1] < 80) & (N[1:] >= 80)) >= 200
    assert np.ptp(integral) < 1e-6


@pytest.mark.parametrize(
    ("model", "prevalence", "rate"), [(zhou(), 0, 0.2), (without_feedback(), 1, -0.6)]
)
def test_a_compartment_that_nothing_feeds_stays_empty(model, prevalence, rate):
    times = np.linspace(0, 10_000, 11)
    run = model.simulate(times, population=100, prevalence=prevalence)
    assert_array_equal(run.prevalence, prevalence)
    assert_close(run, log(100) + rate * times, prevalence)


def test_results_do_not_depend_on_the_output_grid():
    fine = zhou().simulate(np.arange(0, 201) / 4, **START)
    for times in ([50], [0, 0, 3, 3, 50], [0.25, 7]):
        run, same = zhou().simulate(times, **START), np.searchsorted(fine.time, times)
        assert_allclose(run.log_population, fine.log_population[same], rtol=1e-14)
        assert_allclose(run.prevalence, fine.prevalence[same], rtol=1e-14)


rates, fractions = st.floats(0, 1).map(lambda x: round(x, 3)), st.sampled_from([0, 0.3, 0.9, 1])
contacts = [em.rates.holling(30, 0.4), em.rates.power(0.1, 0.6), lambda N: 0.2 + sqrt(N) / 20]
models = st.builds(
    em.ZhouSIS,
    **dict.fromkeys(["b", "d", "alpha", "gamma"], rates),
    epsilon=fractions,
    rho=fractions,
    contact=st.sampled_from(contacts),
)


@settings(max_examples=40)
@given(models, st.floats(0.01, 0.99))
def test_mild_runs_match_a_plain_solution_of_the_counts(model, prevalence):
    times = np.linspace(0, 5, 6)
    X, Y = solve_ivp(
        lambda _, counts: counts_derivative(model, model.contact, *counts),
        (0, 5),
        [100 * (1 - prevalence), 100 * prevalence],
        "DOP853",
        times,
        rtol=1e-11,
        atol=1e-30,
    ).y
    run = model.simulate(times, population=100, prevalence=prevalence)
    assert_allclose([run.susceptible, run.infected], [X, Y], rtol=1e-7)


@settings(max_examples=15)
@given(st.integers(-30, 30), st.integers(-100, 100))
def test_the_units_of_time_and_of_population_do_not_matter(time_power, size_power):
    speed, size, times = 10.0**time_power, 10.0**size_power, np.array([1, 10, 100])
    scaled = {name: getattr(zhou(), name) * speed for name in ("b", "d", "alpha", "gamma")}
    model = zhou(**scaled, contact=em.rates.mass_action(0.01 * speed / size))
    run = model.simulate(times / speed, population=100 * size, prevalence=0.1)
    usual = zhou().simulate(times, **START)
    assert_close(run, usual.log_population + log(size), usual.prevalence)


def test_a_run_that_cannot_finish_raises(monkeypatch):
    monkeypatch.setattr(flows, "MAX_STEPS", 100)
    with pytest.raises(RuntimeError, match="times run to 1000, but 100 steps reached only"):
        without_feedback().simulate([1, 1000], **START)
