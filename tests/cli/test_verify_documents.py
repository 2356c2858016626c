"""`verify` on a PDF and a workbook, and on the reports of version 0.1.0."""

import json
import shutil

import openpyxl
import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText

import rccheck
from tests.project.helpers import write
from tests.support import BEAM, ROOT, project, run_cli


@pytest.fixture
def folder(tmp_path):
    for name, M in (("p", 200), ("sound", 100)):
        path = write(
            tmp_path, json.dumps(project(BEAM | {"id": "B1", "actions": {"M": M, "V": 9}})), f"{name}.yaml"
        )
        rccheck.check(path).write(tmp_path / f"{name}.pdf")
    rccheck.check(tmp_path / "p.yaml").write(tmp_path / "p.xlsx")
    return tmp_path


def verified(folder, name):
    done = run_cli("verify", name, cwd=folder)
    return done.returncode, done.stdout + done.stderr


@pytest.mark.parametrize("name", ["p.pdf", "p.xlsx"])
def test_a_report_is_true_until_its_input_changes(folder, name):
    assert verified(folder, name) == (0, f"{name} is true to its inputs.\n")
    shutil.copy(folder / "sound.yaml", folder / "p.yaml")
    assert "this input has changed" in verified(folder, name)[1]


def other_first_page(writer, folder):
    writer.insert_page(PdfReader(folder / "sound.pdf").pages[0], 0)
    writer.remove_page(1)


def white_box(writer, _):
    contents = writer.pages[0].get_contents()
    contents.set_data(contents.get_data() + b"\n1 g 0 600 600 200 re f")
    writer.pages[0].replace_contents(contents)


def cropped(writer, _):
    writer.pages[0].cropbox.top = 500


def cut_short(writer, _):
    writer.add_metadata({"/Creator": "Typst 0.0.1"})
    while len(writer.pages) > 1:
        writer.remove_page(1)


def covered_by_another_program(writer, _):
    writer.add_metadata({"/Creator": "Another program"})
    white_box(writer, _)


def stamp(writer, _):
    writer.add_annotation(0, FreeText(text="PASS", rect=(40, 680, 200, 720)))


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        (other_first_page, "page 1 differs"),
        (white_box, "drawn differently on page 1"),
        (covered_by_another_program, "drawn differently on page 1"),
        (stamp, "stamps were added"),
        (cropped, "drawn differently on page 1"),
        (cut_short, "it has 1 pages"),
    ],
)
def test_what_a_reader_sees_is_checked_though_the_attachment_is_true(folder, edit, said):
    writer = PdfWriter(clone_from=folder / "p.pdf")
    edit(writer, folder)
    writer.write(folder / "edited.pdf")
    status, text = verified(folder, "edited.pdf")
    assert (status, said in text) == (1, True)


def test_the_attachment_is_the_results(folder):
    (attached,) = PdfReader(folder / "p.pdf").attachments["results.json"]
    assert json.loads(attached) == rccheck.check(folder / "p.yaml").to_dict()


def test_an_edited_cell_is_found(folder):
    book = openpyxl.load_workbook(folder / "p.xlsx")
    book["Checks"]["L2"] = "pass"
    book.save(folder / "p.xlsx")
    assert "sheet Checks, row 2: the report has pass, and rccheck finds fail" in verified(folder, "p.xlsx")[1]


@pytest.mark.parametrize("name", ["x.pdf", "x.xlsx"])
def test_a_damaged_file_is_refused(tmp_path, name):
    write(tmp_path, "%PDF-1.7 and no more", name)
    status, text = verified(tmp_path, name)
    assert (status, "write it again" in text) == (2, True)


@pytest.mark.parametrize("name", ["results.json", "report.md", "report.html", "report.pdf", "report.xlsx"])
def test_a_released_report_is_verified_by_its_hashes_and_verdicts(name):
    status, text = verified(ROOT / "tests/released", name)
    assert (status, "Only the hashes" in text, text.endswith("as far as that goes.\n")) == (0, True, True)


def test_a_changed_verdict_in_a_released_report_is_found(tmp_path):
    shutil.copytree(ROOT / "tests/released", tmp_path, dirs_exist_ok=True)
    path = tmp_path / "report.md"
    path.write_text(path.read_text("utf-8").replace("**fail**", "pass"), "utf-8")
    status, text = verified(tmp_path, "report.md")
    assert (status, "B2: the report shows pass, and rccheck finds fail" in text) == (1, True)


def test_a_hidden_row_or_a_format_that_shows_other_text_is_found(folder):
    book = openpyxl.load_workbook(folder / "p.xlsx")
    book["Checks"].row_dimensions[2].hidden, book["Checks"]["L2"].number_format = True, ';;;"pass"'
    book.save(folder / "p.xlsx")
    status, text = verified(folder, "p.xlsx")
    assert (status, "is hidden" in text, "shows other text" in text) == (1, True, True)


def test_a_row_that_is_too_low_to_read_is_found(folder):
    book = openpyxl.load_workbook(folder / "p.xlsx")
    book["Checks"].row_dimensions[2].height = 0.1
    book.save(folder / "p.xlsx")
    assert "too small to read" in verified(folder, "p.xlsx")[1]


def test_a_verdict_in_a_comment_is_not_shown(tmp_path):
    shutil.copytree(ROOT / "tests/released", tmp_path, dirs_exist_ok=True)
    path = tmp_path / "report.md"
    path.write_text("<!-- FAIL 9 members -->\n" + path.read_text("utf-8").replace("FAIL", "PASS"), "utf-8")
    status, text = verified(tmp_path, "report.md")
    assert (status, "does not show the verdict FAIL" in text, "shows the verdict PASS" in text) == (
        1,
        True,
        True,
    )
