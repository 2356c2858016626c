"""Every format shows the same numbers, and keeps names as text."""

import csv
import html
import io
import json
import re

import openpyxl
import pytest
from markdown_it import MarkdownIt
from pypdf import PdfReader

import rccheck
from rccheck.report import render as formats
from rccheck.report.plan import Plan
from rccheck.report.render import format_of, render
from tests.formula.test_every_sheet import varied_members
from tests.gate.helpers import beam
from tests.project.helpers import write
from tests.support import COLUMN, project, run_cli

NAMES = ["=1+1", "<script>alert(1)</script>", "a|b", "[/bold]", "../x", "#panic() $x$", "--> <!--"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reports")
    members = [beam(name, 0.9 + i / 20, storey=name) for i, name in enumerate(NAMES)]
    column = {**COLUMN, "actions": [{"P": 1500, "Mx": 200, "Vy": 60}]}
    keys = project(*members, column, waivers=[{"members": "../x", "rule": "flexure", "reason": "load test"}])
    write(folder, json.dumps(keys), "job/p.yaml")
    reports = [f"--report=out/r.{ending}" for ending in ("json", "md", "html", "pdf", "xlsx", "csv")]
    assert run_cli("check", "job/p.yaml", *reports, cwd=folder).returncode == 1
    return folder


def expected(folder):
    members = json.loads((folder / "out/r.json").read_text())["members"]
    return [
        (m["id"], c["rule"], c["status"], c["demand"], c["capacity"], c["ratio"])
        for m in members
        for c in m["checks"]
    ]


def agree(shown, folder):
    """To the four digits, and the two decimals of a ratio, that a page shows."""
    assert [row[:3] for row in shown] == [row[:3] for row in expected(folder)]
    for row, exact in zip(shown, expected(folder), strict=True):
        numbers = [-1 if cell in ("-", "") else float(cell) for cell in row[3:]]
        exact = [-1 if cell is None else cell for cell in exact]
        assert numbers[:2] == pytest.approx(exact[3:5], rel=6e-4)
        assert numbers[2] == pytest.approx(exact[5], abs=0.01)


def test_markdown(folder):
    tokens, rows, name = MarkdownIt().enable("table").parse((folder / "out/r.md").read_text()), [], None
    for before, token in zip(tokens, tokens[1:], strict=False):  # noqa: RUF007
        text = "".join(child.content for child in token.children or ())
        if before.type == "heading_open" and before.tag == "h3":
            name = text
        elif name and before.type == "td_open":
            rows[-1].append(text)
        elif name and token.type == "tr_open":
            rows.append([name])
    agree([(row[0], row[1], row[8], row[4], row[5], row[7]) for row in rows if len(row) == 11], folder)
    links = [
        child.attrs["src"] for token in tokens for child in token.children or () if child.type == "image"
    ]
    assert len(links) == len(NAMES) - 2 + 3  # three beams pass, and share a page
    assert {folder / "out" / link for link in links} == set(folder.rglob("*.svg"))


def html_checks(folder):
    """Each member's id, with the cells of each of its checks."""
    pages = re.findall(
        r'<h2>([^<]*): <span.*?class="checks">(.*?)</table>', (folder / "out/r.html").read_text(), re.S
    )
    return [
        (html.unescape(name), [re.sub("<.*?>", "", cell).strip() for cell in re.split("<td.*?>", row)[1:]])
        for name, table in pages
        for row in table.split("<tr>")[2:]
    ]


def test_html(folder):
    agree([(name, c[0].split()[0], c[6], c[2], c[3], c[5]) for name, c in html_checks(folder)], folder)
    assert "<script>alert" not in (folder / "out/r.html").read_text()


def test_excel(folder):
    book = openpyxl.load_workbook(folder / "out/r.xlsx")
    sheet = book["Checks"]
    assert [
        (r[1], r[4], r[11], r[7], r[8], r[10]) for r in sheet.iter_rows(min_row=2, values_only=True)
    ] == expected(folder)
    assert {cell.data_type for row in sheet.iter_rows() for cell in row} == {"s", "n"}
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", sheet.dimensions)
    assert len(sheet.conditional_formatting) == 2
    assert book.sheetnames[:2] == ["Summary", "Checks"]
    assert book["Summary"]["A2"].value.startswith("FAIL")
    assert {cell.data_type for row in book["Summary"].iter_rows() for cell in row} == {"s", "n"}
    assert all(each.sheet_properties.pageSetUpPr.fitToPage and each.print_title_rows for each in book)


def test_csv(folder):
    rows = list(csv.DictReader(io.StringIO((folder / "out/r.csv").read_text())))
    assert (rows[0]["member"], rows[0]["storey"]) == ("'=1+1", "'=1+1")
    agree(
        [
            (r["member"].removeprefix("'"), r["rule"], r["status"], r["demand"], r["capacity"], r["ratio"])
            for r in rows
        ],
        folder,
    )


def pdf_text(path):
    return " ".join(
        " ".join(page.extract_text() for page in PdfReader(path).pages).replace("\u200b", "").split()
    )


def test_pdf(folder):
    text = pdf_text(folder / "out/r.pdf")
    assert all(
        words in text for words in ("Contents", "Page 1 of", "Prepared", "Checked", "Approved", *NAMES)
    )
    rows = ["".join(cells[2:7]) for name, cells in html_checks(folder) if name not in NAMES[:2]]
    assert [row for row in rows if row not in text.replace(" ", "")] == []


def test_every_report_holds_its_provenance_and_its_waivers(folder):
    sha256 = json.loads((folder / "out/r.json").read_text())["inputs"][0]["sha256"]
    cells = str([row for sheet in openpyxl.load_workbook(folder / "out/r.xlsx") for row in sheet.values])
    texts = [(folder / f"out/r.{ending}").read_text() for ending in ("json", "md", "html", "csv")]
    for text in (*texts, cells, pdf_text(folder / "out/r.pdf")):
        assert all(words in text for words in (sha256, rccheck.__version__, "load test", "Seismic"))


@pytest.mark.parametrize("format", ["pdf", "excel", "html"])
def test_a_report_has_no_clock_time(format):
    results = rccheck.check(project(beam("B1", 0.5)))
    first, second = (list(render(format, [results], Plan("checks"))) for _ in range(2))
    assert first == second
    assert "CreationDate" not in str(first[0])


def test_every_formula_can_be_typeset():
    results = rccheck.check(project(*varied_members("US"), units="US"))
    (pdf,) = render("pdf", [results], Plan(sheets=[member.id for member in results.members]))
    assert len(PdfReader(io.BytesIO(pdf)).pages) > 100


def test_detail_sets_the_depth():
    results = rccheck.check(project(beam("B1", 0.5)))
    for format, check, sheet in (("markdown", "| cover |", "| β1 ="), ("html", "<td>cover", "<mi>β</mi>")):
        texts = [
            "".join(render(format, [results], Plan(detail)))
            for detail in ("summary", "checks", "calculations")
        ]
        assert [(check in text, sheet in text) for text in texts] == [
            (False, False),
            (True, False),
            (True, True),
        ]


def test_a_large_building_has_sheets_for_failing_and_chosen_members_and_says_so():
    results = rccheck.check(project(*(beam(f"B{i}", 1.2 if i == 7 else 0.5) for i in range(301))))
    document = json.loads("".join(render("json", [results], Plan(sheets=["B9"]))))
    assert [m["id"] for m in document["members"] if any("steps" in check for check in m["checks"])] == [
        "B7",
        "B9",
    ]
    assert "of the governing check, and of each check that does not pass" in "".join(
        render("html", [results], Plan())
    )


def test_without_the_extra_a_message_says_how_to_get_pdf(monkeypatch, tmp_path):
    monkeypatch.setattr(formats, "find_spec", lambda name: None)
    with pytest.raises(rccheck.InputError, match=r"pip install '\.\[pdf\]'"):
        format_of(tmp_path / "r.pdf")


def test_stale_figures_go_and_other_files_stay(tmp_path):
    mine = write(tmp_path, "<svg/>", "r-figures/0123456789abcdef.svg")
    for bars in ("3d20", "4d20"):
        write(tmp_path, json.dumps(project(beam("B1", 0.5, bottom=bars))))
        run_cli("check", "p.yaml", "--report", "r.md", cwd=tmp_path)
    assert mine.exists()
    assert len(list(mine.parent.iterdir())) == 2
