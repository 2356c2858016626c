"""The results as JUnit XML: a suite a project, and a case a member."""

from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from rccheck.errors import printable
from rccheck.report import wording
from rccheck.results.model import Results


def render(runs: Sequence[Results]) -> Iterator[str]:
    root = Element("testsuites", name="rccheck")
    root.extend(_suite(results, printable(wording.identity(results, runs))) for results in runs)
    for count in ("tests", "failures", "errors"):
        root.set(count, str(sum(int(suite.attrib[count]) for suite in root)))
    indent(root)
    yield f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _suite(results: Results, name: str) -> Element:
    suite = Element("testsuite", name=name, tests=str(len(results.members)), errors="0", time="0")
    properties = SubElement(suite, "properties")
    facts = [("code", results.code), ("units", results.units), *wording.provenance(results)]
    for key, value in facts + [
        ("note", note) for note in (*wording.caveats(results), *wording.waiver_notes(results))
    ]:
        SubElement(properties, "property", name=printable(key), value=printable(value))
    for member in results.members:
        source = results._from_working_folder(member.source)
        group = ".".join(filter(None, (name, printable(member.storey or ""), member.kind)))
        case = SubElement(suite, "testcase", name=printable(member.id), classname=group, time="0")
        case.attrib |= {"file": printable(source.file), **({"line": str(source.line)} if source.line else {})}
        if checks := wording.findings(results, member):
            lines = [printable(wording.finding_text(check)) for check in checks]
            # A waived or known failure is neither a pass nor a failure of the run.
            outcome = SubElement(case, "failure" if member._fails_run else "skipped", message=lines[0])
            outcome.text = "\n".join([printable(str(source)), *lines])
            if member._fails_run:
                outcome.set("type", checks[0].rule)
    suite.attrib |= {
        "failures": str(len(suite.findall("*/failure"))),
        "skipped": str(len(suite.findall("*/skipped"))),
    }
    return suite
