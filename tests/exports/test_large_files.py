"""Large files are read as columns. That must give what the reader of single cells gives, errors included."""

import datetime
import random

import pytest
import xlsxwriter

import rccheck
from rccheck.exports.files import large_sheets, worksheets
from rccheck.exports.files import workbook as workbooks
from rccheck.project.loader import load_project
from tests.exports.test_exports import BEAMS, COLUMNS
from tests.project.helpers import actions, cells, with_table, workbook

ROWS = 1200  # more than are sampled for a column's type
LATE = 1100


def seeded(head, label):
    rng = random.Random(label)
    lines = (
        f"L1,{label},11,U{i % 7},Combination,,{i % 5 * 0.75},"
        + ",".join(f"{rng.gauss(0, 20):.3f}" for _ in range(6))
        + ",11,1.5,\n"
        for i in range(ROWS)
    )
    return head + "".join(lines)


def outcome(path):
    try:
        return actions(path), load_project(path).building.actions.line.tolist()
    except rccheck.InputError as error:
        return str(error)


def both_ways(path, monkeypatch):
    careful = outcome(path)
    monkeypatch.setattr(worksheets, "LARGE_TEXT", 0)
    monkeypatch.setattr(workbooks, "LARGE_SHEET", 0)
    assert outcome(path) == careful
    return careful


def test_several_tables_in_one_text_file(tmp_path, monkeypatch):
    path = with_table(tmp_path, seeded(BEAMS, "B1") + seeded(COLUMNS, "C1"))
    read, lines = both_ways(path, monkeypatch)
    assert (len(read), max(lines)) == (2 * ROWS, 2 * ROWS + 6)
    monkeypatch.setattr(worksheets.TextSheet, "listed", None)  # so that the careful way cannot stand in
    assert actions(path) == read


@pytest.mark.parametrize(
    "between",
    [
        "\n\n",
        ",,,,\n",
        "table: Story Drifts\nStory,Drift\nL1,0.002\n",
        'L1,B1,11,U1,Combination,,1,1,1,1,1,1,900,11,1.5,"see\nTABLE: 3"\n',
        "L1,B1,11,U1,Combination,,1,1,1,1,1,1,900,11,1.5,see TABLE: 3\n",
        "L1,B1,11,U1,Combination,,1,1,1,1,1,1,nan,11,1.5,\n",
        "L1,B1,11,U1,Combination,,1,1\n",
    ],
)
def test_what_stands_between_two_tables(tmp_path, monkeypatch, between):
    assert both_ways(with_table(tmp_path, seeded(BEAMS, "B1") + between + seeded(COLUMNS, "C1")), monkeypatch)


def as_excel_saves_it(folder, Beams):
    with xlsxwriter.Workbook(folder / "t.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(Beams):
            sheet.write_row(number, 0, row, book.add_format({"bold": number < 2}))


@pytest.mark.parametrize("save", [workbook, as_excel_saves_it])
def test_a_plain_sheet_is_read_as_columns(tmp_path, monkeypatch, save):
    save(tmp_path, Beams=cells(seeded(BEAMS, "B1")))
    path = with_table(tmp_path, None, name="t.xlsx")
    read, _ = both_ways(path, monkeypatch)
    assert read == actions(with_table(tmp_path / "text", seeded(BEAMS, "B1")))
    monkeypatch.setattr(workbooks.Workbook, "rows", None)
    assert actions(path) == read
    monkeypatch.setattr(large_sheets, "_BYTES_AT_ONCE", 1001)
    assert actions(path) == read


@pytest.mark.parametrize(
    ("column", "cell"),
    [
        *((12, cell) for cell in ("N/A", "nan", "900", "9,5", "#REF!", "=A1*2", True, None, 1e300)),
        (12, datetime.date(2024, 1, 2)),
        *((3, cell) for cell in (7, 1.5, "NULL", None)),
        (1, 12),
        (15, "a remark"),
        (30, "far to the right"),
    ],
)
def test_an_odd_cell_late_in_a_sheet(tmp_path, monkeypatch, column, cell):
    rows = cells(seeded(BEAMS, "B1"))
    rows[LATE] += [None] * (column + 1 - len(rows[LATE]))
    rows[LATE][column] = cell
    workbook(tmp_path, Beams=rows)
    assert both_ways(with_table(tmp_path, None, name="t.xlsx"), monkeypatch)


@pytest.mark.parametrize(
    "change",
    [
        lambda rows: [*rows[:LATE], [], [], *rows[LATE:]],
        lambda rows: [*rows[:10], [], *rows[10:]],
        lambda rows: [[], [], *rows],
        lambda rows: [[None, *row] for row in rows],
        lambda rows: [*rows, ["Checked by AB"]],
        lambda rows: [*rows, *rows[1:]],
        lambda rows: [*rows, *cells(seeded(COLUMNS, "C1"))],
    ],
)
def test_other_layouts_of_a_sheet(tmp_path, monkeypatch, change):
    workbook(tmp_path, Beams=change(cells(seeded(BEAMS, "B1"))))
    assert both_ways(with_table(tmp_path, None, name="t.xlsx"), monkeypatch)
