"""The results as one HTML file that works offline."""

import json
from collections.abc import Iterator, Sequence

from jinja2 import Environment, PackageLoader, StrictUndefined

from rccheck.report import wording
from rccheck.report.pages import page
from rccheck.report.plan import Plan
from rccheck.results.model import Results

_MOST_FINDINGS = 200  # in the page's opening; the table of members has the rest


def render(runs: Sequence[Results], plan: Plan) -> Iterator[str]:
    (results,) = runs
    content = page(results, plan, wording.step_cells, brief_when_large=True)
    lines = (
        json.dumps(member, ensure_ascii=False, separators=(",", ":")) for member in content.pop("members")
    )
    members = "[\n" + ",\n".join(lines).replace("<", "\\u003c") + "\n]"
    templates = Environment(
        loader=PackageLoader("rccheck.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    yield templates.get_template("report.html").render(
        content, members=members, recipe=plan.recipe(runs), most=_MOST_FINDINGS
    )
