"""The renderer, and the page checks themselves, on pages made here."""

import itertools
import uuid

import numpy as np
import pytest

from epimodels.display.figure import Figure, Frame, Slider, renderer
from epimodels.display.marks import Area, Arrows, Axis, Line, Panel, Points, Regions, Rule, Text
from epimodels.display.palette import COLOURS, REGIMES

UNIT = Axis("unit", (0, 1))
HEAD = """<!doctype html><meta charset="utf-8"><style>body { max-width: 760px }
html[data-theme=dark] { background: #14181e; color: white }</style>"""


def html(draw, *sliders, caption="A caption."):
    return Figure(draw, *sliders, caption=caption, alt="A plot")._repr_html_()


def static(*marks, x=UNIT, y=UNIT):
    return html(lambda: Frame([Panel(x, y, marks)]))


def moving_dot(a, b=0):
    return Frame([Panel(UNIT, UNIT, [Points(a, b)])], f"R_{{0}} = {a}, {b}", "extinct")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("pages")


@pytest.fixture(scope="module")
def visitor(visitor_to, folder):
    return visitor_to(folder)


@pytest.fixture
def write(folder):
    def write(body):
        name = f"{uuid.uuid4()}.html"
        (folder / name).write_text(f"{HEAD}<article>{body}</article>", encoding="utf-8")
        return name

    return write


@pytest.fixture
def show(visitor, write):
    def show(body, screen="desktop"):
        page = visitor.open(write(body))
        visitor.view(screen, "light")
        return page

    yield show
    assert visitor.errors == []


def boxes(page, selector):
    script = "all => all.map(element => element.getBoundingClientRect().toJSON())"
    return page.locator(selector).evaluate_all(script)


def centre(box):
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def overlapping(found):
    return any(
        min(a["right"], b["right"]) > max(a["left"], b["left"])
        and min(a["bottom"], b["bottom"]) > max(a["top"], b["top"]) + 1
        for a, b in itertools.combinations(found, 2)
    )


def ticks(page, side):
    return page.locator(f".epi-{side}").all_text_contents()


@pytest.mark.parametrize("screen", ["desktop", "phone"])
@pytest.mark.parametrize(
    ("axis", "value", "text", "share"),
    [
        (Axis("linear", (-2, 8)), 4, "4", 0.6),
        (Axis("log", (1e-8, 1), log=True), 1e-6, "10−6", 0.25),
        (Axis("short log", (1, 16), log=True), 2, "2", 0.25),
    ],
)
def test_a_point_lands_in_its_place_and_by_its_tick(show, screen, axis, value, text, share):
    page = show(static(Points(value, value), x=axis, y=axis), screen)
    x, y = centre(*boxes(page, ".epi-plot circle"))
    [grid] = boxes(page, ".epi-grid")
    assert x == pytest.approx(grid["left"] + share * grid["width"], abs=1)
    assert y == pytest.approx(grid["bottom"] - share * grid["height"], abs=1)
    assert centre(boxes(page, ".epi-x")[ticks(page, "x").index(text)])[0] == pytest.approx(x, abs=1)
    assert centre(boxes(page, ".epi-y")[ticks(page, "y").index(text)])[1] == pytest.approx(y, abs=4)


@pytest.mark.parametrize(
    ("limits", "log"),
    [
        ((743.54, 743.56), False),
        ((-3e9, 4e9), False),
        ((0, 1e-12), False),
        ((0.11, 0.39), False),
        ((1e-300, 1e300), True),
        ((0.2, 30), True),
        ((3e-5, 5e-5), True),
    ],
)
def test_ticks_are_distinct_and_apart_on_a_phone(show, limits, log):
    axis = Axis("axis", limits, log)
    page = show(static(x=axis, y=axis), "phone")
    for side in "xy":
        assert len(set(ticks(page, side))) == len(ticks(page, side)) >= 2
        assert not overlapping(boxes(page, f".epi-{side}"))


