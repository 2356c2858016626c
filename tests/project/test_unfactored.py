"""Load combinations. Expected values are ACI 318's 5.3.1, worked beside each."""

import re

import pytest

import rccheck
from tests.exports.test_exports import BEAMS
from tests.project.helpers import actions, error_of, with_table
from tests.support import BEAM, only, project


def loaded(effects, **keys):
    if isinstance(effects, dict):
        effects = [{"load": load, "M": moment} for load, moment in effects.items()]
    return project({**BEAM, "top": "3d20", "span": "6 m", "unfactored": effects}, **keys)


def moments(effects, **keys):
    return {action["case"]: action.get("M", 0) for action in actions(loaded(effects, **keys))}


@pytest.mark.parametrize(
    ("effects", "keys", "greatest", "least"),
    [
        ({"D": 100, "L": 5}, {}, 1.4 * 100, 0.9 * 100),
        ({"D": 100, "L": 150, "S": 10}, {}, 120 + 1.6 * 150 + 0.5 * 10, 90),
        ({"D": 100, "L": 150, "S": -10}, {}, 120 + 240, 90),  # the snow helps, so it is absent
        ({"D": 10, "L": 10, "Lr": 50, "S": 40, "R": 30}, {}, 12 + 1.6 * 50 + 10, 9),
        ({"D": 10, "S": 50, "W": 20}, {}, 12 + 80 + 0.5 * 20, 9 - 20),
        ({"D": 20, "L": 10, "W": 80, "R": 4}, {}, 24 + 10 + 80 + 2, 18 - 80),
        ({"D": 20, "L": -10, "W": -80}, {}, 24 + 80, 24 - 10 - 80),
        ({"D": 20, "L": 10, "E": 80, "S": 10}, {}, 24 + 10 + 80 + 2, 18 - 80),
        ({"D": 20, "Wx": 80, "wY": 50, "E": 10}, {}, 24 + 80, 18 - 80),  # never two together
        ({"D": 20, "L": 10, "W": 80}, {"wind": "service"}, 24 + 10 + 1.6 * 80, 18 - 128),
        ({"D": 10, "S": 50, "W": 20}, {"wind": "service"}, 12 + 80 + 0.8 * 20, 9 - 32),
        ({"D": 20, "L": 10, "W": 80}, {"reduced_live": True}, 24 + 5 + 80, 18 - 80),
        ({"D": 20, "H": -50}, {}, 28, 18 - 1.6 * 50),
        ({"D": 20, "F": 50}, {}, 1.4 * 70, 18),
        ({"D": 20, "F": 50, "L": 30}, {}, 1.2 * 70 + 48, 18),
        ({"W": 10}, {}, 10, -10),
    ],
)
def test_the_codes_combinations(effects, keys, greatest, least):
    found = moments(effects, **keys).values()
    assert (max(found), min(found)) == pytest.approx((greatest, least))


def test_the_governing_combination_is_named():
    beam = rccheck.check(loaded({"D": 20, "L": 10, "W": 80})).members[0]
    assert (only(beam, "flexure", "bottom").case, only(beam, "flexure", "top").case) == (
        "1.2D+1.0L+1.0W",
        "0.9D-1.0W",
    )
    assert only(beam, "shear", "top").status == "skipped"  # no load gives a shear


def test_effects_meet_at_their_station_and_one_without_at_meets_all():
    effects = [
        {"load": "D", "at": 0, "M": -60},
        {"load": "D", "at": "3 m", "M": 30},
        {"load": "D", "at": "50%", "M": 10},
        {"load": "L", "at": 3000, "M": 20},
        {"load": "S", "M": 2},
    ]
    found = {a.get("at"): a["M"] for a in actions(loaded(effects)) if a["case"] == "1.2D+1.6L+0.5S"}
    assert found == pytest.approx({0: -72 + 1, 3000: 48 + 32 + 1, None: 1})


@pytest.mark.parametrize(
    ("combinations", "expected"),
    [
        ({"U1": "1.35 G + 1.5*Q", "U2": {"G": 1, "W": -1.5}}, {"U1": 13.5 + 30, "U2": 10 - 7.5}),
        (["G + Q ± 2W"], {"1.0G+1.0Q+2.0W": 40, "1.0G+1.0Q-2.0W": 20}),
        ({"U": "G+Q+/-W+0.2S"}, {"U: 1.0G+1.0Q+1.0W+0.2S": 35, "U: 1.0G+1.0Q-1.0W+0.2S": 25}),
    ],
)
def test_the_projects_own_combinations(combinations, expected):
    assert moments({"G": 10, "Q": 20, "W": 5}, combinations=combinations) == expected


