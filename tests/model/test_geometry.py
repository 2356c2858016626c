"""Spans and clear lengths. Columns are 400 x 600 with h along X, girders 300 x 600, and storeys 3500 high."""

import math
from random import Random

import pytest
from pytest import approx

import rccheck
from tests.model.helpers import BARS, SECTIONS, Model, found, portal
from tests.support import project

FORMS = pytest.mark.parametrize("form", ["text", "ETABS", "SAP2000"])


def span(member):
    return member["geometry"]["span"], member["geometry"]["clear_span"], member["input"].get("support")


def frame():
    model = Model(2).columns((0, 0), (6, 0)).columns((13, 0), angle=90).columns((0, 0), (6, 0), storey=2)
    model.beam("B10", (0, 0), (2, 0)).beam("B2", (4, 0), (2, 0)).beam("B3", (4, 0), (6, 0))
    return (
        model.beam("B4", (6, 0), (13, 0))
        .beam("B5", (13, 0), (15, 0), released="M3I")
        .beam("B1", (0, 0), (6, 0), 2)
    )


@FORMS
def test_a_frame_from_each_kind_of_file(tmp_path, form):
    members = frame().check(tmp_path, form)
    assert [name for name in members if name.startswith("L1-B")] == ["L1-B2", "L1-B4", "L1-B5"]
    assert span(members["L1-B2"]) == (6000, 6000 - 300 - 300, "one-end-continuous")
    assert (members["L1-B2"]["geometry"]["start"], members["L1-B2"]["geometry"]["end"]) == (
        [6000, 0, 3500],
        [0, 0, 3500],
    )
    assert span(members["L1-B4"]) == (7000, 7000 - 300 - 200, "one-end-continuous")
    assert (*span(members["L1-B5"]), members["L1-B5"]["geometry"]["free_end"]) == (
        2000,
        1800,
        "cantilever",
        "end",
    )
    # No beam runs along Y, so the columns are free over both storeys in that direction.
    assert members["L1-C2"]["geometry"]["clear_length"] == {"x": 3500 - 600, "y": 7000}
    assert members["L1-C3"]["geometry"]["clear_length"] == {"x": 3500, "y": 3500 - 600}
    assert sorted(members["L1-C2"]["geometry"]["joint"]) == ["L1-B2", "L1-B4", "L2-C2"]
    assert (members["L1-C1"]["input"]["fc"], members["L1-C1"]["input"]["section.h"]) == ("40 MPa", "600 mm")


def test_coordinates_give_what_the_model_gives(tmp_path):
    typed = []
    for _, storey, label, start, end, section, angle, _ in frame().ends():
        kind, (_, b, h) = "column" if label[0] == "C" else "beam", SECTIONS[section]
        points = {"start": [f"{x} m" for x in start], "end": [f"{x} m" for x in end]}
        keys = {"id": f"{storey}-{label}", "kind": kind, "section": f"{b} m x {h} m", **BARS[kind], **points}
        typed.append(keys | ({"angle": angle} if angle else {}))
    members = rccheck.check(project(*typed)).to_dict()["members"]
    by_hand = {m["id"]: m["geometry"] for m in members if m["kind"] != "joint"}
    for name, member in frame().check(tmp_path).items():
        for key in ("start", "end", "span", "clear_span", "clear_length"):
            assert by_hand[name].get(key) == member["geometry"].get(key), (name, key)


def test_a_typed_piece_measures_its_stations_from_its_own_start():
    columns = [
        {"kind": "column", "section": "400x400", **BARS["column"], "start": [x, 0, 0], "end": [x, 0, 3000]}
        for x in (0, 6000)
    ]
    beam = {"kind": "beam", "section": "300x600", **BARS["beam"], "zones": [{"name": "far", "from": "80%"}]}
    first = beam | {"start": [0, 0, 3000], "end": [4000, 0, 3000]}
    second = beam | {"start": [4000, 0, 3000], "end": [6000, 0, 3000], "actions": {"at": 1500, "M": -50}}
    checks = rccheck.check(project(*columns, first, second)).members[3].checks
    assert [check.where for check in checks if check.rule == "flexure"] == ["far, top"]


def test_the_forces_of_pieces_are_those_of_the_whole_girder(tmp_path):
    """A zone has other bars, so a row at a wrong station or with a wrong sign changes a ratio."""
    types = {"G": {"zones": [{"name": "start", "to": "30%", "top": "4d25", "stirrups": "d10@100"}]}}

    def loaded(pieces):
        model = Model().columns((0, 0), (6, 0))
        for label, start, end in pieces:
            model.beam(label, (start, 0), (end, 0))
            sign = 1 if end > start else -1
            for x in (start + sign * k * 0.5 for k in range(2 * abs(end - start) + 1)):
                model.force(label, abs(x - start), V2=sign * (40 * x - 150), M3=-200 + 150 * x - 20 * x * x)
        checks = model.check(tmp_path, types=types)["L1-B1"]["checks"]
        return {(c["rule"], c["where"]): (c["status"], c["ratio"]) for c in checks}

    assert loaded([("B1", 0, 2), ("B7", 5, 2), ("B8", 6, 5)]) == loaded([("B1", 0, 6)])


