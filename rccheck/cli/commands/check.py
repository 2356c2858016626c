"""`rccheck check`."""

from __future__ import annotations

import datetime
import os
import sys
from collections.abc import Sequence
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rccheck.cli.options import Edition, Ids, Kinds, MaxRatio, Settings, Storeys
from rccheck.cli.output import FAILS, PASSES, terminal, write_document
from rccheck.cli.progress import progress_bar
from rccheck.errors import InputError, Problem, Source, inert, printable, refusal

if TYPE_CHECKING:
    from rich.console import Console

    from rccheck._api import Options, Progress
    from rccheck.report.plan import Plan
    from rccheck.results.model import Results


class Format(StrEnum):
    TABLE = "table"
    MARKDOWN = "markdown"
    JSON = "json"
    CSV = "csv"
    JUNIT = "junit"
    SARIF = "sarif"
    GITHUB = "github"


class Detail(StrEnum):
    SUMMARY = "summary"
    CHECKS = "checks"
    CALCULATIONS = "calculations"


_OUTDATED = (
    "the reports were made before {baseline} was tightened; if it changed, write them again for 'verify'"
)


def check(
    projects: Annotated[
        list[Path] | None,
        typer.Argument(
            help="Project files. The default is project.yaml.", metavar="[PROJECT]...", readable=False
        ),
    ] = None,
    format: Annotated[
        Format, typer.Option(help="What goes to standard output.", case_sensitive=False)
    ] = Format.TABLE,
    report: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="FILE", help="Also write a report, in the format of its file extension. May be repeated."
        ),
    ] = None,
    detail: Annotated[
        Detail | None, typer.Option(help="How much detail the reports contain.", case_sensitive=False)
    ] = None,
    sheets: Annotated[
        list[str] | None,
        typer.Option(metavar="GLOB", help="Report every sheet of these ids. May be repeated."),
    ] = None,
    timestamp: Annotated[bool, typer.Option("--timestamp", help="Put the time in the reports.")] = False,
    only: Ids = None,
    storey: Storeys = None,
    kind: Kinds = None,
    code: Edition = None,
    settings: Settings = None,
    strict: Annotated[bool, typer.Option("--strict", help="Let a skipped check fail the run.")] = False,
    max_ratio: MaxRatio = None,
    baseline: Annotated[
        str | None,
        typer.Option(
            metavar="RESULTS", help="Accept the failures in these saved results, unless they got worse."
        ),
    ] = None,
    update_baseline: Annotated[
        bool,
        typer.Option("--update-baseline", help="Tighten the baseline to this run. No new failure enters it."),
    ] = False,
    no_waivers: Annotated[bool, typer.Option("--no-waivers", help="Ignore the project's waivers.")] = False,
    verbose: Annotated[
        int,
        typer.Option(
            "--verbose", "-v", count=True, show_default=False, help="List every member; -vv, every check."
        ),
    ] = 0,
) -> None:
    """Check every member of a project."""
    from rccheck._api import Options
    from rccheck.report.render import format_of, render
    from rccheck.report.writing import plan_for, write_reports

    projects = projects or [_default_project()]
    if update_baseline and baseline is None:
        raise typer.BadParameter("name the file with --baseline", param_hint="--update-baseline")
    if sheets and detail not in (None, Detail.CALCULATIONS):
        raise typer.BadParameter("sheets need --detail calculations", param_hint="--sheets")
    reports = {path: format_of(path, len(set(projects))) for path in report or ()}
    options = Options(
        code, strict, max_ratio, no_waivers, baseline, only or (), storey or (), kind or (), settings or ()
    )
    stamp = datetime.datetime.now(datetime.UTC).strftime("%Y-%m-%dT%H:%MZ") if timestamp else None
    with progress_bar() as progress:
        try:
            runs = _run_all(projects, options, progress, update_baseline)
        except InputError as error:
            if format is Format.GITHUB:
                from rccheck.report.formats.github import input_errors

                write_document(input_errors(error.problems))
            raise
        plan = plan_for(runs, detail and detail.value, sheets or (), stamp)
        progress("Writing reports", 1.0)
        warnings = write_reports(list(reports), runs, plan)
        if update_baseline and baseline is not None:
            _update(Path(baseline), runs)
            warnings += [_OUTDATED.format(baseline=baseline)] * bool(reports)
    for warning in warnings:
        print(inert(printable(f"warning: {warning}")), file=sys.stderr)
    if format is Format.TABLE:
        from rccheck.report.formats.terminal import show

        with terminal() as console:
            show(
                runs,
                console,
                verbose if reports else max(verbose, 2 * (detail in (Detail.CHECKS, Detail.CALCULATIONS))),
            )
            if not reports and (plan.sheets or detail is Detail.CALCULATIONS):
                _show_sheets(runs, plan, console)
    else:
        if format is Format.GITHUB and (summary := os.environ.get("GITHUB_STEP_SUMMARY")):
            _add_to_summary(Path(summary), runs)
        write_document(render(format, runs, plan))
    raise typer.Exit(PASSES if all(results.passed for results in runs) else FAILS)


def _default_project() -> Path:
    if not (path := Path("project.yaml")).exists():
        message = "this folder has no such file; name a project file, or write one with 'rccheck init'"
        raise refusal(Source(str(path)), message)
    return path


def _show_sheets(runs: Sequence[Results], plan: Plan, console: Console) -> None:
    from rccheck.report import sheets
    from rccheck.report.plan import Depth

    for results in runs:
        depth = Depth(results, plan, "summary")
        for member in filter(depth.has_steps, results.members):
            console.print()
            sheets.show(results, member, partial(depth.has_steps, member), console)


def _update(path: Path, runs: Sequence[Results]) -> None:
    from rccheck.gate.saved import with_updates
    from rccheck.report.files import write_whole
    from rccheck.report.formats.as_json import lines

    write_whole(
        path, lines(with_updates(path, [each._baseline.updated() for each in runs if each._baseline]))
    )


def _run_all(projects: Sequence[Path], options: Options, progress: Progress, updating: bool) -> list[Results]:
    """An error in any project leaves all without a verdict."""
    from rccheck._api import run

    runs: list[Results] = []
    problems: list[Problem] = []
    for project in dict.fromkeys(projects):
        try:
            runs.append(run(project, options, progress, updating_baseline=updating))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(dict.fromkeys(problems))
    if options.baseline is not None and len(runs) > 1:
        from rccheck.gate.saved import require_own_results

        names = [(path.name, each.name) for path, each in zip(dict.fromkeys(projects), runs, strict=True)]
        require_own_results(Path(options.baseline), names)
    return runs


def _add_to_summary(path: Path, runs: Sequence[Results]) -> None:
    from rccheck.report.formats.github import SUMMARY_BYTES, summary

    try:
        with path.open("a", encoding="utf-8", errors="backslashreplace") as file:
            file.write("".join(summary(runs, SUMMARY_BYTES - file.tell())))
    except OSError as error:
        raise refusal(
            Source(str(path)), f"cannot be written ({error.strerror}); check GITHUB_STEP_SUMMARY"
        ) from None
