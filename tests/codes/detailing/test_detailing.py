"""Cover, spacing of bars, skin steel and ties in beams and slabs. Each value is worked in its test."""

import pytest

from tests.codes.worked import AT_LEAST, AT_MOST, SI, US, across, both_systems, close
from tests.support import BEAM, checked, checks_of, only

DOUBLY = {"bottom": ["3d28", "3d28"], "top": "3d25"}  # brittle without its top bars: c = 286 of 436


@pytest.mark.parametrize(
    ("u", "kind", "exposure", "bar", "least"),
    [
        (SI, "slab", "interior", "d36", 20),
        (SI, "slab", "interior", "d37", 40),
        (SI, "slab", "weather", "d16", 40),
        (SI, "slab", "weather", "d17", 50),
        (SI, "slab", "ground", "d12", 75),
        (SI, "beam", "interior", None, 40),
        (SI, "column", "interior", None, 40),
        (SI, "column", "ground", None, 75),
        (US, "slab", "interior", "#11", 0.75),
        (US, "slab", "interior", "#14", 1.5),
        (US, "slab", "weather", "#5", 1.5),
        (US, "slab", "weather", "#6", 2),
        (US, "slab", "ground", "#4", 3),
        (US, "beam", "interior", None, 1.5),
    ],
)
def test_cover(u, kind, exposure, bar, least):
    keys = {"bottom": f"{bar}@{u.s}", "h": u.h} if bar else {}
    assert (
        across(least, lambda c: u.check("cover", kind=kind, exposure=exposure, cover=c, **keys)) == AT_LEAST
    )


def test_cover_is_measured_from_the_bars_as_placed():
    check = SI.check("cover", bottom={"bars": "3d20", "depth": 455})
    assert (check.status, check.capacity) == ("fail", 500 - 455 - 10 - 10)


@pytest.mark.parametrize(("depth", "status"), [(125, "skipped"), (135, "fail")])
def test_steel_given_by_area_fails_cover_only_where_no_bar_could_have_it(depth, status):
    assert SI.check("cover", kind="slab", bottom={"area": 600, "depth": depth}).status == status


def test_rules_that_need_sizes_are_skipped_for_steel_given_by_area():
    member = SI.member({"M": 50, "V": 50}, bottom={"area": 900, "depth": 440})
    assert {only(member, rule).status for rule in ("cover", "bar-spacing", "max-spacing")} == {"skipped"}
    assert member.status == "pass"


@pytest.mark.parametrize(
    ("u", "bar", "db", "aggregate", "least"),
    [
        (SI, "d20", 20, 15, 25),
        (SI, "d28", 28, 15, 28),
        (SI, "d20", 20, 30, 40),
        (US, "#6", 0.75, 0.5, 1),
        (US, "#10", 1.27, 0.5, 1.27),
    ],
)
def test_clear_spacing_in_a_layer(u, bar, db, aggregate, least):
    def at(clear):
        section = {"b": u.pick(100, 3.75) + 3 * db + 2 * clear, "h": u.h}
        return u.check("bar-spacing", section=section, bottom=f"3{bar}", aggregate=aggregate)

    assert across(least, at) == AT_LEAST


@both_systems
def test_clear_spacing_between_layers(u):
    def at(gap):
        return u.check(
            "bar-spacing", where="bottom, between layers", bottom=[u.beam["bottom"]] * 2, layer_gap=gap
        )

    assert across(u.pick(25, 1), at) == AT_LEAST


@pytest.mark.parametrize(
    ("u", "h", "cover", "fy", "limit"),
    [
        (SI, 200, 20, 420, 300),
        (SI, 200, 50, 420, 380 - 125),
        (SI, 200, 50, 525, 380 * 0.8 - 125),
        (SI, 90, 20, 420, 3 * 90),
        (SI, 200, 20, 250, 450),
        (US, 8, 0.75, 60_000, 12),
        (US, 8, 2, 60_000, 15 - 5),
        (US, 8, 0.75, 36_000, 18),
    ],
)
def test_greatest_spacing_in_a_slab(u, h, cover, fy, limit):
    def at(s):
        return u.check(
            "max-spacing", {"M": 1}, kind="slab", h=h, cover=cover, fy=fy, bottom=f"{u.tie}@{s:.6f}"
        )

    assert across(limit, at) == AT_MOST


