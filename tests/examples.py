"""One example of each model, and what the property-based tests draw."""

from dataclasses import fields

import delay_examples
import zhou_examples
from hypothesis import strategies as st

import epimodels as em

MODELS = {
    "zhou": zhou_examples.zhou(),
    "pugliese": em.PuglieseSI(
        a=0.3, mu=0.05, delta=0.3, p=0.5, sigma=0.01, mortality=em.rates.linear(0.1, 1e-3), v=0.1
    ),
    "razvan": em.RazvanSIRS(
        **{"b0": 0.5, "b1": 0.3, "b2": 0.4, "beta1": 0.1, "beta2": 0.05, "d": 0.2},
        **{"epsilon1": 0.2, "epsilon2": 0.1, "alpha": 0.3, "gamma": 0.2, "contact": 2},
    ),
    "recruitment": delay_examples.recruitment(),
    "logistic": delay_examples.logistic(),
}
START = {"population": 100, "prevalence": 0.1}


def parameters(model):
    return [field.name for field in fields(model)]


def rate(low=0.05, high=2):
    return st.integers(round(100 * low), round(100 * high)).map(lambda k: k / 100)


def rate_or_zero():
    return st.just(0.0) | rate()


fraction = st.sampled_from([0, 0.2, 0.5, 0.9, 1])


@st.composite
def in_any_units(draw, name):
    """Draw a model, as a function of how many times faster and larger it is to be made."""
    x = [draw(rate()) for _ in range(4)]
    y = [draw(rate_or_zero()) for _ in range(10)]
    p, q, contact = draw(fraction), draw(fraction), draw(rate(0.1, 6))

    def make(speed=1.0, size=1.0):
        a, b, c, _ = (speed * value for value in x)
        z, spread = [speed * value for value in y], speed * contact
        if name == "zhou":
            saturating = em.rates.holling(50 * size / spread, 1 / spread)
            return em.ZhouSIS(b=a, d=b, alpha=z[0], gamma=c, epsilon=p, rho=q, contact=saturating)
        if name == "pugliese":
            rates = {"sigma": spread / 100 / size, "mortality": em.rates.linear(a, b / 200 / size)}
            return em.PuglieseSI(a=a + b, mu=c, delta=p, p=q, v=z[0], gamma=z[1], **rates)
        if name == "razvan":
            names = parameters(em.RazvanSIRS)
            return em.RazvanSIRS(**dict(zip(names, [a, *z[:9], spread], strict=True)))
        shared = {"epsilon": z[0], "contact": spread, "period": x[3] / speed}
        if name == "recruitment":
            return em.RecruitmentSIS(A=100 * size * a, d=b, **shared)
        birth = em.rates.linear(a + b, -p * b / 500 / size)
        return em.LogisticSIS(birth=birth, death=em.rates.linear(a, b / 500 / size), **shared)

    return make
