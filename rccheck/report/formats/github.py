"""The results as GitHub Actions annotations, and as a job's summary."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from rccheck.errors import Problem, Source, printable
from rccheck.report import wording
from rccheck.report.formats import markdown
from rccheck.results.model import Results, Status

MOST_ANNOTATIONS = 10  # of each level, in one step
SUMMARY_BYTES = 1_000_000  # GitHub takes 1 MiB a step
_LONGEST_MESSAGE = 4000


def render(runs: Sequence[Results]) -> Iterator[str]:
    levels: dict[str, list[str]] = {"error": [], "warning": [], "notice": []}
    for results in runs:
        levels["warning"] += [
            _command("warning", "rccheck", [note])
            for note in (*wording.caveats(results), *wording.waiver_notes(results))
        ]
        for member in wording.worst_first(list(results.members)):
            if checks := wording.findings(results, member):
                level = (
                    "error"
                    if member._fails_run
                    else "notice"
                    if member.status is Status.WAIVED
                    else "warning"
                )
                lines = [f"{member.id}: {wording.finding_text(check)}" for check in checks]
                source = results._from_working_folder(member.source)
                levels[level].append(_command(level, f"{member.id}: {checks[0].rule}", lines, source))
    for level, commands in levels.items():
        if len(commands) > MOST_ANNOTATIONS:
            rest = f"{len(commands) - MOST_ANNOTATIONS + 1:,} more are in the job's summary."
            commands[MOST_ANNOTATIONS - 1 :] = [_command(level, "rccheck", [rest])]
        yield from commands
    for results in runs:
        yield f"{wording.verdict(results)}  {wording.tally(results)}\n"


def input_errors(problems: Sequence[Problem]) -> Iterator[str]:
    for problem in problems[:MOST_ANNOTATIONS]:
        yield _command("error", "rccheck cannot read the input", [str(problem)], problem.source)


def _command(level: str, title: str, lines: Sequence[str], source: Source | None = None) -> str:
    def escaped(text: str) -> str:
        return text.replace("%", "%25").replace("\n", "%0A")

    fields = {"file": source and source.file, "line": source and source.line, "title": title[:200]}
    values = {key: escaped(printable(str(value))) for key, value in fields.items() if value}
    properties = ",".join(
        f"{key}={value.replace(':', '%3A').replace(',', '%2C')}" for key, value in values.items()
    )
    message = "\n".join(map(printable, lines))[:_LONGEST_MESSAGE]
    return f"::{level} {properties}::{escaped(message)}\n"


def summary(runs: Sequence[Results], room: int = SUMMARY_BYTES) -> Iterator[str]:
    parts = (part for results in runs for part in (*markdown.opening(results), *markdown.findings(results)))
    return markdown.fitted(parts, room, "\nThe list ends here, to fit the summary. A report has it all.\n")
