"""Private: joins reading, checking and results. `check` is exported from `rccheck`."""

from __future__ import annotations

import datetime
import os
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any, TypeAlias

from rccheck.building.building import NO_CASE, Building
from rccheck.building.echo import BuildingEcho
from rccheck.building.measures import Measures
from rccheck.building.placement import is_built
from rccheck.codes.registry import code_of
from rccheck.engine.run import Checked
from rccheck.errors import Source, refusal
from rccheck.gate import policy
from rccheck.gate.baseline import apply_baseline
from rccheck.gate.saved import baseline_for
from rccheck.gate.selection import chosen_members, member_named, within_reach
from rccheck.project.header import read_edition
from rccheck.project.loader import MAPPING_NAME, load_project
from rccheck.project.project import Project
from rccheck.project.settings import require_use
from rccheck.reading.files import InputFiles, relative_path
from rccheck.results.check_table import Block, CheckTable
from rccheck.results.model import Assumption, InputRecord, MemberResult, Results, TableUsed

Given: TypeAlias = str | os.PathLike[str] | Mapping[str, Any]
Progress: TypeAlias = Callable[[str, float], None]  # what is starting, and the share that is done


@dataclass(frozen=True)
class Options:
    """All that can change a verdict beside the project itself. Results record those that are set."""

    code: str | None = None
    strict: bool = False
    max_ratio: float | None = None
    no_waivers: bool = False
    baseline: str | None = None
    only: Sequence[str] = ()
    storey: Sequence[str] = ()
    kind: Sequence[str] = ()
    set: Sequence[str] = ()


def check(project: Given, *, code: str | None = None, strict: bool = False) -> Results:
    """Check a project, given as the path of its file or as a mapping with the same keys.

    `code` replaces the project's edition. With `strict`, a skipped check fails the run.
    Raises `InputError`, with every error found, if the input cannot be checked.
    """
    return run(project, Options(code=code, strict=strict))


def run(
    project: Given,
    options: Options,
    progress: Progress = lambda doing, done: None,
    inputs: InputFiles | None = None,
    today: datetime.date | None = None,
    member: str | None = None,
    updating_baseline: bool = False,
) -> Results:
    """With `member`, only the one that has exactly this id is checked."""
    progress("Reading", 0.0)
    inputs = inputs or InputFiles()
    return results_of(
        read(project, options, inputs),
        options,
        inputs,
        progress,
        today=today,
        member=member,
        updating_baseline=updating_baseline,
    )


def read(project: Given, options: Options, inputs: InputFiles, first_bars: bool = False) -> Project:
    try:
        code = None if options.code is None else read_edition(options.code)
    except ValueError as error:
        name = MAPPING_NAME if isinstance(project, Mapping) else str(Path(project))
        raise refusal(Source(name), str(error)) from None
    found = load_project(project, code, inputs, options.set, first_bars=first_bars)
    policy.require_known_rules(found.building.waivers, code_of(found.building.code).rules)
    return found


