"""The colours of every figure, by name: one colour for each quantity and each regime.

The hues are Okabe and Ito's colour-blind-safe set, with two shades each: one for a light page and
one for a dark page.
"""

from typing import NamedTuple


class Shades(NamedTuple):
    """One colour, as drawn on a light page and on a dark one."""

    light: str
    dark: str


_INK = Shades("#22272e", "#e3e7ec")
_GREY = Shades("#687280", "#9aa4b1")
_BLUE = Shades("#0072b2", "#4a9fe0")
_SKY = Shades("#3a9bd5", "#a3dcff")
_GREEN = Shades("#00926a", "#22b98f")
_ORANGE = Shades("#c98500", "#f0b030")
_VERMILION = Shades("#d14f00", "#f2703a")
_PURPLE = Shades("#c2649a", "#e59bc6")
_OLIVE = Shades("#9c9400", "#f0e442")
_WINE = Shades("#882255", "#cf5580")
_INDIGO = Shades("#4b3a9e", "#9486ee")
_CHARCOAL = Shades("#3d4450", "#6b7583")
_SILVER = Shades("#8c949e", "#c5cad1")

SERIES = {
    "population": _BLUE,
    "prevalence": _VERMILION,
    "susceptible": _GREEN,
    "infected": _VERMILION,
    "vaccinated": _PURPLE,
    "removed": _INDIGO,
    "first": _BLUE,
    "second": _ORANGE,
    "third": _PURPLE,
}

REGIMES = {
    "disease-free": _SKY,
    "endemic growth": _ORANGE,
    "regulated": _GREEN,
    "extinct": _VERMILION,
    "periodic": _PURPLE,
    "all infected": _WINE,
    "hidden growth": _OLIVE,
    "endemic": _GREEN,
    "bistable": _INDIGO,
    "declining": _CHARCOAL,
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
