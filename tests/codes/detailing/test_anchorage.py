"""Development and laps. Each expected length is worked here from the code's expressions."""

import math
import random
import re
from functools import partial

import pytest

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.sizing.anchorage_schedule import anchorage_schedule
from rccheck.members.common.details import Bar
from rccheck.units import US
from tests.project.helpers import error_of
from tests.support import BEAM, COLUMN, SLAB, area, checked, checks_of, only, project

approx = partial(pytest.approx, rel=1e-5)  # results have six digits

# BEAM: 3d20 with 50 mm of clear cover and 70 mm between them, so cb = 45. f'c = 25, so its root is 5.
LD = 420 * 20 / (1.1 * 5 * 45 / 20)
HOOK_19 = 420 * (25 / 105 + 0.6) * 20**1.5 / (23 * 5)
HOOK_14 = 0.24 * 420 * 20 / 5
LDC = 0.24 * 420 * 20 / 5
# A lap leaves 50 mm between the bars, so cb = 35, and the stirrups count.
LAP = 420 * 20 / (1.1 * 5 * (35 + 40 * area(10, 2) / (200 * 3)) / 20)
SAGGING, HOGGING = {"M": 50}, {"M": -20}


def beam(entry, action=SAGGING, **keys):
    return checked(BEAM, action, top="2d20", anchorage={"bars": "bottom", **entry}, **keys)


@pytest.mark.parametrize(
    ("way", "entry", "action", "rule", "length"),
    [
        ("straight", {}, SAGGING, "development", LD),
        ("hook", {"side_cover": 70}, SAGGING, "development", HOOK_19 * 1.6 * 1.25),
        ("straight", {"force": "compression"}, HOGGING, "development", LDC),
        ("lap", {}, SAGGING, "lap-splice", 1.3 * LAP),
        ("lap", {"force": "compression"}, HOGGING, "lap-splice", 0.071 * 420 * 20),
    ],
)
def test_either_side_of_each_length(way, entry, action, rule, length):
    enough, short = (only(beam({**entry, way: length + more}, action), rule) for more in (0.1, -0.1))
    assert (enough.demand, enough.status, short.status) == (approx(length), "pass", "fail")
    assert length - 1e-6 <= float(re.search(r"([\d.]+) mm", short.message)[1]) < length + 5


@pytest.mark.parametrize(
    ("entry", "keys", "length"),
    [
        ({"top_bar": True}, {}, 1.3 * LD),
        ({"epoxy": True}, {}, 1.5 * LD),
        ({"epoxy": True, "top_bar": True}, {}, 1.7 * LD),
        ({"epoxy": True, "cover": 60, "clear": 120}, {}, 1.2 * LD * 2.25 / 2.5),
        ({"concrete": "sand-lightweight"}, {}, LD / 0.75),
        ({"fc": 100}, {}, LD * 5 / 8.3),
        ({"steel_needed": "60%"}, {}, 0.6 * LD),
        ({"steel_needed": "10%"}, {}, 300),
        ({}, {"fy": 500}, LD * 500 / 420 * 1.15),
        ({}, {"fy": 690}, LD * 690 / 420 * 1.3),
        ({}, {"fy": 500, "code": "ACI 318-14"}, LD * 500 / 420),
        ({"clear": 20, "ties": "d10@200"}, {}, 420 * 20 / (1.7 * 5)),  # the table's row for minimum stirrups
        ({"clear": 20}, {}, 420 * 20 / (1.1 * 5)),
        ({}, {"bottom": "3d16"}, 0.8 * 420 * 16 / (1.1 * 5 * 2.5)),
        ({}, {"bottom": ["3d20", "3d20"]}, 420 * 20 / (1.1 * 5 * 22.5 / 20)),  # 25 mm between the layers
    ],
)
def test_factors_of_a_straight_bar(entry, keys, length):
    check = only(beam({"straight": 500, **entry}, **keys), "development", "bottom, straight")
    assert check.demand == approx(length)


@pytest.mark.parametrize(("h", "factor"), [(370, 1.0), (371, 1.3)])
def test_a_top_bar_has_over_300_mm_below_it(h, factor):
    keys = {"section": {"b": 300, "h": h}, "top": "3d20", "anchorage": {"bars": "top", "straight": 900}}
    assert only(checked(BEAM, HOGGING, **keys), "development").demand == approx(factor * LD)


