"""Slender columns from unfactored loads and tables, and bad input. Each value is worked in its test."""

import pytest

import rccheck
from tests.codes.column.slender import COLUMN, EC, IG, PC, SWAY, magnifier
from tests.codes.worked import close
from tests.support import checked, only, project


def from_effects(effects, combination, **keys):
    member = {**COLUMN, "beta_dns": "none", **SWAY, "stability": {"Q": 0.2}, "unfactored": effects, **keys}
    return rccheck.check(project(member, combinations={"U": combination})).members[0]


EFFECTS = [
    {"load": load, "at": at, "P": P, "Mx": sign * M}
    for load, P, M in (("D", 500, 20), ("L", 400, 10), ("W", 0, 50))
    for at, sign in (("bottom", -1), ("top", 1))
]


def test_unfactored_loads_give_the_sway_part_and_the_sustained_share():
    member = from_effects(EFFECTS, "1.2D + 1.0L + 1.0W")
    assert abs(only(member, "interaction").values["Mux"]) == close(34 + 50 / 0.8)
    assert only(member, "slenderness", "about x, buckling").values["EI"] == close(0.4 * EC * IG / 1.6 / 1e9)


def test_an_effect_may_state_its_own_parts_and_earth_pressure_must():
    earth = [each | {"load": "H"} for each in EFFECTS[4:]]
    assert from_effects(EFFECTS[:2] + earth, "1.2D + 1.6H").status == "unverified"
    member = from_effects(EFFECTS[:2] + [each | {"Mx_sway": each["Mx"]} for each in earth], "1.2D + 1.6H")
    assert abs(only(member, "interaction").values["Mux"]) == close(24 + 80 / 0.8)


def from_table(tmp_path, text, entry=None, **keys):
    (tmp_path / "f.csv").write_text(text)
    tables = [{"file": str(tmp_path / "f.csv"), **(entry or {})}]
    plain = {**COLUMN, "length": "none", "actions": [{"P": 900, "Mx": 100}]}
    extra = {"combinations": {"U": "1.0D + 1.0E"}} if entry else {}
    members = rccheck.check(
        project({**COLUMN, "storey": "L1", **keys}, plain, tables=tables, **extra)
    ).members
    assert only(members[1], "interaction").values["Mux"] == 100
    return only(members[0], "interaction").values["Mux"]


def etabs(*rows):
    head = "Story,Column,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n"
    head += ",,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
    lines = (f"L1,M1,{case},{at},{-P},4,0,0,0,{M}\n" for case, at, P, M in rows)
    return "TABLE:  Element Forces - Columns\n" + head + "".join(lines)


def test_a_plain_table_gives_the_parts(tmp_path):
    text = "member,case,at,P,Mx,Mx_sway (kN*m),P_sustained\nM1,U,top,500,100,60,9\nM1,U,0,500,-70,-50,9\n"
    assert from_table(tmp_path, text, **SWAY, stability={"Q": 0.2}) == close(115)


def test_an_export_gives_the_ends_by_its_stations(tmp_path):
    rows = [("U,Combination,", at, 1200, M) for at, M in ((2.3, 75), (0, 50), (4.6, 100))]
    assert from_table(tmp_path, etabs(*rows)) == close(100 * magnifier(1200, 0.8))


def test_a_response_spectrum_is_sway_with_either_sign_at_either_end(tmp_path):
    rows = [
        (case, at, P, M)
        for case, P, M in (("D,LinStatic,", 900, 20), ("RS,LinRespSpec,Max", 0, 40))
        for at in (0, 5)
    ]
    keys = {**SWAY, "length": 5000, "stability": {"Q": 0.2}}
    Mu = from_table(tmp_path, etabs(*rows), {"loads": {"D": "D", "E": "RS"}}, **keys)
    assert Mu == close((20 + 40 / 0.8) / (1 - 900 / (0.75 * PC * 1.5 / 2)))


def test_a_part_without_its_whole_does_not_pass():
    assert only(checked(COLUMN, {"P": 500, "Mx_sway": 50}), "actions").status == "unverified"
    with pytest.raises(rccheck.InputError, match="give Mx too"):
        from_effects([{"load": "D", "P": 500, "Mx_sway": 50}], "1.4D")


@pytest.mark.parametrize(
    ("keys", "remedy"),
    [
        ({"bracing": "none"}, "add 'bracing"),
        ({"bracing": "sway"}, "add 'k'"),
        ({"bracing": "sway", "k": 0.9}, "at least 1"),
        ({"length": 4}, "4 m"),
        ({"length": {"x": 4000}}, "each axis"),
        ({"k": [1]}, "k"),
        ({"beta_dns": 60}, "from 0 to 1"),
        ({"stability": {"Q": 0.1, "sum_Pu": 5}}, "either 'Q'"),
        ({"stability": {"sum_Pu": 5}}, "either 'Q'"),
        ({"stability": 0.1}, "mapping"),
        ({"stability": {"Q": 0.051}}, "is not braced"),
        ({**SWAY, "stability": {"Q": 0.051, "axis": "y"}}, "is not braced"),
    ],
)
def test_bad_keys_are_refused(keys, remedy):
    with pytest.raises(rccheck.InputError, match=remedy):
        checked(COLUMN, {"P": 500}, **keys)


@pytest.mark.parametrize(
    "keys",
    [{"stability": {"Q": 0.05}}, {"stability": "none"}, {"stability": {"Q": 0.2}, "moments": "p-delta"}],
)
def test_a_storey_may_be_called_braced(keys):
    assert checked(COLUMN, {"P": 500}, **keys).status == "pass"
