"""Inputs past the limits are refused, and any text gives a value or a clean error."""

import contextlib
import math
import random
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rccheck
from rccheck.members.keys.notation import parse_bars
from rccheck.reading.quantities import parse_quantity
from rccheck.units import SI, US, Dim
from tests.exports import test_exports, test_plain_tables
from tests.project import test_include
from tests.project.helpers import HEAD, error_of, with_table, write
from tests.support import COLUMN, ROOT, project

seeded = settings(derandomize=True, max_examples=300, deadline=None, database=None)
PIECES = [
    *"0123456789.,+-eE /'\"#@dx%*",
    "½",
    "−",
    "\u00a0",
    "٣",
    "²",
    "m",
    "kN",
    "ft",
    "in",
    "Ø",
    "nan",
    "1e999",
]
texts = st.text(max_size=20) | st.lists(st.sampled_from(PIECES), max_size=10).map("".join)


def test_nesting(tmp_path):
    assert "nested over 32" in error_of(write(tmp_path, "a: " + "[" * 100_000))


def test_alias_expansion(tmp_path):
    levels = "".join(f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 10)}]\n" for i in range(1, 12))
    assert "aliases expand" in error_of(write(tmp_path, "a0: &a0 [x]\n" + levels))


def test_file_size(tmp_path):
    with (tmp_path / "p.yaml").open("wb") as file:
        file.truncate(51 << 20)
    assert "limit of 50 MB" in error_of(tmp_path / "p.yaml")


def test_include_depth(tmp_path):
    for i in range(20):
        write(tmp_path, f"include: {i + 1}.yaml", f"{i}.yaml")
    assert "nested over 16" in error_of(write(tmp_path, HEAD + "include: 0.yaml"))


@pytest.mark.parametrize(
    "keys",
    [
        {"bars": "9999d25"},
        {"bars": [{"x": 60, "y": 60, "size": "d20"}] * 501},
        {"section": {"points": [[300 * math.cos(i / 40), 300 * math.sin(i / 40)] for i in range(201)]}},
    ],
)
def test_bars_and_corners(keys):
    assert "limit of" in error_of(project({**COLUMN, **keys}))


def test_a_mapping_that_contains_itself():
    keys = project(COLUMN)
    keys["members"].append(keys)
    assert "nested over" in error_of(keys)


def test_a_workbook_that_unpacks_too_far(tmp_path):
    with zipfile.ZipFile(tmp_path / "t.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(30 << 20))
    assert "over the limit" in error_of(with_table(tmp_path, None, name="t.xlsx"))


def test_a_workbook_with_a_cell_in_the_far_corner(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "member", 1
    book.save(tmp_path / "t.xlsx")
    assert "far from the others" in error_of(with_table(tmp_path, None, name="t.xlsx"))


@pytest.mark.parametrize(
    ("data", "says"), [(b"PK\x03\x04 cut", "not a valid"), (b"\xd0\xcf\x11\xe0", "old .xls")]
)
def test_what_is_no_workbook(tmp_path, data, says):
    assert says in error_of(with_table(tmp_path, data, name="t.xlsx"))


@seeded
@given(texts, st.sampled_from(Dim), st.sampled_from([SI, US]))
def test_any_text_is_a_finite_quantity_or_an_error(text, dim, units):
    with contextlib.suppress(ValueError):
        assert math.isfinite(parse_quantity(text, dim, units).value)


@seeded
@given(texts, st.sampled_from(["size", "counted", "spaced", "either"]), st.sampled_from([SI, US]))
def test_any_text_is_bars_or_an_error(text, form, units):
    with contextlib.suppress(ValueError):
        assert all(bars.size.bar(units, "US").area > 0 for bars in parse_bars(text, form, units))


def damaged(text, rng):
    for _ in range(rng.randint(1, 3)):
        start = rng.randrange(len(text) or 1)
        insert = rng.choice(
            [*PIECES, *"\n\t;:[]{}", "", "", "null", "Max", text[rng.randrange(len(text) or 1) :][:30]]
        )
        text = text[:start] + insert + text[start + rng.choice([0, 0, 1, 1, 3, 20]) :]
    return text


SAMPLES = {
    "plain": (test_plain_tables.CLEAN, ""),
    "european": (test_plain_tables.EUROPEAN, ""),
    "etabs": (
        test_exports.COLUMNS + test_exports.COLUMN_ROW + test_exports.BEAMS + test_exports.BEAM_ROW,
        "",
    ),
    "pasted": (test_exports.PASTED_HEADERS + test_exports.BEAM_ROW.replace(",", "\t"), ""),
    "sap2000": (test_exports.SAP, "cases: U1, loads: {D: DEAD}"),
    "staad": (test_exports.STAAD, "cases: '3*'"),
    "robot": (test_exports.ROBOT, ""),
    "schedule": (test_include.SCHEDULE, None),
    "project": ((ROOT / "rccheck/starters/si.yaml").read_text(), None),
}


@pytest.mark.parametrize("sample", SAMPLES)
def test_a_damaged_file_gives_a_verdict_or_a_clean_error(tmp_path, sample, rounds=40):
    rng, (text, entry) = random.Random(sample), SAMPLES[sample]
    for _ in range(rounds):
        if sample == "project":
            path = write(tmp_path, damaged(text, rng))
        elif sample == "schedule":
            write(tmp_path, damaged(text, rng), "s.csv")
            path = write(tmp_path, HEAD + "include: s.csv")
        else:
            path = with_table(tmp_path, damaged(text, rng), entry)
        try:
            checks = [check for member in rccheck.check(path).members for check in member.checks]
        except rccheck.InputError as error:
            assert all(problem.source.line for problem in error.problems), error
        else:
            assert all(check.ratio <= 1 for check in checks if check.status == "pass")
