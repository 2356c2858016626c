"""The HTML report in a real browser."""

import json
import shutil

import pytest
from playwright.sync_api import sync_playwright

import rccheck
from rccheck.report.formats import html
from rccheck.report.plan import Plan
from tests.codes.seismic.helpers import frame
from tests.gate.helpers import beam
from tests.project.helpers import write
from tests.support import COLUMN, project, run_cli

BROWSER = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
ODD = "</script><img src=x onerror=alert(1)> a+b&c#1"
pytestmark = pytest.mark.skipif(BROWSER is None, reason="no Chromium on the PATH")


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=BROWSER, args=["--disable-background-networking"])


@pytest.fixture
def page(browser, tmp_path):
    column = {**COLUMN, "id": "C1", "storey": "L1", "actions": [{"P": 1500, "Mx": 200}]}
    keys = project(
        beam("B2", 0.3, storey="L2"), beam("B10", 0.9, storey="L1"), beam(ODD, 1.2, storey="L2"), column
    )
    path = tmp_path / "r.html"
    path.write_text("".join(html.render([rccheck.check(keys)], Plan())), encoding="utf-8")
    page, troubles = browser.new_page(offline=True), []
    page.on("pageerror", lambda error: troubles.append(error))
    page.on("dialog", lambda dialog: troubles.append(dialog.dismiss()))
    page.on(
        "request", lambda request: request.url.startswith(("file:", "data:")) or troubles.append(request.url)
    )
    page.goto(path.as_uri())
    yield page
    page.close()
    assert troubles == []


def listed(page):
    return page.locator("#members tbody td:first-child").all_text_contents()


def test_the_verdict_comes_first_and_status_is_not_colour_alone(page):
    assert page.locator("header").inner_text().split("\n")[2].startswith("FAIL")
    assert page.locator("#heat > span").all_text_contents() == ["L2", "L1"]
    assert page.locator("#heat a").all_text_contents() == ["", "✕", "", ""]


def test_sort_search_and_filter(page):
    assert listed(page) == [ODD, "B10", "C1", "B2"]
    page.click("#members button:text-is('Member')")
    assert listed(page) == [ODD, "B2", "B10", "C1"]
    for name, value, found in [
        ("status", "fail", [ODD]),
        ("kind", "column", ["C1"]),
        ("storey", "L1", ["B10", "C1"]),
        ("rule", "interaction", ["C1"]),
    ]:
        page.select_option(f"#{name}", value)
        assert listed(page) == found
        page.select_option(f"#{name}", "")
    page.fill("#search", "b1")
    assert listed(page) == ["B10"]


@pytest.mark.parametrize("link", ["#findings a >> nth=0", "#heat a.fail", "#members tbody a >> nth=0"])
def test_a_click_opens_a_member_at_a_link_that_can_be_shared(page, link):
    page.click(link)
    page.reload()
    assert page.locator(".member:visible h2").inner_text() == f"{ODD}: fail"
    assert page.locator(".member:visible svg").first.bounding_box()["width"] > 300
    above, below = (
        each.bounding_box() for each in page.locator(".member:visible mfrac >> nth=0 >> > *").all()
    )
    assert above["y"] + above["height"] <= below["y"]
    page.click("text=All members")
    page.locator("#members").wait_for()


def test_print_has_the_overview_and_the_pages_but_no_controls(page):
    page.click("#findings a >> nth=0")
    page.emulate_media(media="print")
    assert (page.locator("#filters").is_visible(), page.locator("#members").is_visible()) == (False, True)
    assert page.locator(".member:visible h2").all_inner_texts() == ["B10: pass", f"{ODD}: fail", "C1: pass"]


VERMILION, FRAME = (213, 94, 0), [each | {"seismic": "none"} for each in frame((7, 0), (0, 7))]
FIND = """([id, colour]) => {
  const canvas = document.getElementById(id), found = [];
  const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  for (let i = 0; i < data.length / 4; i++)
    if (colour.every((each, k) => data[4 * i + k] === each)) found.push([i % width, Math.floor(i / width)]);
  return found[found.length >> 2] ?? null;
}"""


def weakened():
    return project(*FRAME[:-1], FRAME[-1] | {"id": ODD, "top": "2d16"})


def opened(browser, tmp_path, text):
    (tmp_path / "r.html").write_text(text, encoding="utf-8")
    page = browser.new_page(offline=True)
    page.on("pageerror", lambda error: pytest.fail(str(error)))
    page.goto((tmp_path / "r.html").as_uri())
    return page


@pytest.mark.parametrize("view", ["solid", "plan"])
def test_a_failing_member_is_drawn_and_a_click_opens_it(browser, tmp_path, view):
    page = opened(browser, tmp_path, "".join(html.render([rccheck.check(weakened())], Plan())))
    x, y = page.evaluate(FIND, [view, VERMILION])
    page.click(f"#{view}", position={"x": x, "y": y})
    assert page.locator(".member:visible h2").inner_text() == f"{ODD}: fail"


def test_the_building_turns_and_takes_the_colours_of_one_rule(browser, tmp_path):
    page = opened(browser, tmp_path, "".join(html.render([rccheck.check(weakened())], Plan())))
    before = page.evaluate(FIND, ["solid", VERMILION])
    page.press("#solid", "ArrowRight")
    page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
    assert page.evaluate(FIND, ["solid", VERMILION]) not in (None, before)
    page.select_option("#colour", "cover")
    assert page.evaluate(FIND, ["solid", VERMILION]) is None


def test_a_diff_colours_the_regression(browser, tmp_path):
    write(tmp_path, json.dumps(project(*FRAME[:-1], FRAME[-1] | {"id": ODD})), "a.yaml")
    write(tmp_path, json.dumps(weakened()), "b.yaml")
    page = opened(
        browser, tmp_path, run_cli("diff", "a.yaml", "b.yaml", "--format", "html", cwd=tmp_path).stdout
    )
    x, y = page.evaluate(FIND, ["plan", VERMILION])
    page.click("#plan", position={"x": x, "y": y})
    assert page.locator("tr:target td").first.inner_text() == ODD


def test_a_member_of_a_large_building_leads_to_the_page_that_it_shares(browser, tmp_path):
    results = rccheck.check(project(*(beam(f"B{i}", 0.5 + i / 1000) for i in range(301))))
    page = opened(browser, tmp_path, "".join(html.render([results], Plan())))
    page.click("#heat a >> nth=0")
    assert "flexure\t0.50\tpass" in page.locator("#brief").inner_text()
    page.click("#brief a")
    page.locator("#page-300").wait_for()
