"""Marks and the palette: what they accept, and how they refuse the rest."""

import numpy as np
import pytest

from epimodels.display.marks import Area, Arrows, Axis, Line, Panel, Points, Regions, Rule, Text
from epimodels.display.palette import COLOURS, REGIMES

MAP = [["extinct", "regulated"], ["extinct", "extinct"]]


@pytest.mark.parametrize(
    ("make", "error", "message"),
    [
        (lambda: Axis("t", (1, 0)), ValueError, "axis 't'.*increasing"),
        (lambda: Axis("t", (0, np.inf)), ValueError, "finite"),
        (lambda: Axis("t", (0, 1, 2)), ValueError, "two"),
        (lambda: Axis("N", (0, 1), log=True), ValueError, "positive"),
        (lambda: Line([0, 1], [0, 1, 2]), ValueError, r"same length; got x \(2,\), y \(3,\)"),
        (lambda: Line([0, 1], [0]), ValueError, "same length"),
        (lambda: Line([[0, 1]], [[0, 1]]), ValueError, "one-dimensional"),
        (lambda: Line([0, 1], [0, 1], colour="red"), ValueError, "one of ink, .*got 'red'"),
        (lambda: Points([1j], [0]), TypeError, "Points x must be real"),
        (lambda: Points(0, None), TypeError, "Points y must be real"),
        (lambda: Points(0, 0, colour="red"), ValueError, "colour"),
        (lambda: Area([0, 1, 1], [0, 1]), ValueError, "same length"),
        (lambda: Area(0, 0, colour="red"), ValueError, "colour"),
        (lambda: Arrows([0, 1], [0, 1], [1, 1], [1]), ValueError, "same length"),
        (lambda: Arrows(0, 0, 1, 1, colour="red"), ValueError, "colour"),
        (lambda: Rule(), ValueError, "exactly one"),
        (lambda: Rule(x=0, y=0), ValueError, "exactly one"),
        (lambda: Rule(x=[0, 1]), TypeError, "one real number"),
        (lambda: Rule(x=0, colour="red"), ValueError, "colour"),
        (lambda: Text(0, "1", "here"), TypeError, "one real number"),
        (lambda: Text(0, 0, "here", "red"), ValueError, "colour"),
        (lambda: Regions([0, 1, 2], [0, 1], MAP), ValueError, "2 rows of len.x. = 3"),
        (lambda: Regions([1, 0], [0, 1], MAP), ValueError, "increasing"),
        (lambda: Regions(range(201), [0, 1], MAP), ValueError, "2 to 200"),
        (lambda: Regions([0, 1], [0, 1], [["red"] * 2] * 2), ValueError, "got 'red'"),
        (lambda: Regions([0, 1], [0, 1], MAP, {"red": "?"}), ValueError, "got 'red'"),
        (lambda: Panel("t", Axis("N"), []), TypeError, "x must be an Axis"),
        (lambda: Panel(Axis("t"), Axis("N"), [None]), TypeError, "marks"),
    ],
)
def test_bad_marks_are_refused(make, error, message):
    with pytest.raises(error, match=message):
        make()


def test_a_mark_keeps_its_own_copy_of_the_data():
    reused = np.array([1.0, 2.0])
    line = Line(reused, reused)
    reused[:] = 0
    assert list(line.y) == [1, 2]


def test_a_single_number_serves_every_point():
    assert list(Points([1, 2, 3], 0.5).y) == [0.5] * 3


def rgb(colour):
    return np.array(list(bytes.fromhex(colour[1:]))) / 255


def linear(srgb):
    return np.where(srgb <= 0.04045, srgb / 12.92, ((srgb + 0.055) / 1.055) ** 2.4)


TO_XYZ = np.array([[0.4124, 0.3576, 0.1805], [0.2126, 0.7152, 0.0722], [0.0193, 0.1192, 0.9505]])
PAGES = [("light", "#ffffff"), ("dark", "#14181e")]

# Machado, Oliveira and Fernandes's model, on linear RGB.
EYES = {
    "typical": np.eye(3),
    "protanopia": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deuteranopia": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
}


@pytest.mark.parametrize(("theme", "page"), PAGES)
def test_series_stand_out_from_the_page(theme, page):
    for name in COLOURS.keys() - REGIMES.keys():
        pair = [TO_XYZ[1] @ linear(rgb(c)) + 0.05 for c in (getattr(COLOURS[name], theme), page)]
        assert max(pair) / min(pair) >= 3, name


@pytest.mark.parametrize("eye", EYES)
@pytest.mark.parametrize(("theme", "page"), PAGES)
def test_regimes_on_a_map_differ_to_colour_blind_eyes(theme, page, eye):
    fills = np.array([0.75 * rgb(getattr(c, theme)) + 0.25 * rgb(page) for c in REGIMES.values()])
    seen = (linear(fills) @ np.transpose(EYES[eye])).clip(0, 1)
    x, y, z = np.cbrt(seen @ TO_XYZ.T / TO_XYZ.sum(axis=1)).T
    lab = np.column_stack([116 * y, 500 * (x - y), 200 * (y - z)])
    distances = np.linalg.norm(lab[:, None] - lab, axis=-1)[np.triu_indices(len(lab), 1)]
    assert distances.min() > 10  # CIELAB units, of which about 2 can just be seen