def test_an_object_that_passes_a_column_is_a_member_for_each_span(tmp_path):
    model = Model().columns((0, 0), (5, 0), (12, 0)).beam("B1", (0, 0), (12, 0))
    for at, moment in ((0.3, -10), (2.5, 40), (5, -90), (9, 70), (11.7, -20)):
        model.force("B1", at, M3=moment)
    members = model.check(tmp_path)
    demands = [
        [c["demand"] for c in members[name]["checks"] if c["rule"] == "flexure"]
        for name in ("L1-B1", "L1-B1/2")
    ]
    assert [sorted(each) for each in demands] == [[40, 90], [70, 90]]
    assert span(members["L1-B1/2"]) == (7000, 6400, "one-end-continuous")


def test_secondary_beams_rest_on_girders_and_do_not_cut_them(tmp_path):
    model = Model().columns(*((x, y) for x in (0, 8) for y in (0, 5, 10)))
    for n, y in enumerate((0, 5, 10)):
        model.beam(f"B{2 * n + 1}", (0, y), (4, y)).beam(f"B{2 * n + 2}", (4, y), (8, y))
    model.beam("B7", (4, 0), (4, 5), section="S").beam("B8", (4, 5), (4, 10), section="S")
    members = model.beam("B9", (4, 10), (4, 11.5), section="S").check(tmp_path)
    assert span(members["L1-B3"]) == (8000, 7400, "simple")
    assert [span(members[f"L1-B{n}"]) for n in (7, 8, 9)] == [
        (5000, 4700, "one-end-continuous"),
        (5000, 4700, "continuous"),
        (1500, 1350, "cantilever"),
    ]


def test_cantilevers_carry_an_edge_beam_and_hold_no_column(tmp_path):
    model = Model().columns((0, 0), (6, 0)).beam("B1", (0, 0), (0, 2)).beam("B2", (6, 2), (6, 0))
    members = model.beam("B3", (0, 2), (6, 2), section="S").check(tmp_path)
    assert [span(members[f"L1-B{n}"])[2] for n in (1, 2, 3)] == ["cantilever", "cantilever", "simple"]
    assert members["L1-C1"]["geometry"]["clear_length"] == {"x": 3500, "y": 3500}


def test_a_column_that_stands_on_a_girder_does_not_support_it(tmp_path):
    model = Model(2).columns((0, 0), (8, 0)).beam("B1", (0, 0), (4, 0)).beam("B2", (4, 0), (8, 0))
    model.frames.append((2, "C9", (4, 0), (4, 0), "K", 0, ""))
    assert span(model.check(tmp_path)["L1-B1"]) == (8000, 7400, "simple")


def test_walls_carry_beams_and_a_slab_holds_a_column(tmp_path):
    model = (
        Model(2)
        .columns((0, 0))
        .columns((0, 0), storey=2)
        .panel("W1", (5, -2), (5, 2))
        .beam("B1", (0, 0), (5, 0))
    )
    model.more = [f'POINT "P{i}" {x} {y}' for i, (x, y) in enumerate(((-2, -2), (5, -2), (5, 2), (-2, 2)))]
    model.more += ['AREA "F" FLOOR 4 "P0" "P1" "P2" "P3" 0 0 0 0', 'AREAASSIGN "F" "L1" SECTION "Slab"']
    members = model.check(tmp_path)
    assert span(members["L1-B1"]) == (5000, 5000 - 300 - 100, "simple")
    assert members["L1-C1"]["geometry"]["clear_length"] == {"x": 2900, "y": 3500}


@pytest.mark.parametrize("seed", range(5))
def test_a_turn_and_the_order_of_the_objects_change_nothing(tmp_path, seed):
    random, model = Random(seed), frame()
    angle = random.uniform(0, 360)
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    model.frames = [
        (
            *f[:2],
            *((round(x * cos - y * sin + 500, 6), round(x * sin + y * cos, 6)) for x, y in f[2:4]),
            f[4],
            f[5] + angle * (f[1][0] == "C"),
            f[6],
        )
        for f in random.sample(model.frames, len(model.frames))
    ]
    turned = model.check(tmp_path)
    for name, member in frame().check(tmp_path).items():
        for key in member["geometry"].keys() & {"span", "clear_span", "clear_length"}:
            assert turned[name]["geometry"][key] == approx(member["geometry"][key], abs=0.2)


def test_without_connectivity_the_stations_give_the_lengths(tmp_path):
    model = portal()
    tables = model.tables("ETABS")
    model.tables = lambda _: {title: table for title, table in tables.items() if "Connectivity" not in title}
    members = model.check(tmp_path, "ETABS")
    assert members["L1-C1"]["geometry"] == {"clear_length": {"x": 2900, "y": 2900}}
    assert ("geometry" in members["L1-B1"], found(members["L1-B1"], "deep-beam")[0][0]) == (False, "skipped")
