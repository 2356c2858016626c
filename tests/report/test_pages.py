"""A member's page, and the document around it."""

import io
import json
import math
import xml.etree.ElementTree as ElementTree

import polars
import pytest
from pypdf import PdfReader

import rccheck
from rccheck.formula.notation import Node
from rccheck.report.page.styles import MathML
from tests.codes.seismic.helpers import frame
from tests.project.helpers import write
from tests.support import BEAM, COLUMN, ROOT, SLAB, project, run_cli

LOADED = BEAM | {"id": "B1", "unfactored": [{"load": "D", "M": 50, "V": 5}, {"load": "L", "M": 20}]}
JOB = {"number": "2417", "client": "Line one\nLine two", "engineer": "#panic() <b>", "revision": "B"}


def markdown(tmp_path, keys, **options):
    rccheck.check(keys).write(tmp_path / "r.md", **options)
    return (tmp_path / "r.md").read_text("utf-8").replace("\\", "")


def pdf(tmp_path, keys):
    rccheck.check(keys).write(tmp_path / "r.pdf")
    return PdfReader(io.BytesIO((tmp_path / "r.pdf").read_bytes()))


def in_order(text, *parts):
    places = [text.index(part) for part in parts]
    return places == sorted(places)


def test_a_beam_has_its_input_first_and_each_value_before_its_use(tmp_path):
    assert in_order(
        markdown(tmp_path, project(LOADED), detail="calculations").partition("### B1")[2],
        "| Section | 300 × 500 mm |",
        "| f'c | 25 MPa | project's default |",
        "| whole span | 3d20 | d10@200 |",
        "| D | 50 kN·m | 5 kN |",
        "M = 1.2·M,D + 1.6·M,L = 1.2·50 + 1.6·20 | 92 kN·m",
        "d = h − cover − ds − db/2 = 500 − 40 − 10 − 20/2 | 440 mm",
        "a = β1·c",
        "| Layer | d,i (mm) | A,i (mm²) |",
        "| 1 | 440 | 942.5 |",
        "because εt = 0.01507 ≥ εtc = 0.0051",
        "- cover: cc,min = 40 mm",
    )


def test_a_column_has_a_row_for_each_bar(tmp_path):
    text = markdown(
        tmp_path, project(COLUMN | {"actions": {"P": 900, "Mx": 90, "My": 40}}), detail="calculations"
    )
    rows = text.partition("| Bar |")[2].partition("\n\n")[0].splitlines()[2:]
    assert [row.split()[1] for row in rows] == [*"12345678", "Sum"]
    assert in_order(text, "β1 =", "a = β1·c", "whose corners are at", "Cc =")


def test_members_that_are_built_alike_share_the_page_of_the_governing_one(tmp_path):
    beams = [
        BEAM | {"id": f"B{M}", "span": f"{M / 20} m", "actions": {"M": M, "V": 9}}
        for M in (90, 120, 100, 200)
    ]
    text = markdown(tmp_path, project(*beams))
    assert (text.count("| whole span |"), text.count("It is built like B120.")) == (2, 2)
    assert markdown(tmp_path, project(*beams), detail="checks").count("| whole span |") == 4


def test_the_input_says_what_the_coordinates_gave_and_the_report_has_plans(tmp_path):
    text = markdown(tmp_path, project(*(each | {"seismic": "none"} for each in frame((7, 0)))))
    assert "| Span | 7000 mm | coordinates |" in text
    assert in_order(text, "![Plan of level 4000 mm]", "![Plan of level 8000 mm]", "## Members")


@pytest.mark.parametrize(("units", "size"), [("SI", (595, 842)), ("US", (612, 792))])
def test_the_first_page_tells_all_and_each_other_names_the_job(tmp_path, units, size):
    beam = {"kind": "beam", "section": "300 mm x 500 mm", "bottom": "3d20", "actions": {"M": "900 kN*m"}}
    waiver = {"members": "B2", "rule": "flexure", "reason": "Load test.\nSee letter 14."}
    members = (beam | {"id": name} for name in ("B1", "B2"))
    first, *others = pdf(tmp_path, project(*members, units=units, job=JOB, waivers=[waiver])).pages
    parts = ("Line one\nLine two", "FAIL", "Findings", "Load test.\nSee letter 14.", "Skipped", "Not checked")
    assert in_order(first.extract_text(), *parts, "#panic() <b>")
    assert (round(first.mediabox.width), round(first.mediabox.height)) == size
    assert len(first["/Annots"]) >= 2
    assert all("Job 2417" in page.extract_text() for page in others)


@pytest.mark.parametrize(
    ("path", "pages"), [("garage/garage.yaml", 25), ("riverside/riverside-rev-b.yaml", 80)]
)
def test_the_examples_are_short(tmp_path, path, pages):
    assert len(pdf(tmp_path, ROOT / "projects" / path).pages) <= pages
    assert (tmp_path / "r.pdf").stat().st_size < 6e6


def test_a_character_that_no_font_has_is_a_warning_and_a_number(tmp_path):
    with pytest.warns(UserWarning, match="no font on this machine has the characters \U00018b00, so"):
        text = pdf(tmp_path, project(LOADED, project="Дом ɐ \U00018b00")).pages[0].extract_text()
    assert "Дом ɐ [U+18B00]" in text


