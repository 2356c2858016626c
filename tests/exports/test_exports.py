"""Analysis programs' tables, with invented numbers. Signs follow each vendor's documented convention."""

import itertools
import re

import pytest

import rccheck
from tests.project.helpers import FRAME, actions, cells, error_of, with_table, workbook
from tests.support import checks_of, only

COLUMNS = """\
TABLE:  Element Forces - Columns
Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3,Element,Elem Station,Location
,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m,
"""
BEAMS = COLUMNS.replace("Column", "Beam")
COLUMN_ROW = "L1,C1,11,U1,Combination,,3,-900,20,30,1,50,60,11,3,\n"
BEAM_ROW = "L1,B1,12,U1,Combination,,1.5,10,-80,0,1,0,-70,12,1.5,\n"
COLUMN_READ = {"case": "U1", "at": 3000, "P": 900, "Vy": 20, "Vx": 30, "T": 1, "My": 50, "Mx": 60}
BEAM_READ = {"case": "U1", "at": 1500, "P": -10, "V": -80, "T": 1, "M": -70}
ZONED = FRAME.replace("span: 6 m", "span: 6 m, zones: [{name: left, to: 25%, top: 4d25}]")
PASTED_HEADERS = "Story\n\tBeam\n\tUnique Name\n\tOutput Case\n\tCase Type\n\tStep Type"
PASTED_HEADERS += "\n\tStation\nm\tP\nkN\tV2\nkN\tV3\nkN"
PASTED_HEADERS += "\tT\nkN-m\tM2\nkN-m\tM3\nkN-m\tElement\n\tElem Station\nm\tLocation\n\n"
SAP = """\
Table:  Element Forces - Frames
Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3,FrameElem,ElemStation
Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,m
B1,1.5,U1,Combination,,10,-80,0,1,0,-70,B1-1,1.5
B1,1.5,DEAD,LinStatic,,1,1,1,1,1,1,B1-1,1.5
C1,3,U1,Combination,,-900,20,30,1,50,60,C1-1,3
"""
# A fixed-ended beam under gravity, and a column in compression bent in single curvature.
STAAD = """\
Beam,L/C,Node,Fx (kN),Fy (kN),Fz (kN),Mx (kNm),My (kNm),Mz (kNm)
B1,1 DEAD,1,0,30,0,0,0,30
,,2,0,30,0,0,0,-30
,3 ULS,1,5,60,0,0,0,70
,,2,-5,60,0,0,0,-50
C1,3 ULS,7,900,0,0,0,20,-40
,,8,-900,0,0,0,-20,40
"""
ROBOT = """\
Barra/Nó/Caso;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)
B1/ 4/ 1;0,0;0,0;9,0;0,0;-9,0;0,0
B1/ 4/ 101 (C);5,0;0,0;60,0;0,0;-70,5;0,0
B1/ 2/ 101 (C);5,0;0,0;-60,0;0,0;-50,0;0,0
C1/ 7/ 101 (C);1 200,0;3,0;4,0;0,0;40,0;20,0
"""


def test_etabs_signs_and_axes(tmp_path):
    path = with_table(tmp_path, COLUMNS + COLUMN_ROW + "\n" + BEAMS + BEAM_ROW)
    assert actions(path, "C1") == [COLUMN_READ]
    assert actions(path, "B1") == [BEAM_READ]


