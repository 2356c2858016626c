"""The numbers behind the figures, and their SVG."""

import math
from xml.etree import ElementTree

import pytest

import rccheck
from rccheck.report.figures import draw
from tests.formula.test_every_sheet import varied_members
from tests.gate.helpers import STRENGTH
from tests.support import BEAM, checked, project

SVG = "{http://www.w3.org/2000/svg}"


def series(chart, name):
    return next(each for each in chart.series if each.name.startswith(name))


def test_the_diagram_has_structurepoints_control_points():
    # StructurePoint's tied column, 16 in square with 8 #9, as transcribed by a third party.
    bars = {"size": "#9", "along_b": 4, "along_h": 2, "inset": 2.5}
    column = {"kind": "column", "fc": 5000, "section": "16x16", "bars": bars, "ties": "#3@12"}
    _, diagram, contour = checked(column, {"P": 270.9, "Mx": 100}, units="US")._figures()
    published = [(169.86, 622.3), (250.77, 270.9), (286.75, 171.6), (213.91, 0)]
    for point, expected in zip(series(diagram, "Control").paths[0], published, strict=True):
        assert point == pytest.approx(expected, rel=0.005, abs=0.01)
    assert max(P for _, P in series(diagram, "Design").paths[0]) == pytest.approx(797.7, rel=1e-3)
    assert series(diagram, "Governing").paths == [[(100, 270.9)]]
    assert max(Mx for Mx, _ in series(contour, "Design").paths[0]) == pytest.approx(250.77, rel=0.005)


def test_a_section_is_drawn_to_scale():
    member = checked(BEAM, {"M": 100})
    (section,) = member._figures()
    assert sorted(section.bars) == [(60, 60, 20), (150, 60, 20), (240, 60, 20)]
    assert min(y for _, y in section.compressed[0]) == pytest.approx(
        500 - 62.09, abs=0.01
    )  # As*fy/(0.85*f'c*b)
    circles = ElementTree.fromstring(draw(member)[0].svg).findall(f"{SVG}circle")
    xs = [float(circle.get("cx")) for circle in circles]
    assert (max(xs) - min(xs)) / float(circles[0].get("r")) == pytest.approx(180 / 10, rel=0.02)


def test_the_envelope_along_a_span():
    actions = [{"at": at, "M": M, "V": V} for at, M, V in [(0, -50, 80), (0, -20, -90), ("3 m", 100, 0)]]
    *_, moment, shear = checked(BEAM, *actions, top="3d20", span="6 m")._figures()
    assert series(moment, "Actions").paths == [((0, -20), (3, 100)), ((0, -50), (3, 100))]
    assert series(shear, "Actions").paths == [((0, 90), (3, 0))]
    # The top bars add under 1 % to the singly reinforced strength.
    assert [path[1] for path in series(moment, "Capacity").paths] == [
        pytest.approx((6, s * STRENGTH), rel=0.01) for s in (1, -1)
    ]


@pytest.mark.parametrize("units", ["SI", "US"])
def test_every_figure_is_well_formed_and_inside_its_frame(units):
    zoned = {**varied_members(units)[0], "zones": [{"name": "<script>&\x01", "to": "25%"}]}
    for member in rccheck.check(project(*varied_members(units), zoned, units=units)).members:
        for drawing in draw(member):
            root = ElementTree.fromstring(drawing.svg)
            points = [
                pair.strip("z").split(",")
                for path in root.iter(f"{SVG}path")
                for pair in path.get("d").replace("M", " ").split()
            ]
            assert all(
                math.isfinite(float(x)) and 0 <= float(x) <= 420 and 0 <= float(y) <= 340 for x, y in points
            )
            assert root.find(f".//{SVG}script") is None


def test_two_actions_on_a_simple_span_give_the_parabola_of_their_load():
    actions = [{"at": "50%", "M": 90}, {"at": 0, "V": 60}]
    *_, moment, _ = checked(BEAM, *actions, span="6 m", support="simple")._figures()
    (line,) = series(moment, "As a uniform load").paths
    assert [M for _, M in line] == pytest.approx([20 * x * (6 - x) / 2 for x, _ in line])
    assert (line[0][0], line[-1][0]) == (0, 6)


@pytest.mark.parametrize("sign", [1, -1])
def test_the_shears_bend_the_moment_diagram_between_its_stations(sign):
    def M(x):
        return -40 + 65 * x - 10 * x**2

    actions = [{"case": "U", "at": f"{x} m", "M": M(x), "V": sign * (65 - 20 * x)} for x in (0, 2, 6)]
    *_, moment, _ = checked(BEAM, *actions, top="3d20", span="6 m", support="continuous")._figures()
    (line,) = series(moment, "Envelope").paths
    assert [y for _, y in line] == pytest.approx([M(x) for x, _ in line])
