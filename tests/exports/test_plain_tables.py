"""Plain tables of forces, as text and as workbooks."""

import datetime
import random
import re

import pytest

import rccheck
from rccheck.exports.files import worksheets as sheets
from rccheck.exports.files.worksheets import TextSheet
from tests.project.helpers import HEAD, actions, cells, error_of, with_table, workbook, write

CLEAN = "member,case,at,M,V\nB1,U1,0,-1250.5,80\nB1,U2,3000,156.9,\n"
READ = [
    {"member": "B1", "case": "U1", "at": 0, "M": -1250.5, "V": 80},
    {"member": "B1", "case": "U2", "at": 3000, "M": 156.9},
]
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")


@pytest.fixture(params=["careful", "quick"])
def either_reader(request, monkeypatch):
    monkeypatch.setattr(sheets, "LARGE_TEXT", 0 if request.param == "quick" else 10**9)


@pytest.mark.usefixtures("either_reader")
@pytest.mark.parametrize(
    "table",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        ("Kräfte\n\n" + CLEAN).encode("cp1252"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\n,,,,\n"),
        CLEAN.replace("\n", "\n\n"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",see sketch\n").replace("V,see sketch", "V,Remarks"),
        CLEAN.replace("member,case,at,M,V", "MEMBER,Case,At,m,v"),
        CLEAN.replace("-1250.5", '"-1,250.5"').replace("B1", '"B1"'),
        CLEAN.replace("-1250.5", "−1\u00a0250.5"),
        CLEAN.replace("-1250.5", "-1.2505E+03"),
        CLEAN.replace("at,M,V", "at (m),M [kN·m],V (N)").replace("3000", "3").replace("80", "80000"),
        CLEAN.replace("V\n", "V\n,,m,kN-m,kN\n").replace("3000", "3"),
        CLEAN.replace("3000", "50%").replace("80", "0.08 MN"),
        CLEAN.replace("at,", "at (%),").replace("3000", "50"),
        CLEAN.replace("B1,U2", "member,case,at,M,V\nB1,U2"),
        EUROPEAN,
        "sep=;\n" + EUROPEAN.replace("1250,5", "1.250,500").replace("3000", "3.000"),
        EUROPEAN.replace(";", "\t"),
    ],
)
def test_tables_as_saved_give_the_same_actions(tmp_path, table):
    assert actions(with_table(tmp_path, table)) == READ


@pytest.mark.usefixtures("either_reader")
@pytest.mark.parametrize(
    ("table", "says"),
    [
        (CLEAN + "B2,U1,0,1,1\n", r"t.csv:4: no member has the id 'B2'"),
        (CLEAN + ",U1,0,1,1\n", r"t.csv:4: this row names no member"),
        (CLEAN + "B1,U3,0,,\n", r"t.csv:4: this row has no force"),
        (CLEAN + "\nB1,U3,0,#REF!,1\n", r"t.csv:5: M: .*#REF!"),
        (CLEAN + "B1,U3,0,n/a,1\n", r"t.csv:4: M: 'n/a' is not a number"),
        (CLEAN + "B1,U3,0,nan,1\n", r"t.csv:4: M: .*finite"),
        (CLEAN + "B1,U3,0,inf,1\n", r"t.csv:4: M: .*finite"),
        (CLEAN + "B1,U3,0,250,5,1\n", r"t.csv:4: .*did a comma split"),
        (CLEAN + "B1,U3,0,25", r"t.csv:4: .*cut short"),
        (CLEAN + 'B1,"U3,0,1,1\nB1,U4,0,900,1\n', r"t.csv:4: .*quote"),
        (CLEAN.replace(",V", ",Vz"), r"t.csv:1: the column 'Vz' is not known; did you mean 'V'"),
        (CLEAN.replace(",V", ",M"), r"t.csv:1: the column 'M' is there twice"),
        (CLEAN.replace(",V", ",V (kN*m)"), r"t.csv:1: V: .*not a unit of force"),
        (CLEAN.replace("3000", "6"), r"t.csv:3: .*'6 m'"),
        ("member;M\nB1;1,250\n", r"t.csv:2: M: '1,250' is ambiguous.*decimal: comma"),
        ("member;M\nB1;1.250\n", r"t.csv:2: M: '1.250' is ambiguous"),
        ("member;M\nB1;1,5\nB1;2,5\nB1;2.5\n", r"t.csv:4: .*decimal comma"),
        ("member,M\n", "no rows"),
        ("a,b\n1,2\n", "no table of forces"),
    ],
)
def test_errors_name_the_row(tmp_path, table, says):
    assert re.search(says, error_of(with_table(tmp_path, table)))


@pytest.mark.parametrize(("mark", "moment"), [("comma", 1.25), ("point", 1250)])
def test_the_entry_settles_the_decimal_mark(tmp_path, mark, moment):
    assert actions(with_table(tmp_path, "member;M\nB1;1,250\n", f"decimal: {mark}"), "B1") == [{"M": moment}]


@pytest.mark.parametrize(
    ("name", "code_page"), [("Б1", "cp1251"), ("Słup", "cp1250"), ("梁1", "cp932"), ("عمود", "cp1256")]
)
def test_the_projects_own_names_tell_the_code_page(tmp_path, name, code_page):
    path = with_table(
        tmp_path, f"member,M\n{name},5\n".encode(code_page), "", f"members: [{{id: {name}, type: A}}]"
    )
    assert actions(path, name) == [{"M": 5}]