TIED = {"size": "d10", "spacing": 100, "count": 3}  # 471 mm2, against 0.4 * 942


@pytest.mark.parametrize(
    ("year", "entry", "length"),
    [
        (19, {"in_core": True}, HOOK_19 * 1.6),
        (19, {"side_cover": 120, "clear": 100}, HOOK_19),
        (19, {"ties": TIED}, HOOK_19 * 1.25),
        (19, {"ties": {**TIED, "count": 2}}, HOOK_19 * 2),
        (19, {"ties": {**TIED, "spacing": 161}}, HOOK_19 * 2),
        (19, {"steel_needed": "50%", "epoxy": True}, HOOK_19 * 2 * 1.2),
        (14, {}, HOOK_14),
        (14, {"tail_cover": 50}, HOOK_14 * 0.7),
        (11, {"bend": 180, "ties": "d10@60"}, HOOK_14 * 0.7 * 0.8),
        (11, {"steel_needed": "20%"}, 160),
    ],
)
def test_factors_of_a_hook(year, entry, length):
    member = beam({"hook": 500, "side_cover": 65, **entry}, code=f"ACI 318-{year}")
    assert only(member, "development").demand == approx(length)


def test_a_hook_with_thin_cover_needs_ties():
    def status(**entry):
        return [c.status for c in checks_of(beam({"hook": 900, **entry}), "development", "bottom, hook ties")]

    assert (status(), status(side_cover=64), status(side_cover=65)) == (["skipped"], ["unverified"], [])
    assert status(side_cover=64, ties="d10@60") == []


@pytest.mark.parametrize(("needed", "spliced", "factor"), [(50, 50, 1), (51, 50, 1.3), (50, 51, 1.3)])
def test_classes_of_lap(needed, spliced, factor):
    member = beam({"lap": 900, "steel_needed": f"{needed}%", "spliced": f"{spliced}%"})
    assert only(member, "lap-splice").demand == approx(factor * LAP)


@pytest.mark.parametrize(("size", "status"), [(36, "pass"), (40, "fail")])
def test_large_bars_are_not_lapped(size, status):
    assert only(beam({"lap": 5000}, bottom=f"2d{size}"), "lap-splice").status == status


@pytest.mark.parametrize(("spacing", "status"), [(209, "pass"), (210, "fail")])
def test_high_grade_bars_need_ties_in_318_19(spacing, status):
    """Ktr = 40 * 157.1 / (3s) reaches 10 mm at s = 209.4."""
    entry = {"straight": 2000, "ties": f"d10@{spacing}"}
    assert only(beam(entry, fy=550), "development", "bottom, Ktr").status == status
    assert not checks_of(beam(entry, fy=550, code="ACI 318-14"), "development", "bottom, Ktr")


def test_calling_pulled_bars_compressed_earns_nothing():
    entry = {"bars": "bottom", "straight": 450, "force": "compression"}
    assert only(beam(entry), "development", "bottom, straight").status == "fail"
    hooked = checked(BEAM, SAGGING, anchorage=[entry, {"bars": "bottom", "hook": 700, "side_cover": 70}])
    assert {(c.where, c.status) for c in checks_of(hooked, "development")} == {
        ("bottom, hook", "pass"),
        ("bottom, compression", "pass"),
    }


@pytest.mark.parametrize(("moment", "parts"), [(126, {"compression"}), (127, {"compression", "tension"})])
def test_a_columns_actions_choose_its_lap(moment, parts):
    """The far bars lose their compression at M = P * h^2 / (12 * 237.5) = 126.3."""
    member = checked(COLUMN, {"P": 1000, "Mx": moment}, anchorage={"lap": 800})
    assert {check.where for check in checks_of(member, "lap-splice")} == parts
    tall = checked(COLUMN, {"P": 1000, "Mx": moment}, anchorage={"lap": 800}, length=7000, bracing="braced")
    assert checks_of(tall, "lap-splice", "tension")  # its moments are magnified