def test_the_name_of_a_load_stays_text_in_a_formula(tmp_path):
    name = 'x"<i>#panic()'
    written = MathML().write(Node("symbol", text=f"M,{name}"))
    assert ElementTree.fromstring(written).text == f"M,{name}"


def test_a_reason_keeps_its_lines_on_the_terminal_and_gives_no_command(tmp_path):
    waiver = {"members": "B1", "rule": "flexure", "reason": "3 May.\n::error::x\u3000y"}
    write(tmp_path, json.dumps(project(BEAM | {"id": "B1", "actions": {"M": 200, "V": 1}}, waivers=[waiver])))
    lines = [line.strip() for line in run_cli("check", "p.yaml", cwd=tmp_path).stdout.splitlines()]
    assert in_order(lines, "waived: 3 May.", ": :error: :x\u3000y")


def test_records_make_a_data_frame():
    results = rccheck.check(project(LOADED, BEAM))
    table = polars.DataFrame(results.to_records())
    assert table.height == sum(len(member.checks) for member in results.members)
    assert table.filter(member="B1", rule="flexure")["demand"].to_list() == [92]
    assert math.isnan(table.filter(status="unverified")["ratio"][0])


def test_a_notebook_shows_names_as_text():
    results = rccheck.check(project(LOADED | {"id": "<b>"}))
    for each in (results, results.members[0]):
        assert "<b>" in "".join(ElementTree.fromstring(each._repr_html_()).itertext())


@pytest.mark.parametrize(
    "options", [{"detail": "all"}, {"sheets": "X*"}, {"detail": "checks", "sheets": "B1"}]
)
def test_a_wrong_request_writes_nothing(tmp_path, options):
    with pytest.raises(rccheck.InputError):
        rccheck.check(project(LOADED)).write(tmp_path / "r.md", **options)
    assert list(tmp_path.iterdir()) == []


def test_a_member_with_a_skipped_check_does_not_share_the_page_of_one_without(tmp_path):
    post = COLUMN | {"bracing": "braced", "actions": {"P": 900}}
    text = markdown(tmp_path, project(post | {"id": "C1", "length": 3000}, post | {"id": "C2"}))
    assert ("is built like" in text, "slenderness was skipped on 1 member (C2)" in text) == (False, True)


def test_layers_and_bare_numbers_are_echoed_with_their_meaning(tmp_path):
    beam = BEAM | {"bottom": ["3d20", "2d16"], "span": 6000, "support": "simple", "loads": {"D": 5}}
    slab = SLAB | {"unfactored": [{"load": "D", "M": 10}]}
    text = markdown(tmp_path, project(beam, slab))
    assert in_order(text.partition("## Checks")[2], "D 5 kN/m", "3d20 outermost, then 2d16", "| 10 kN·m/m |")


def test_the_pressure_under_a_footing_that_lifts_is_proved(tmp_path):
    pad = {
        "kind": "footing",
        "cover": 75,
        "plan": 2000,
        "h": 500,
        "column_section": "400x400",
        "bottom": "9d16",
    }
    pad |= {
        "soil_pressure": 200,
        "self_weight": False,
        "actions": {"P": 300},
        "service": {"P": 200, "Mx": 100},
    }
    member = rccheck.check(project(pad)).members[0]
    steps = member._steps([each.rule for each in member.checks].index("soil-pressure"))
    assert {each.symbol: each.value for each in steps}["q,tri"] == pytest.approx(
        2 * 200 / (3 * 2 * (1 - 0.5))
    )


def test_members_that_fail_against_a_baseline_keep_their_own_pages(tmp_path):
    for name, moments in (("old", (150, 150)), ("new", (165, 600))):
        beams = (BEAM | {"actions": {"M": M, "V": 50}} for M in moments)
        waivers = [{"members": ["M1", "M2"], "rule": "flexure", "reason": "accepted"}]
        write(tmp_path, json.dumps(project(*beams, project="N", waivers=waivers)), f"{name}.yaml")
    run_cli("check", "old.yaml", "--report", "b.json", cwd=tmp_path)
    assert (
        run_cli("check", "new.yaml", "--baseline", "b.json", "--report", "r.md", cwd=tmp_path).returncode == 1
    )
    text = (tmp_path / "r.md").read_text("utf-8")
    assert "Built alike, each" not in text
    assert text.count("\n### ") == 2


def test_a_report_finds_its_project_after_a_change_of_folder(tmp_path, monkeypatch):
    write(tmp_path, json.dumps(project(LOADED)), "in/p.yaml")
    monkeypatch.chdir(tmp_path / "in")
    results = rccheck.check("p.yaml")
    monkeypatch.chdir(tmp_path)
    results.write("r.html")
    assert run_cli("verify", "r.html", cwd=tmp_path).returncode == 0


def test_a_member_that_fails_only_by_strict_is_marked(tmp_path):
    for strict in (False, True):
        rccheck.check(project(LOADED), strict=strict).write(tmp_path / "r.html")
        assert ('"strict":true}' in (tmp_path / "r.html").read_text("utf-8").split("<!--")[0]) is strict