@pytest.mark.parametrize(("bars", "beside"), [("2d20", 2 * 60), ("1d20", 0)])
def test_crack_control_in_a_beam_measures_cover_to_the_bar(bars, beside):
    def at(s):
        return SI.check("max-spacing", {"M": 9}, section={"b": s + beside, "h": 500}, bottom=bars)

    assert across(380 - 2.5 * 50, at) == AT_MOST


@both_systems
def test_skin_steel(u):
    def skin(h, **keys):
        return checks_of(u.member({"M": 50}, section={"b": u.b, "h": h}, **keys), "skin-steel")

    tall = u.pick(900, 36)
    assert skin(tall) == []
    assert [(c.status, "add 'skin'" in c.message) for c in skin(1.001 * tall)] == [("fail", True)]
    limit = u.pick(380 - 2.5 * 50, 15 - 2.5 * 1.875)
    assert across(limit, lambda s: skin(2 * tall, skin=f"{u.tie}@{s:.6f}")[0]) == AT_MOST


def test_compression_bars_need_ties_only_where_the_beam_needs_them():
    def tied(M, **keys):
        return bool(checks_of(SI.member({"M": M}, **keys), "compression-ties"))

    # Alone, 3d25 give 0.9 * 618.5 kN * (437.5 - 97 / 2) = 216.5 kN*m.
    assert [tied(M, bottom="3d25", top="3d25") for M in (216, 217)] == [False, True]
    assert tied(50, **DOUBLY)


@pytest.mark.parametrize(("top", "limit"), [("2d16", 16 * 16), ("3d25", 300), ("2d25+1d16", 16 * 16)])
def test_spacing_of_ties_round_compression_bars(top, limit):
    def at(s):
        keys = {**DOUBLY, "top": top, "stirrups": SI.stirrups(s)}
        return SI.check("compression-ties", {"M": 50}, where="bottom, spacing", **keys)

    assert across(limit, at) == AT_MOST


@pytest.mark.parametrize(
    ("keys", "part"),
    [
        ({"stirrups": "none"}, "spacing"),
        ({"stirrups": SI.stirrups(200, closed=False)}, "spacing"),
        ({"stirrups": "d8@200"}, "size"),
        ({"top": "4d20"}, "support"),
    ],
)
def test_poor_ties_round_compression_bars(keys, part):
    def status(**keys):
        return SI.check("compression-ties", {"M": 50}, where=f"bottom, {part}", **{**DOUBLY, **keys}).status

    assert (status(), status(**keys)) == ("pass", "fail")


def test_a_heavily_compressed_beam_needs_ties_round_the_bars_of_both_faces():
    def member(**keys):
        return SI.member({"P": 500, "M": 20}, **keys)

    assert member().status == "pass"
    assert only(member(bottom="3d12", top="3d25"), "tie-spacing").capacity == close(16 * 12)
    assert only(member(bottom="2d36", top="2d20"), "tie-size").status == "fail"
    assert only(member(bottom="4d20", top="2d20"), "tie-support").status == "fail"
    assert only(member(stirrups="none"), "tie-spacing").status == "fail"


@pytest.mark.parametrize(("h", "status"), [(295, "pass"), (294, "fail")])
def test_the_top_and_bottom_bars_are_layers_too(h, status):
    """Each face reaches 40 + 10 + 20 + 25 + 20 = 115 mm in, and the third layer 40 more."""
    layers = {"bottom": ["2d20", "2d20", "2d15"], "top": ["2d20", "2d20"], "section": {"b": 300, "h": h}}
    check = only(checked(BEAM, {"M": 10}, **layers), "bar-spacing", "top and bottom, between layers")
    assert (check.status, check.capacity) == (status, h - 270)


@pytest.mark.parametrize(("count", "status"), [(2, "pass"), (4, "fail")])
def test_bars_listed_twice_at_one_depth_share_a_layer(count, status):
    # Worked here: 300 - 2 * (40 + 10) = 200 lies within the stirrups.
    bottom = [{"bars": "2d25", "depth": 437.5}, {"bars": f"{count}d20", "depth": 437.5}]
    check = only(checked(BEAM, {"M": 100}, bottom=bottom), "bar-spacing")
    assert check.capacity == pytest.approx((200 - 2 * 25 - count * 20) / (count + 1), rel=1e-5)
    assert check.status == status