def test_a_plain_w_stands_for_each_direction():
    assert sorted(moments({"D": 10, "Wx": 1, "Wy": 2}, combinations={"U": "D + W"}).values()) == [11, 12]


@pytest.mark.parametrize(
    ("effects", "keys", "says"),
    [
        ({"D": 1, "Crane": 1}, {}, "no load 'Crane'"),
        ({"D": 1, "L": 1}, {"combinations": ["1.4D"]}, "no combination takes the load 'L'"),
        ({"D": 1}, {"combinations": ["1.2D + 1.6LL"]}, "no member has the load 'LL'"),
        ({"D": 1}, {"combinations": ["1.2(D + L)"]}, "write each like"),
        ({"D": 1}, {"combinations": ["14D"]}, "decimal point"),
        ({"D": 1}, {"combinations": ["1.4D"], "wind": "service"}, "only the code's"),
        ([], {"wind": "service"}, "no unfactored load"),
        ([{"M": 1}], {}, "'load' is missing"),
        ([{"load": "W", "M": 80}, {"load": "W", "M": -80}], {}, "opposite signs"),
        ([{"load": "D", "at": "left", "M": 1}, {"load": "L", "at": 0, "M": 1}], {}, "never combined"),
    ],
)
def test_errors(effects, keys, says):
    assert says in error_of(loaded(effects, **keys))


def rows(*listed):
    return "".join(f"L1,B1,12,{case},{kind},{at},{P},0,0,0,0,{M},12,0,\n" for case, kind, at, P, M in listed)


def test_a_tables_load_cases(tmp_path):
    effects = {"Dead": 15, "SDL": 5, "Live": 10, "WX": 80, "WY": 60, "Temperature": 999}
    table = BEAMS + rows(
        *((case, "LinStatic,", 3, 0, M) for case, M in effects.items()), ("U1", "Combination,", 3, 0, 999)
    )
    path = with_table(tmp_path, table, "loads: {D: [Dead, SDL], L: Live, W: 'W?'}")
    found = {action["case"]: action["M"] for action in actions(path)}
    assert max(found.items(), key=lambda item: item[1]) == ("1.2D+1.0L+1.0W(WX)", 24 + 10 + 80)
    assert found["0.9D-1.0W(WY)"] == 18 - 60
    assert list(rccheck.check(path).to_dict()["tables"][0]["left_out"].values()) == [2]


def test_a_spectrum_pairs_its_forces_every_way(tmp_path):
    table = BEAMS + rows(("Dead", "LinStatic,", 3, -100, 10), ("RS", "LinRespSpec,Max", 3, 30, 50))
    found = actions(with_table(tmp_path, table, "loads: {D: Dead, E: RS}"))
    paired = {(action["P"], action["M"]) for action in found if action["case"] == "0.9D+1.0E(RS)"}
    assert paired == {(90 + P, 9 + M) for P in (-30, 30) for M in (-50, 50)}


def test_rows_of_a_repeated_station_are_not_added_nor_is_a_repeated_file(tmp_path):
    table = BEAMS + rows(
        *((case, "LinStatic,", 3, 0, M) for case, M in [("Dead", 10), ("Dead", 20), ("Live", 1), ("Live", 2)])
    )
    found = actions(with_table(tmp_path, table * 2, "loads: {D: Dead, L: Live}"))
    assert [action["M"] for action in found if action["case"] == "1.2D+1.6L"] == [12 + 1.6, 24 + 3.2]


def test_a_load_case_that_lacks_a_station_is_an_error(tmp_path):
    table = BEAMS + rows(
        ("Dead", "LinStatic,", 0, 0, 1), ("Dead", "LinStatic,", 3, 0, 1), ("Live", "LinStatic,", 0, 0, 1)
    )
    assert re.search(
        "t.csv:5: .*lack this station", error_of(with_table(tmp_path, table, "loads: {D: Dead, L: Live}"))
    )
    assert "both D and L" in error_of(with_table(tmp_path, table, "loads: {D: '*', L: Live}"))
    assert "both 'cases' and 'loads'" in error_of(
        with_table(tmp_path, table, "cases: Live, loads: {L: Live}")
    )


def test_a_plain_table_with_a_load_column(tmp_path):
    found = actions(with_table(tmp_path, "member,load,case,M\nB1,d,,100\nB1,L,,150\nB1,,U9,7\n"))
    assert {a["case"]: a["M"] for a in found}.items() >= {"1.2D+1.6L": 360, "U9": 7}.items()
