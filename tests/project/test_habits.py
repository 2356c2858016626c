"""Numbers and spellings as engineers type them. Expected values are worked out in each test."""

import random

import pytest
import xlsxwriter
from pytest import approx

import rccheck
from tests.project.helpers import HEAD, actions, cells, error_of, with_table, workbook, write
from tests.support import BEAM, COLUMN, SLAB, area, checked, only, project

WALL = {"kind": "wall", "thickness": 200, "lw": 3000, "hw": 9000, "lc": 3000, "curtains": 2}
WALL |= {"vertical": "d12@200", "horizontal": "d10@200"}
PAD = {"kind": "footing", "plan": 2200, "h": 550, "cover": 75, "column_section": "400x400", "bottom": "12d16"}


def spellings(seed):
    """Texts with the number that each stands for."""
    draw = random.Random(seed)
    whole, tenths = draw.randint(1, 99), draw.randint(1, 9)
    number, wide = whole + tenths / 10, str.maketrans("0123456789", "０１２３４５６７８９")
    texts = [f"{number}", f"+{number}", f"{number:.2E}", f"{number / 10:.2f}e1", f"{number}".translate(wide)]
    return [
        *((text, number) for text in texts),
        (f".{tenths}", tenths / 10),
        (f"-.{tenths}", -tenths / 10),
        (f"−{whole}.", -whole),
        (f"{whole} 1/2", whole + 0.5),
    ]


@pytest.mark.parametrize("seed", range(4))
def test_a_number_reads_alike_inline_in_a_table_and_in_a_schedule(tmp_path, seed):
    texts, numbers = zip(*spellings(seed), strict=True)
    inline = ", ".join(f'{{M: "{text} tonf*m"}}' for text in texts)
    write(tmp_path, "id,type,M (tonf*m)\n" + "".join(f"B1,A,{text}\n" for text in texts), "s.csv")
    paths = [
        write(tmp_path, f"{HEAD}members: [{{id: B1, type: A, actions: [{inline}]}}]", "inline.yaml"),
        with_table(tmp_path, "member,M (tonf*m)\n" + "".join(f"B1,{text}\n" for text in texts)),
        write(tmp_path, f"{HEAD}include: s.csv", "scheduled.yaml"),
    ]
    for path in paths:
        assert [each["M"] for each in actions(path)] == approx([9.80665 * each for each in numbers])


@pytest.mark.parametrize("section", ["80x90", '"{b: 80, h: 90}"'])
def test_a_headers_unit_reaches_every_measure_in_its_cells(tmp_path, section):
    write(tmp_path, f"id,type,section (cm),stirrups (cm),V\nB1,A,{section},d10@40,400\n", "s.csv")
    member = rccheck.check(write(tmp_path, f"{HEAD}include: s.csv")).members[0]
    assert only(member, "stirrup-spacing").demand == 400
    assert only(member, "shear", "bottom").values["d"] == 900 - 40 - 10 - 10


def written_by_a_library(folder, row):
    book = xlsxwriter.Workbook(folder / "t.xlsx")
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, ["member", "case", "M"])
    for column, cell in enumerate(row):
        sheet.write(1, column, *cell if isinstance(cell, tuple) else (cell,))
    book.close()
    return with_table(folder, None, name="t.xlsx")


@pytest.mark.parametrize("row", [["B1", "U1", "=1.2*150"], ["B1", '="U"&1', 180]])
def test_a_formula_that_was_never_calculated_is_refused(tmp_path, row):
    assert "never calculated" in error_of(written_by_a_library(tmp_path, row))


def test_a_formula_with_its_result_is_read(tmp_path):
    assert actions(written_by_a_library(tmp_path, ["B1", "U1", ("=1.2*150", None, 180)]))[0]["M"] == 180


@pytest.mark.parametrize("title", ["TABLE:  Element Joint Forces - Frame\n", ""])
def test_tables_that_are_not_of_member_forces_are_passed_over(tmp_path, title):
    beams = "TABLE:  Element Forces - Beams\nStory,Beam,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n"
    beams += ",,,,m,kN,kN,kN,kN-m,kN-m,kN-m\nL1,B1,U1,Combination,3,0,0,0,0,0,60"
    joints = f"{title}Story,Frame,Joint,Output Case,F1,F2,F3,M1,M2,M3\nL1,B1,4,U1,1,2,3,4,5,999"
    design = "TABLE:  Concrete Column PMM Envelope\nStory,Column,Location,P,MMajor\nL1,C1,Top,900,30"
    workbook(tmp_path, joints=cells(joints), beams=cells(beams), design=cells(design))
    assert [each["M"] for each in actions(with_table(tmp_path, None, name="t.xlsx"))] == [60]


def polygon_column(points):
    bars = [{"x": x, "y": y, "size": "#8"} for x in (3, 9) for y in (3, 9)]
    return project({**COLUMN, "section": {"points": points}, "bars": bars, "ties": "#4@8"}, units="US")


