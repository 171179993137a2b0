"""The colours of every figure, by name: one colour for each quantity and each regime.

The hues extend Okabe and Ito's set, in shades for a light page and for a dark one. The regimes stay
apart under simulated red-green colour blindness.
"""

from typing import NamedTuple


class Shades(NamedTuple):
    """One colour, as drawn on a light page and on a dark one."""

    light: str
    dark: str


_INK = Shades("#22272e", "#e3e7ec")
_GREY = Shades("#687280", "#9aa4b1")
_BLUE = Shades("#0072b2", "#56b4e9")
_SKY = Shades("#56b4e9", "#a3dcff")
_GREEN = Shades("#009e73", "#22b98f")
_FOREST = Shades("#126542", "#3a9e5b")
_AMBER = Shades("#c98500", "#f0b030")
_ORANGE = Shades("#db9600", "#f0b030")
_VERMILION = Shades("#d55e00", "#ee6c30")
_PURPLE = Shades("#c372a5", "#e59bc6")
_YELLOW = Shades("#c2c050", "#f0ec80")
_WINE = Shades("#871d59", "#b43c6b")
_INDIGO = Shades("#4b3a9e", "#8a7cee")
_SILVER = Shades("#b6b8bc", "#e0e0e0")

SERIES = {
    "population": _BLUE,
    "prevalence": _VERMILION,
    "susceptible": _GREEN,
    "infected": _VERMILION,
    "vaccinated": _PURPLE,
    "removed": _INDIGO,
    "first": _BLUE,
    "second": _AMBER,
    "third": _PURPLE,
}

IN_TURN = ("first", "second", "third", "ink", "muted")  # for curves with no colour of their own

REGIMES = {
    "disease-free": _SKY,
    "endemic growth": _ORANGE,
    "regulated": _GREEN,
    "extinct": _VERMILION,
    "periodic": _PURPLE,
    "all infected": _WINE,
    "hidden growth": _YELLOW,
    "endemic": _FOREST,
    "undecided": _SILVER,
}

COLOURS = {"ink": _INK, "muted": _GREY, **SERIES, **REGIMES}


def check_colour(name: object, argument: str = "colour") -> None:
    """Raise a ValueError unless `name` is in the palette."""
    if not isinstance(name, str) or name not in COLOURS:
        raise ValueError(f"{argument} must be one of {', '.join(COLOURS)}; got {name!r}")


def css_variables(*, dark: bool) -> str:
    """The palette as CSS declarations, such as ``--epi-endemic-growth:#c98500``."""
    return ";".join(
        f"--epi-{name.replace(' ', '-')}:{shades.dark if dark else shades.light}"
        for name, shades in COLOURS.items()
    )