@pytest.mark.parametrize(
    ("keys", "length"),
    [
        ({}, 0.83 * 0.071 * 420 * 25),  # 3 * 78.5 / (600 * 200) = 0.00196
        ({"ties": "d10@200"}, 0.071 * 420 * 25),
        ({"ties": "d10@200", "fc": 20}, 0.071 * 420 * 25 * 4 / 3),
        ({"ties": "d10@200", "fy": 500}, (0.13 * 500 - 24) * 25),
        ({"ties": "none", "spiral": "d10@50", "section": {"diameter": 500}, "bars": "8d25"}, 0.75 * 745.5),
    ],
)
def test_compression_laps_of_columns(keys, length):
    assert only(checked(COLUMN, {"P": 900}, anchorage={"lap": 800}, **keys), "lap-splice").demand == approx(
        length
    )


def test_zones_slabs_and_bars_without_sizes():
    zones = [{"name": "left", "top": "3d20"}, {"name": "mid"}, {"name": "right", "top": "2d16"}]

    def places(**entry):
        member = checked(BEAM, HOGGING, zones=zones, anchorage={"bars": "top", "straight": 900, **entry})
        return [check.where for check in checks_of(member, "development")]

    assert places() == ["left, top, straight", "right, top, straight"]
    assert places(zone="Right") == ["right, top, straight"]
    slab = checked(SLAB, {"M": 5}, anchorage={"bars": "bottom", "straight": 400})
    assert only(slab, "development").demand == approx(0.8 * 420 * 12 / (1.1 * 5 * 26 / 12))
    by_area = beam({"straight": 900}, bottom={"area": 900, "depth": 440})
    assert only(by_area, "development").status == "skipped"


@pytest.mark.parametrize(
    ("base", "entry", "words"),
    [
        (BEAM, {"straight": 900}, "give bars: top or bottom"),
        (BEAM, {"bars": "top", "straight": 900}, "has no bars"),
        (BEAM, {"bars": "bottom", "zone": "left", "lap": 900}, "remove zone"),
        (BEAM, {"bars": "bottom", "hook": 400, "lap": 900}, "give one of"),
        (BEAM, {"bars": "bottom", "lap": 900, "in_core": True}, "belongs to a hook"),
        (BEAM, {"bars": "bottom", "hook": 400, "force": "compression"}, "no compression"),
        (BEAM, {"bars": "bottom", "lap": 900, "spliced": 0.5}, "as in 50%"),
        (BEAM, {"bars": "bottom", "lap": 0.9}, "0.9 m"),
        (COLUMN, {"bars": "top", "lap": 900}, "remove 'bars'"),
    ],
)
def test_bad_entries(base, entry, words):
    assert words in error_of(project({**base, "anchorage": [entry]}))


def test_si_and_us_agree_within_the_rounding_of_their_constants():
    choose = random.Random(8).choice
    for way in ("straight", "hook", "lap") * 4:
        entry = {"bars": "bottom", way: "1 m", "epoxy": choose([True, False])}
        keys = {"section": {"b": "400 mm", "h": "600 mm"}, "bottom": f"3d{choose([16, 22, 28])}"}
        keys |= {
            "fc": f"{choose([25, 35, 50])} MPa",
            "fy": "400 MPa",
            "cover": "60 mm",
            "stirrups": "d10@150 mm",
        }
        code, rule = f"ACI 318-{choose([11, 14, 19])}", "lap-splice" if way == "lap" else "development"
        si, us = (
            only(checked(BEAM, SAGGING, code=code, units=units, anchorage=entry, **keys), rule).demand
            for units in ("SI", "US")
        )
        assert si == approx(us * 25.4, rel=0.02)


def test_the_schedule():
    bars = [("#8", Bar(1.0, 0.79)), ("#14", Bar(1.693, 2.25))]
    headings, rows, notes = anchorage_schedule(4000, 60000, "normal", Aci318.named("ACI 318-14", US), bars)
    ld, ldh = 60000 / (20 * math.sqrt(4000)), 1200 / math.sqrt(4000)
    assert rows[0] == ("#8", approx((ld, 1.3 * ld, ldh, ldh, ld, 1.3 * ld, 1.69 * ld, 30)))
    assert [math.isnan(length) for length in rows[1][1]] == ["lap" in name.lower() for name in headings]
    assert "12 in" in " ".join(notes)


def test_the_figure_shades_the_length_that_is_needed():
    figure = beam({"straight": 1000})._figures()[-1]
    lengths = [max(x for x, _ in path) for path in (figure.concrete[0], figure.compressed[0])]
    assert (figure.title, lengths) == ("Development", approx([1000, LD]))