def test_a_map_is_the_right_way_up(show):
    colours = [["extinct", "extinct", "extinct"], ["extinct", "extinct", "periodic"]]
    page = show(static(Regions([0, 0.5, 1], [0, 1], colours, {"periodic": "cycles"})))
    whole, corner = boxes(page, ".epi-plot .epi-region")
    assert (corner["right"], corner["top"]) == pytest.approx((whole["right"], whole["top"]))
    assert corner["width"] / whole["width"] == pytest.approx(0.25, abs=0.002)
    assert corner["height"] / whole["height"] == pytest.approx(0.5, abs=0.002)
    assert page.locator(".epi-key:visible").all_inner_texts() == ["extinct", "cycles"]


def test_arrows_follow_the_curve_that_they_describe(show):
    x = np.linspace(0, 1, 50)
    y = 10 ** (2 - 2 * x)
    marks = Line(x, y, arrow=True), Arrows(x[9::30], y[9::30], 1, -2 * np.log(10) * y[9::30])
    page = show(static(*marks, y=Axis("y", (1, 1e4), log=True)))

    def strokes(selector):
        parts = page.locator(selector).get_attribute("d").strip("MZ").split("M")
        return [[complex(*map(float, p.split(","))) for p in part.split("L")] for part in parts]

    [line], [head] = strokes(".epi-line"), strokes(".epi-head")
    shafts = [tip - tail for tail, tip in strokes(".epi-arrows")[::2]]
    assert np.angle([*shafts, head[0] - head[2]]) == pytest.approx(
        [np.angle(line[-1] - line[0])] * 3, abs=0.02
    )
    assert abs(shafts[0]) == pytest.approx(abs(shafts[1]), abs=0.05)


def test_sliders_work_by_keyboard_and_speak(show):
    first, second = Slider("rate λ_{0}", [1e-6, 0.5, 1], start=0.4), Slider("b", [0, 1 / 3])
    page = show(html(moving_dot, first, second))
    slider = page.get_by_role("slider", name="rate λ0")
    assert slider.get_attribute("aria-valuetext") == "0.5"
    slider.press("ArrowLeft")
    assert slider.get_attribute("aria-valuetext") == "10^−6"
    page.get_by_role("slider", name="b", exact=True).press("End")
    assert page.locator(".epi-value").last.inner_text() == "0.333"
    assert page.locator("[aria-live]").inner_text() == f"extinct R0 = 1e-06, {1 / 3}"
    assert page.locator("[aria-live] sub").inner_text() == "0"
    assert page.get_by_role("img", name="A plot").count() == 1


@pytest.mark.parametrize("screen", ["desktop", "phone"])
def test_crowded_thresholds_keep_their_places_and_their_labels_apart(show, screen):
    places = [0, 0.49, 0.5, 0.51, 0.98, 0.99, 1]
    marks = {at: f"threshold θ_{{{at}}}" for at in places}
    page = show(html(moving_dot, Slider("a", np.linspace(0, 1, 101), marks=marks)), screen)
    assert len(labels := boxes(page, ".epi-marks text")) == len(places)
    assert not overlapping(labels)
    # A click on the track at each tick must move the slider to that threshold.
    offsets = page.locator(".epi-mark").evaluate_all("all => all.map(p => p.getPointAtLength(0).x)")
    slider = page.get_by_role("slider")
    for offset, place in zip(sorted(offsets), places, strict=True):
        slider.press("End" if place < 0.7 else "Home")
        slider.click(position={"x": offset, "y": 14})
        assert int(slider.input_value()) == round(100 * place)


def test_rule_labels_avoid_each_other(show):
    rules = [Rule(**{side: at}, label="threshold") for side in "xy" for at in (0.97, 0.98, 1)]
    page = show(static(*rules), "phone")
    assert len(labels := boxes(page, ".epi-note")) == 6
    assert not overlapping(labels)


def test_panels_stack_on_a_phone_with_the_slider_in_view(show, visitor):
    page = show(html(lambda a: Frame(moving_dot(a).panels * 4), Slider("a", [0, 1])))
    assert len({box["top"] for box in boxes(page, ".epi-plot")}) == 2
    visitor.view("phone", "light")
    plots, [slider] = boxes(page, ".epi-plot"), boxes(page, "input")
    assert len({box["top"] for box in plots}) == 4
    assert plots[0]["top"] > 0
    assert slider["bottom"] <= page.viewport_size["height"] < plots[-1]["bottom"]