def test_a_code_page_that_nothing_tells_is_asked_for(tmp_path):
    table = "member,case,M\nB1,Ветер,5\n".encode("cp1251")
    assert re.search("t.csv:2: .*encoding: cp1251", error_of(with_table(tmp_path, table)))
    assert actions(with_table(tmp_path, table, "encoding: cp1251"), "B1") == [{"case": "Ветер", "M": 5}]


def test_what_is_left_out_is_counted(tmp_path):
    table = "member,case,M,note\nB1,U[1],1,x\nB1,S1,2,\nB9,U[2],3,\n"
    path = with_table(tmp_path, table, "cases: 'U[?]', unmatched: ignore, ignore: note")
    (used,) = rccheck.check(path).to_dict()["tables"]
    assert (used["rows"], used["cases"], used["ignored"]) == (1, ["U[1]"], ["note"])
    assert sorted(used["left_out"].values()) == [1, 1]


@pytest.mark.parametrize(
    ("entry", "says"),
    [("cases: [U*, X*]", r"p.yaml:8: cases: 'X\*' matches no case"), ("ignore: M4", "p.yaml:8: ignore: ")],
)
def test_a_name_that_matches_nothing_is_an_error(tmp_path, entry, says):
    assert re.search(says, error_of(with_table(tmp_path, CLEAN, entry)))


def test_a_slab_needs_a_unit_per_width_in_the_other_system(tmp_path):
    members = "members: [{id: S1, type: S}]"
    assert "/ft" in error_of(with_table(tmp_path, "member,V (kip)\nS1,1\n", "", members))
    (action,) = actions(with_table(tmp_path, "member,V (kip/ft)\nS1,1\n", "", members))
    assert action["V"] == pytest.approx(4.4482216 / 0.3048)


def test_both_readers_agree_on_a_seeded_table(tmp_path, monkeypatch):
    rng = random.Random(1)
    rows = [
        (f'"U {rng.randrange(9)}, a"', rng.randrange(500, 6000), round(rng.gauss(0, 99), 3))
        for _ in range(500)
    ]
    path = with_table(tmp_path, "member,case,at,M\n" + "".join(f"B1,{c},{at},{m}\n" for c, at, m in rows))
    expected = [{"case": case.strip('"'), "at": at, "M": moment} for case, at, moment in rows]
    assert actions(path, "B1") == expected
    monkeypatch.setattr(sheets, "LARGE_TEXT", 0)
    monkeypatch.setattr(TextSheet, "listed", None)  # so that the careful way cannot stand in
    assert actions(path, "B1") == expected


def test_a_workbook_is_searched_for_its_table(tmp_path):
    shifted = [[None, "Forces"], [], *([None, *row] for row in cells(CLEAN))]
    workbook(tmp_path, Notes=[["member", "remark"], ["B1", "=1/0"]], Empty=[], Data=shifted)
    assert actions(with_table(tmp_path, None, name="t.xlsx")) == READ


def test_numbers_of_a_workbook_are_never_in_doubt(tmp_path):
    workbook(tmp_path, Data=[["member", "M", "V"], ["B1", 1.255, "12,5"], ["B1", "2,5", 1.125]])
    assert actions(with_table(tmp_path, None, name="t.xlsx"), "B1") == [
        {"M": 1.255, "V": 12.5},
        {"M": 2.5, "V": 1.125},
    ]


@pytest.mark.parametrize("cell", ["#REF!", "#DIV/0!", "=B2*2", "see note", True, datetime.date(2024, 1, 2)])
def test_a_cell_that_is_no_number_is_not_taken_as_zero(tmp_path, cell):
    workbook(tmp_path, Beams=[["member", "V", "M"], ["B1", 1, 1], ["B1", 1, cell]])
    assert "t.xlsx:3: sheet 'Beams', row 3: M: " in error_of(with_table(tmp_path, None, name="t.xlsx"))


def test_ids_that_a_spreadsheet_turned_into_numbers(tmp_path):
    workbook(tmp_path, Data=[["member", "M"], [10, 1], [1.1, 2], [1000, 3], [7, 4]])
    members = "members: [{id: 010, type: A}, {id: 1.10, type: A}, {id: 1e3, type: A}, {id: 7, type: A}]"
    found = actions(with_table(tmp_path, None, "", members, "t.xlsx"))
    assert [(action["member"], action["M"]) for action in found] == [
        ("010", 1),
        ("1.10", 2),
        ("1e3", 3),
        ("7", 4),
    ]
    twins = members.replace("id: 7,", "id: 07, type: A}, {id: 007,")
    assert "several members match '7'" in error_of(with_table(tmp_path, None, "", twins, "t.xlsx"))


def test_a_check_points_at_the_row_of_its_action(tmp_path):
    workbook(tmp_path, Data=cells(CLEAN))
    write(tmp_path, f"{HEAD}tables: t.xlsx\nmembers: [{{id: B1, type: A, span: 6 m}}]")
    checks = rccheck.check(tmp_path / "p.yaml").to_dict()["members"][0]["checks"]
    sagging = next(check for check in checks if (check["rule"], check["where"]) == ("flexure", "bottom"))
    assert sagging["source"] == {"file": "t.xlsx", "line": 3, "sheet": "Data"}


def test_where_cases_are_chosen_each_row_needs_one(tmp_path):
    path = with_table(tmp_path, "member,case,M\nB1,U1,10\nB1,,900\n", "cases: [U*]")
    assert "t.csv:3: this row names no case" in error_of(path)
    path = with_table(tmp_path, "member,case,M\nB1,U1,10\nChecked by AB,,\n", "cases: [U*]")
    assert actions(path) == [{"member": "B1", "case": "U1", "M": 10}]
