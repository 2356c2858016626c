"""Small projects on disk, and the actions that rccheck reads from them."""

import math

import openpyxl
import pytest

import rccheck
from rccheck.building.building import FORCES
from rccheck.project.loader import load_project

HEAD = """\
code: ACI 318-19
units: SI
defaults: {fc: 25, fy: 420, cover: 40}
types:
  A: {kind: beam, section: {b: 300, h: 500}, bottom: 3d20, top: 3d20, stirrups: d10@200}
  C: {kind: column, section: {b: 400, h: 600}, bars: 8d25, ties: d10@200}
  S: {kind: slab, h: 150, bottom: d12@200}
"""
FRAME = """\
members:
  - {id: B1, type: A, storey: L1, span: 6 m}
  - {id: C1, type: C, storey: L1}
"""


def write(folder, text, name="p.yaml", encoding="utf-8"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
    return path


def with_table(folder, table, entry="", members=FRAME, name="t.csv"):
    if table is not None:
        write(folder, table, name)
    return write(folder, f"{HEAD}tables: [{{file: {name}, {entry}}}]\n{members}")


def workbook(folder, name="t.xlsx", **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(folder / name)
    return folder / name


def cells(text):
    """Rows for a workbook from comma-separated text, with numbers as numbers."""

    def typed(cell):
        try:
            return float(cell)
        except ValueError:
            return cell or None

    return [[typed(cell) for cell in line.split(",")] for line in text.splitlines()]


def actions(path, member=None):
    """Each action as a mapping in the project's units, without what is zero or not given."""
    building = load_project(path).building
    read, found = building.actions, []
    for row in (row for row in range(len(read)) if not read.tag("bound")[row]):
        action = {"member": building.members[read.member[row]].id}
        if read.case[row] >= 0:
            action["case"] = read.cases[read.case[row]]
        if not math.isnan(read.at[row]):
            action["at"] = round(float(read.at[row]), 6)
        for name, dim in FORCES.items():
            if abs(value := float(read.forces[name][row]) / building.units.scale(dim)) > 1e-9:
                action[name] = round(value, 6)
        if member is None or action.pop("member") == member:
            found.append(action)
    return found


def error_of(project):
    with pytest.raises(rccheck.InputError) as caught:
        rccheck.check(project)
    return str(caught.value)