def results_of(
    project: Project,
    options: Options,
    inputs: InputFiles,
    progress: Progress = lambda doing, done: None,
    today: datetime.date | None = None,
    member: str | None = None,
    updating_baseline: bool = False,
) -> Results:
    file, whole = project.document.path, project.building
    chosen = chosen_members(whole, options.only, options.storey, options.kind, at=Source(str(file)))
    if member is not None:
        chosen = [member_named(whole, member, Source(str(file)))]
    building = whole if len(chosen) == len(whole.members) else whole.only(chosen)
    require_use(options.set, {each.details.kind for each in building.members})
    baseline = (
        None if options.baseline is None else baseline_for(Path(options.baseline), inputs, file, whole.name)
    )
    code, checked = code_of(whole.code), _checked(building, progress)
    across, implied = code.check_across_members(building, checked, project.pours)
    blocks: list[Block] = [*checked.blocks, *across]
    stated = [*whole.waivers, *implied]
    ids, relative = [each.id for each in building.members], cache(partial(relative_path, folder=file.parent))

    def placed(source: Source) -> Source:
        return Source(relative(source.file), source.line, source.sheet)

    if options.max_ratio is not None:
        policy.limit_ratios(blocks, options.max_ratio)
    waivers = (
        [] if options.no_waivers else [waiver._replace(source=placed(waiver.source)) for waiver in stated]
    )
    uses = policy.apply_waivers(blocks, waivers, ids, options.strict, today or datetime.date.today())

    @lru_cache(maxsize=256)  # a member's checks share a few actions
    def action(row: int) -> tuple[str | None, Source]:
        case = building.actions.case[row]
        return None if case == NO_CASE else building.actions.cases[case], placed(building.actions.source(row))

    measures, echo = Measures(building), BuildingEcho(building)

    def members_of(table: CheckTable) -> list[MemberResult]:
        verdicts = zip(building.members, table.verdicts(options.strict), strict=True)
        return [
            MemberResult(
                id=m.id,
                kind=m.details.kind,
                storey=m.storey,
                status=verdict.status,
                source=placed(m.source),
                ratio=verdict.ratio,
                _position=verdict.position,
                _fails_run=verdict.fails_run,
                _table=table,
                _number=number,
                _written=m.written,
                _figures=partial(checked.figures_of, m.details.kind, number) if is_built(m.details) else list,
                _geometry=m.placement.geometry,
                _measures=measures,
                _echo=echo,
            )
            for number, (m, verdict) in enumerate(verdicts)
        ]

    table = CheckTable(blocks, len(ids), action)
    recorded = {field.name: getattr(options, field.name) for field in fields(options)}
    recorded |= {
        "code": options.code and whole.code,
        "baseline": options.baseline and relative(str(Path(options.baseline))),
    }
    assumed: Counter[str] = Counter()
    for (details, own), count in Counter((m.details, m.assumptions) for m in building.members).items():
        assumed.update(dict.fromkeys(details.assumptions + own, count))
    results = Results(
        name=building.name,
        code=building.code,
        units=building.units.name,
        members=members_of(table),
        _inputs=[InputRecord(relative(path), sha256) for path, sha256 in inputs.files.values()],
        _tables=[TableUsed(relative(use.source.file), use.source.sheet, *use[1:]) for use in building.tables],
        _options={
            name: list(value) if isinstance(value, tuple) else value
            for name, value in recorded.items()
            if value
        },
        _waivers=[use for use in uses if use.state != "unused" or within_reach(use.members, whole, building)],
        _assumptions=[Assumption(*item) for item in sorted(assumed.items())],
        _notes=whole.notes,
        _skips=table.skips(ids),
        _not_checked=code.not_checked(whole),
        _rules={rule.id: rule.summary for rule in code.rules.values()},
        _briefs=table.briefs,
        _folder=str(file.parent),
        _members_in_project=len(whole.members),
        _job=whole.job,
        _ratios=table.by_rule,
        _write=_write,
    )
    if baseline is None:
        return results
    use = apply_baseline(
        blocks, baseline, results, {each.id for each in whole.members}, updating=updating_baseline
    )
    table = CheckTable(blocks, len(ids), action)
    return replace(
        results, members=members_of(table), _briefs=table.briefs, _ratios=table.by_rule, _baseline=use
    )


def _checked(building: Building, progress: Progress) -> Checked:
    kinds: Counter[str] = Counter(member.details.kind for member in building.members)
    done = 0

    def starting(kind: str) -> None:
        nonlocal done
        progress(f"Checking {kind}s", 0.4 + 0.6 * done / len(building.members))
        done += kinds[kind]

    return code_of(building.code).check(building, starting)


def _write(results: Results, path: Path, detail: str | None, sheets: Sequence[str]) -> list[str]:
    from rccheck.report.writing import plan_for, write_reports

    return write_reports([path], [results], plan_for([results], detail, sheets))
