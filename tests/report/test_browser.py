"""The HTML report in a real browser."""

import shutil

import pytest
from playwright.sync_api import sync_playwright

import rccheck
from rccheck.report.formats import html
from rccheck.report.plan import Plan
from tests.gate.helpers import beam
from tests.support import COLUMN, project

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


@pytest.mark.parametrize("link", ["#findings a", "#heat a.fail", "#members tbody a >> nth=0"])
def test_a_click_opens_a_member_at_a_link_that_can_be_shared(page, link):
    page.click(link)
    page.reload()
    assert page.locator("#member h2").inner_text() == f"{ODD}: fail"
    assert (
        page.locator("#member img").evaluate("image => image.decode().then(() => image.naturalWidth)") == 420
    )
    assert "β1" in page.locator(".steps").first.inner_text()
    page.click("text=All members")
    page.locator("#members").wait_for()


def test_print_leaves_out_the_controls(page):
    page.emulate_media(media="print")
    assert (page.locator("#filters").is_visible(), page.locator("#members").is_visible()) == (False, True)
