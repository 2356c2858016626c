"""Faults that a checker is apt to let through, and sound members that it is apt to fail.

Expected values are worked here, those of columns under bending with the fibres of `worked`.
"""

import math

import pytest

from tests.codes.worked import SI, Fibres, both_systems, close, every_edition, singly_reinforced
from tests.support import area, checks_of, only

BARS = [(x, y, area(25)) for x in (-87.5, 0, 87.5) for y in (-237.5, 0, 237.5) if x or y]
SECTION = Fibres(300, 600, BARS, fc=25, fy=420)


def failures(member):
    return {check.rule for check in member.checks if check.status in ("fail", "unverified")}


def test_hogging_without_top_bars():
    assert failures(SI.member({"M": -40})) == {"flexure", "min-steel"}


def test_a_thick_slab_loses_shear_strength_to_its_size():
    check = SI.check("shear", {"M": 400, "V": 350}, kind="slab", h=900, bottom={"area": 4150, "depth": 830})
    strength = 0.75 * 0.66 * math.sqrt(2 / (1 + 0.004 * 830)) * 0.005 ** (1 / 3) * 5 * 830
    assert (check.status, check.capacity) == ("fail", close(strength))


def test_stronger_bars_can_make_a_beam_brittle():
    steel = {"area": 1550, "depth": 440}  # strains of 0.0080 and 0.0054, against 0.0051 and 0.00575
    assert [failures(SI.member({"M": 150}, bottom=steel, fy=fy)) for fy in (420, 550)] == [
        set(),
        {"max-steel"},
    ]


def test_crowded_bars():
    check = SI.check("bar-spacing", bottom="5d22")
    assert (check.status, check.demand, check.capacity) == ("fail", close(80 / 3), (200 - 110) / 4)


def test_main_bars_can_lack_cover_that_the_stirrups_have():
    check = SI.check("cover", exposure="weather", stirrups="d6@150")
    assert (check.status, check.demand, check.capacity) == ("fail", 50, 46)


def test_a_weak_zone_is_not_hidden_by_a_strong_one():
    zones = [{"name": "left", "to": "25%", "top": "3d20"}, {"name": "right", "from": "75%", "top": "2d12"}]
    member = SI.member(
        {"at": 0, "M": -120}, {"at": "100%", "M": -60}, bottom="none", top="3d20", span=6000, zones=zones
    )
    assert only(member, "flexure", "left, top").status == "pass"
    right = only(member, "flexure", "right, top")
    assert (right.status, right.capacity) == (
        "fail",
        close(0.9 * singly_reinforced(SI, area(12, 2), 444, 300)),
    )


@pytest.mark.parametrize("P", [0, 9000])
def test_a_column_unloaded_or_far_past_its_squash_load(P):
    cap = 0.52 * (0.85 * 25 * (180_000 - area(25, 8)) + 420 * area(25, 8)) / 1000
    assert SI.check("interaction", {"P": P}, kind="column").ratio == close(P / cap)


@pytest.mark.parametrize(("degrees", "c"), [(0, 180), (160, 260)], ids=["weak axis", "skew"])
def test_a_column_a_tenth_beyond_its_surface(degrees, c):
    *nominal, strain = SECTION.state(math.radians(degrees), c)
    assert strain < 420 / 200_000
    action = {
        name: round(1.1 * 0.65 * float(value), 3)
        for name, value in zip(("P", "Mx", "My"), nominal, strict=True)
    }
    assert SI.check("interaction", action, kind="column").ratio == pytest.approx(1.1, rel=0.005)


def test_one_perimeter_tie_leaves_the_long_faces_loose():
    member = SI.member({"P": 1000}, kind="column", ties="d10@200")
    assert {c.where: c.status for c in checks_of(member, "tie-support")} == {
        "legs_x": "fail",
        "legs_y": "pass",
    }


@both_systems
@every_edition
def test_sound_members_with_details_at_their_limits(u, code):
    actions = u.pick([{"M": 140, "V": 20}, {"M": 20, "V": 150}], [{"M": 125, "V": 5}, {"M": 15, "V": 35}])
    members = [
        u.member(*actions, top=f"2{u.tie}", stirrups=u.stirrups(u.d / 2), code=code),
        u.member(u.pick({"M": 20, "V": 30}, {"M": 5, "V": 2}), kind="slab", code=code),
        u.member(
            u.pick({"P": 1400, "Mx": 180, "Vy": 60}, {"P": 300, "Mx": 130, "Vy": 13}),
            kind="column",
            code=code,
        ),
    ]
    assert [failures(member) for member in members] == [set()] * 3