@pytest.mark.parametrize(
    ("table", "entry"),
    [
        (BEAMS.partition("\n")[2] + BEAM_ROW, ""),
        (
            "".join(f"x,{line}\n" for line in (BEAMS + BEAM_ROW).splitlines())
            .replace("x,T", ",T")
            .replace("x,,", ",,"),
            "",
        ),
        (PASTED_HEADERS + BEAM_ROW.replace(",", "\t"), ""),
        (
            PASTED_HEADERS.replace("\n\t", "\t").replace("Location\n", "Location")
            + BEAM_ROW.replace(",", "\t"),
            "",
        ),
        (BEAMS.split("\n")[1].replace(" ", "") + "\n" + BEAM_ROW, "units: {force: kN, length: m}"),
        (BEAMS.split("\n")[1] + "\n" + BEAM_ROW, "units: 'kN, m'"),
        (BEAMS + BEAM_ROW, "units: {force: kip, length: in}"),
        (
            "Story,Beam,Load Case/Combo,Station,P,V2,V3,T,M2,M3\n,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
            "L1,B1,U1,1.5,10,-80,0,1,0,-70\n",
            "cases: U1",
        ),
        (
            "STORY,BEAM,LOAD,LOC,P,V2,V3,T,M2,M3\nL1,B1,U1,1500,10e3,-80e3,0,1e6,0,-70e6\n",
            "cases: U1, units: N-mm",
        ),
        (SAP, ""),
    ],
)
def test_layouts_of_the_same_beam(tmp_path, table, entry):
    assert actions(with_table(tmp_path, table, entry), "B1") == [BEAM_READ]


def test_a_table_without_units_asks_for_them(tmp_path):
    assert "units: {force: kN, length: m}" in error_of(
        with_table(tmp_path, BEAMS.split("\n")[1] + "\n" + BEAM_ROW)
    )


def test_sap2000_takes_its_axes_from_the_members_kind(tmp_path):
    assert actions(with_table(tmp_path, SAP), "C1") == [COLUMN_READ]


def test_design_forces_are_factored_and_answer_to_their_stem(tmp_path):
    table = "TABLE:  Design Forces - Columns\nStory;Column;UniqueName;Combo;Station;P;V2;V3;T;M2;M3\n"
    table += ";;;;cm;tonf;tonf;tonf;tonf-cm;tonf-cm;tonf-cm\nL1;C1;11;0,9D-1;300;-100,5;0;0;0;0;200\n"
    expected = [{"case": "0,9D-1", "at": 3000, "P": round(100.5 * 9.80665, 6), "Mx": round(2 * 9.80665, 6)}]
    assert actions(with_table(tmp_path, table), "C1") == expected
    assert actions(with_table(tmp_path, table, "cases: '0,9D'"), "C1") == expected


@pytest.mark.parametrize(
    ("table", "entry"),
    [
        (COLUMNS + "L1,C1,11,E,Combination,Max,0,500,10,1,0,20,100,11,0,\n"
         "L1,C1,11,E,Combination,Min,0,-1500,-40,0,0,-30,-300,11,0,\n", ""),
        *(
            ("Story,Column,Load Case/Combo,Station,P,V2,V3,T,M2,M3\n"
             f"L1,C1,E{most},0,500,10,1,0,20,100\nL1,C1,E{least},0,-1500,-40,0,0,-30,-300\n",
             "cases: E, units: kN-m")
            for most, least in ((" Max", " Min"), ("", ""))
        ),
    ],
)  # fmt: skip
def test_max_and_min_rows_pair_every_way(tmp_path, table, entry):
    found = actions(with_table(tmp_path, table, entry), "C1")
    assert sorted((a["P"], a["My"], a["Mx"]) for a in found) == list(
        itertools.product((-500, 1500), (-30, 20), (-300, 100))
    )
    assert {(abs(a["Vy"]), a["Vx"]) for a in found} == {(40, 1)}


def test_a_repeated_station_keeps_both_of_its_envelopes(tmp_path):
    rows = [("Max", 10, 1), ("Max", 30, 2), ("Min", -20, 1), ("Min", -40, 2)]
    table = BEAMS + "".join(
        f"L1,B1,12,E,Combination,{step},3,0,{v},0,0,0,{v},12-{e},0,\n" for step, v, e in rows
    )
    found = actions(with_table(tmp_path, table), "B1")
    assert sorted((a["M"], abs(a["V"])) for a in found) == [(-40, 40), (-20, 20), (10, 20), (30, 40)]