def test_a_guard_against_a_wrong_unit_lets_real_sizes_through():
    core = [[0, 0], [120, 0], [120, 12], [12, 12], [12, 360], [0, 360]]
    pier = [[0, 0], [300, 0], [300, 600], [0, 600]]
    assert rccheck.check(polygon_column(core)).members
    assert "another unit" in error_of(polygon_column(pier))
    assert rccheck.check(polygon_column([[f"{x} in", f"{y} in"] for x, y in pier])).members
    assert "far less than 'lc'" in error_of(project({**WALL, "hw": 600}))
    assert checked(WALL, {"P": 100}, hw="0.6 m", lw="60 m").status == "pass"


@pytest.mark.parametrize("text", ["3Y20", "3DB20", "3-20mm", "3-20ɸ", "3 x 20 mm", "3H20", "2-20Ø +1-20Ø"])
def test_counted_bars(text):
    assert only(checked(BEAM, {"M": 100}, bottom=text), "min-steel").capacity == approx(area(20, 3), rel=1e-5)


@pytest.mark.parametrize("text", ["T10-150", "10ɸ @ 150 c/c", "Y10 - 150 crs", "10mm@15 cm", "R10 @ 150 c/c"])
def test_spaced_bars(text):
    check = only(checked(BEAM, {"M": 100, "V": 100}, stirrups=text, fyt=280), "min-stirrups")
    assert check.capacity == approx(area(10, 2) / 150, rel=1e-5)


@pytest.mark.parametrize(
    ("member", "message"),
    [
        ({**BEAM, "stirrups": "R10@150"}, "give its yield strength as 'fyt'"),
        ({**COLUMN, "ties": "R10@150"}, "give its yield strength as 'fyt'"),
        ({**BEAM, "bottom": "3R20", "fyt": 280}, "must be deformed"),
        ({**BEAM, "bottom": "3-20"}, "is not a count and a size"),
        ({**BEAM, "b": 300}, "is a part of 'section'"),
        ({**SLAB, "bottom": "d12@200 EF"}, "remove 'ef'"),
        ({**SLAB, "thickness": 150}, "given twice"),
        ({**WALL, "vertical": "d12@200 EF", "curtains": 1}, "'curtains' is 1"),
        ({**WALL, "h": 200}, "did you mean 'thickness', or one of the heights"),
        ({**PAD, "size": 2200}, "did you mean 'plan'?"),
        ({**PAD, "column": "400x400"}, "did you mean 'column_section'?"),
        ({**PAD, "bearing_capacity": 200}, "did you mean 'soil_pressure'?"),
        ({**COLUMN, "stirrups": "d10@200"}, "did you mean 'ties'?"),
        ({**BEAM, "qq": 1}, "type, unfactored, vc, zones"),
        ({**BEAM, "service": [{"Mu": 1}]}, "'Mu' is not a key"),
    ],
)
def test_what_is_ambiguous_is_refused_with_the_answer(member, message):
    assert message in error_of(project(member))


def test_keys_of_habit_mean_the_same():
    def same(member, old, **new):
        other = {key: value for key, value in member.items() if key != old} | new
        forces = {"P": 500} if member["kind"] in ("footing", "wall", "column") else {"M": 15}
        return checked(member, forces).checks == checked(other, forces).checks

    assert same(BEAM, "section", b=300, h=500)
    assert same(COLUMN, "section", width="0.3 m", depth=600)
    assert same(SLAB, "h", thickness=150)
    assert same(PAD, "plan", plan="2.2 x 2.2 m")
    assert same(WALL, "vertical", vertical="d12@200 EF")
    assert same({**BEAM, "span": 5000, "support": "simple"}, "support", support="simply supported")
    assert only(checked(BEAM, {"Mu": 70}), "flexure").demand == 70


def test_loads_of_habit_take_the_codes_factors(tmp_path):
    effects = [{"load": "DL", "M": 30}, {"load": "SDL", "M": 20}, {"load": "live", "M": 25}]
    assert only(checked(BEAM, unfactored=effects), "flexure").demand == 1.2 * 50 + 1.6 * 25
    loads = {"loads": {"dead": 4, "SDL": 6, "LL": 5}, "span": 4000, "support": "simple", "self_weight": False}
    assert only(checked(BEAM, **loads), "flexure").demand == approx((1.2 * 10 + 1.6 * 5) * 4**2 / 8)
    assert actions(with_table(tmp_path, "member,load,M\nB1,Dead,10\n"))[0]["M"] == 14


def test_a_projects_own_combinations_keep_their_own_names():
    effects = [{"load": "DL", "M": 30}, {"load": "SDL", "M": 20}]
    results = rccheck.check(project({**BEAM, "unfactored": effects}, combinations=["1.2DL + 1.5SDL"]))
    check = only(results.members[0], "flexure")
    assert (check.demand, check.case) == (66, "1.2DL+1.5SDL")