def test_nothing_jumps_as_the_words_change(show):
    def draw(n):
        lines = [Line([0, 1], [0, k], f"curve number {k}") for k in range(n)]
        return Frame([Panel(UNIT, UNIT, lines, "title " * 3 * n)], "status " * 5 * n)

    page = show(html(draw, Slider("n", [0, 6])), "phone")
    before = boxes(page, ".epi-plot, input, figcaption")
    page.get_by_role("slider").press("End")
    assert boxes(page, ".epi-plot, input, figcaption") == before


def test_labels_are_plain_text(show):
    words = 'I < 1 & "N" </script> <b> {a, b}'
    frame = Frame([Panel(Axis(words), UNIT, [Text(0, 0, words)])], words)
    page = show(html(lambda: frame, caption=words))
    for selector in ("figcaption", "[aria-live]", ".epi-note"):
        assert page.locator(selector).text_content() == words


def test_a_figure_put_in_later_is_drawn_at_once(show):
    """This is how the explorer redraws, with no blank moment between figures."""
    swap = "(e, markup) => { e.innerHTML = markup; return e.querySelectorAll('circle').length }"
    assert show(renderer()).locator("article").evaluate(swap, static(Points([0, 1], 0))) == 2


def test_every_mark_and_colour_passes_the_page_checks(visitor, write):
    def draw(step):
        regime = list(REGIMES)[step]
        marks = [
            Line([0, 0.5, 1], [0, np.nan, 1], "broken", dashed=True),
            Line([0, 1], [0, step], "orbit", "first", faint=True, arrow=True),
            Points(0.5, 0.5, "saddle", hollow=True),
            Rule(y=0.3, label="I^{*}"),
            Area([0, 1, 0], [0, 0, 1], "feasible"),
            Arrows([0.2, 0.4], 0.2, 1, [0, 1]),
            *(Text(1, i / len(COLOURS), name, name) for i, name in enumerate(COLOURS)),
        ]
        regions = Regions([1, 10], [0, 1], [[regime, "undecided"]] * 2)
        panels = [Panel(UNIT, UNIT, marks, "Flow"), Panel(Axis("λ", log=True), UNIT, [regions])]
        return Frame(panels, "e^{r_{0}t}", regime)

    body = html(draw, Slider("step", range(len(REGIMES)), marks={2.5: "θ = 1"}))
    assert visitor.faults(write(body + static(Points(0, 0)))) == []


DOT = static(Points(0, 0))


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        ("<script>console.error('oh')</script>", "console error: oh"),
        ("<script>missing()</script>", "script error"),
        ("<script src='missing.js'></script>", "status 404"),
        ("<script src='ELSEWHERE/x.js'></script>", "outside request"),
        (r"<span class='math'>\(R_0\)</span>", "raw TeX"),
        ("<p>where $R_0$ is</p>", "raw TeX"),
        ("<mjx-merror>Missing brace</mjx-merror>", "TeX error"),
        ("<div style='width: 500px'>wide</div>", "phone, light: the page scrolls sideways"),
        ("<epi-figure></epi-figure>", "is not drawn"),
        (static(), "is not drawn"),
        (DOT.replace('"A caption."', '""'), "has no caption"),
        (DOT.replace('"A plot"', '""'), "has no alt text"),
        (DOT.replace('"points":[0,0]', '"points":[0]'), "has NaN"),
        (static(Text(0, 0, r"\alpha")), "has raw markup"),
        (static(Text(0, 0, "long " * 20)), "phone, light: figure 1 has text outside"),
        (f"<div style='background: white'>{DOT}</div>", "dark: figure 1 has contrast"),
        (html(lambda a: moving_dot(0), Slider("a", [0, 1], marks={1: "end"})), "does not change"),
        ("<input type=range>", "does not change"),
    ],
    ids=lambda value: value if len(value) < 50 else "figure",
)
def test_the_page_checks_notice(visitor, write, body, fault):
    # The same server under another name counts as outside.
    body = body.replace("ELSEWHERE/", visitor.origin.replace("127.0.0.1", "localhost"))
    assert fault in "\n".join(visitor.faults(write(body)))