def test_modes_and_load_cases_count_only_when_named(tmp_path):
    others = [("Modal", "LinModEigen", "Mode"), ("Dead", "LinStatic", ""), ("RS", "LinRespSpec", "Max")]
    table = (
        COLUMNS + COLUMN_ROW + "".join(f"L1,C1,11,{','.join(case)},0,7,0,0,0,0,0,11,0,\n" for case in others)
    )

    def cases(entry):
        return sorted((a["case"], a["P"]) for a in actions(with_table(tmp_path, table, entry)))

    assert cases("") == [("U1", 900)]
    assert list(rccheck.check(tmp_path / "p.yaml").to_dict()["tables"][0]["left_out"].values()) == [3]
    assert cases("cases: '*'") == [("Dead", -7), ("RS", -7), ("RS", 7), ("U1", 900)]
    assert cases("cases: Modal") == [("Modal", -7)]


@pytest.mark.parametrize(
    ("table", "says"),
    [
        (COLUMNS + COLUMN_ROW.replace("Combination", "LinStatic"), "marks none of its cases.*'U1'"),
        (COLUMNS + COLUMN_ROW.replace("Combination,", "Combination,Max"), "t.csv:4: .*both Max and Min"),
        (COLUMNS + COLUMN_ROW.replace("-900", ""), "t.csv:4: P is blank"),
        (COLUMNS + COLUMN_ROW.replace("L1", "L2"), "t.csv:4: no member has storey 'L2' and label 'C1'"),
        (COLUMNS + COLUMN_ROW.replace("C1", "B1"), "table of columns, but member 'B1' is a beam"),
        (COLUMNS.replace("M2", "MM") + COLUMN_ROW, "no column 'M2'"),
        (COLUMNS.replace("Story", "Level") + COLUMN_ROW, "lacks the headers"),
        (COLUMNS + COLUMN_ROW + COLUMN_ROW.replace("Comb", "Komb"), "t.csv:5: .*case type is not known"),
        (STAAD, "marks none of its cases"),
    ],
)
def test_errors_of_an_export(tmp_path, table, says):
    assert re.search(says, error_of(with_table(tmp_path, table)))


def test_rows_find_members_by_storey_and_label_or_by_unique_name(tmp_path):
    table = COLUMNS + COLUMN_ROW + COLUMN_ROW.replace("L1,C1,11", "L2,C1,12").replace("-900", "-400")
    members = "members: [{id: lower, type: C, storey: L1, label: C1}, {id: 12, type: C}]"
    assert [(a["member"], a["P"]) for a in actions(with_table(tmp_path, table, "", members))] == [
        ("lower", 900),
        ("12", 400),
    ]


def test_a_beam_drawn_backwards_meets_the_right_zone(tmp_path):
    row = BEAM_ROW.replace("1.5", "5.5")
    forwards = rccheck.check(with_table(tmp_path, BEAMS + row, "", ZONED)).member("B1")
    backwards = rccheck.check(
        with_table(tmp_path, BEAMS + row, "", ZONED.replace("span:", "reversed: true, span:"))
    ).member("B1")
    assert (only(forwards, "flexure").where, only(backwards, "flexure").where) == (
        "outside zones, top",
        "left, top",
    )


@pytest.mark.parametrize(("M2", "entry", "notes"), [(5.2, "", 2), (7.6, "", 1), (7.6, "ignore: [M2, V3]", 0)])
def test_sideways_moment_on_a_beam(tmp_path, M2, entry, notes):
    # A tenth of 0.9 * 942.5 mm2 * 420 MPa * 0.7 * 300 mm is 7.48 kN*m.
    table = BEAMS + BEAM_ROW.replace(",0,1,0,", f",0.5,1,{M2},") + COLUMNS + COLUMN_ROW
    path = with_table(tmp_path, table, entry)
    beam = rccheck.check(path).member("B1")
    assert (len(checks_of(beam, "actions")), len(checks_of(beam, "interaction"))) == (notes, notes == 1)
    assert actions(path, "C1") == [COLUMN_READ]  # a column keeps both


@pytest.mark.parametrize("pattern", ["3", "ULS", "'3 U*'"])
def test_staad_end_forces(tmp_path, pattern):
    path = with_table(tmp_path, STAAD, f"cases: {pattern}")
    assert [(a["at"], a["P"], a["M"]) for a in actions(path, "B1")] == [(0, 5, -70), (6000, 5, -50)]
    assert [(a["P"], a["Mx"], a["My"]) for a in actions(path, "C1")] == [(900, 40, 20)] * 2


def test_end_forces_alone_do_not_verify_a_loaded_span(tmp_path):
    beam = rccheck.check(with_table(tmp_path, STAAD, "cases: ULS")).member("B1")
    assert beam.status == "unverified"
    assert "span" in only(beam, "actions").message
    with_midspan = FRAME.replace("span: 6 m", "span: 6 m, actions: [{at: 50%, M: 30}]")
    assert (
        rccheck.check(with_table(tmp_path, STAAD, "cases: ULS", with_midspan)).member("B1").status == "pass"
    )
    unloaded = STAAD.replace("-5,60", "-5,-60")
    assert rccheck.check(with_table(tmp_path, unloaded, "cases: ULS")).member("B1").status == "pass"


def test_robot(tmp_path):
    path = with_table(tmp_path, ROBOT.encode("utf-16"))
    assert [(a["at"], a["P"], a["V"], a["M"]) for a in actions(path, "B1")] == [
        (0, 5, 60, -70.5),
        (6000, 5, -60, -50),
    ]
    assert actions(path, "C1") == [{"case": "101 (C)", "P": 1200, "Vx": 3, "Vy": 4, "Mx": 40, "My": 20}]
    along = (
        ROBOT.replace("Barra/Nó/Caso", "Bar/Point (m)/Case")
        .replace("/ 4/", "/ origin (4)/")
        .replace("/ 2/", "/ auto x=2,5/")
    )
    assert [a["at"] for a in actions(with_table(tmp_path, along), "B1")] == [0, 2500]


def test_piers_and_spandrels(tmp_path):
    head = "TABLE:  {0} Forces\nStory,{0},Output Case,Case Type,Step Type,Location,P,V2,V3,T,M2,M3\n"
    head += ",,,,,,kN,kN,kN,kN-m,kN-m,kN-m\n"
    table = head.format("Pier") + "L1,C1,U1,Combination,,Top,-900,20,0,0,0,60\n"
    table += head.format("Spandrel") + "L1,B1,U1,Combination,,Right,0,80,0,0,0,-70\n"
    path = with_table(tmp_path, table)
    assert actions(path, "C1") == [{"case": "U1", "P": 900, "Vy": 20, "Mx": 60}]
    assert actions(path, "B1") == [{"case": "U1", "at": 6000, "V": 80, "M": -70}]


def test_a_workbook_gives_its_force_tables_and_nothing_else(tmp_path):
    control = [
        ["TABLE:  Program Control"],
        ["ProgramName", "LicenseNum", "CurrUnits"],
        [],
        ["ETABS", "SECRET-77", "kip, in, F"],
    ]
    storeys = cells(
        "TABLE:  Story Forces\nStory,Output Case,Case Type,Location,P,VX,VY,T,MX,MY\n"
        "L1,U1,Combination,Top,1,1,1,1,1,1"
    )
    workbook(
        tmp_path,
        Control=control,
        Sheet1=cells(COLUMNS + COLUMN_ROW),
        Storeys=storeys,
        Other=cells(BEAMS + BEAM_ROW),
    )
    path = with_table(tmp_path, None, name="t.xlsx")
    assert actions(path) == [{"member": "C1", **COLUMN_READ}, {"member": "B1", **BEAM_READ}]
    assert "SECRET" not in str(rccheck.check(path).to_dict())
    workbook(tmp_path, Control=control)
    assert "SECRET" not in error_of(path)


@pytest.mark.parametrize(
    ("blank", "entry", "says"),
    [("U1", "cases: [U*]", "names no case"), ("L1", "unmatched: ignore", "names no storey")],
)
def test_a_row_under_a_merged_cell_is_not_left_out(tmp_path, blank, entry, says):
    path = with_table(tmp_path, BEAMS + BEAM_ROW + BEAM_ROW.replace(blank, ""), entry)
    assert f"t.csv:5: this row {says}" in error_of(path)
