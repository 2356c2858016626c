"""The differences between two runs, for a terminal and for a pull request's comment."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from rccheck.errors import printable
from rccheck.report.formats.markdown import fitted
from rccheck.report.formats.markdown_text import escape, table
from rccheck.report.wording import counted, place_text, ratio_text
from rccheck.results.changes import Change, Comparison, MemberChange
from rccheck.results.inputs import Placed

if TYPE_CHECKING:
    from rich.console import Console

COMMENT_BYTES = 60_000  # GitHub takes 65,536 characters
_MOST_EDITS = 6
_MOST_NOTICES = 30
_MOST_LISTED = 15  # on a terminal, of each change; twice that of regressions
_LONGEST_NOTICE = 300
_HEADINGS = {
    Change.NEWLY_FAILS: "newly failing",
    Change.WAIVED: "newly waived",
    Change.SKIPPED: "with a check newly skipped",
    Change.WORSE: "worse",
    Change.REMOVED: "removed",
    Change.ADDED: "added",
    Change.MENDED: "mended",
    Change.BETTER: "better",
    Change.EDITED: "edited, with the same ratio",
}
# Each with its colour from Okabe and Ito's palette for colour-blind readers, and its mark.
_SHADES = (
    ("no change", "#d0d5da", ""),
    ("edited", "#56b4e9", ""),
    ("better", "#0072b2", ""),
    ("added", "#009e73", "+"),
    ("removed", "#000000", "−"),
    ("waived or skipped", "#cc79a7", "W"),
    ("worse", "#e6b800", ""),
    ("regression", "#d55e00", "×"),
)
_SHADE_OF = {
    Change.EDITED: 1,
    Change.BETTER: 2,
    Change.MENDED: 2,
    Change.ADDED: 3,
    Change.REMOVED: 4,
    Change.WAIVED: 5,
    Change.SKIPPED: 5,
    Change.WORSE: 6,
    Change.NEWLY_FAILS: 6,
}


def _verdict(comparison: Comparison) -> tuple[str, str]:
    counts = [f"{count:,} {_HEADINGS[change]}" for change, count in comparison.counts.items() if count]
    verdict = counted(comparison.regressions, "regression") if comparison.regressions else "No regression"
    return verdict, f"{counted(comparison.members_now, 'member')}: {', '.join(counts) or 'none changed'}"


def _groups(comparison: Comparison) -> dict[tuple[str, bool], list[MemberChange]]:
    groups: dict[tuple[str, bool], list[MemberChange]] = {}
    for member in comparison.members:
        heading = _HEADINGS[member.change].capitalize()
        if member.was_removed_failing:
            heading += ", and did not pass before"
        elif member.regression and member.change is Change.SKIPPED:
            heading = "No longer fully checked"
        elif member.regression and member.change is not Change.NEWLY_FAILS:
            heading += ", and not passing"
        groups.setdefault((heading, member.regression), []).append(member)
    return groups


def _before_and_after(member: MemberChange, arrow: str) -> tuple[str, str]:
    """The ratios and the statuses."""
    before, after = map(ratio_text, member.ratio)
    if member.regression and before == after and None not in member.ratio:
        before, after = (f"{ratio:g}" for ratio in member.ratio)
    statuses = dict.fromkeys(str(status) for status in member.status if status)
    return f"{before} {arrow} {after}", f" {arrow} ".join(statuses)


def _causes(member: MemberChange, arrow: str) -> list[str]:
    causes = [
        f"{key} {(before or 'none')[:80]} {arrow} {(after or 'none')[:80]}"
        for key, before, after in member.edits
    ]
    causes += [f"{check} is now skipped" for check in member.skipped]
    causes = list(dict.fromkeys([*member.reasons[:2], *causes]))
    return causes[:_MOST_EDITS] + ([f"{len(causes) - _MOST_EDITS} more"] if len(causes) > _MOST_EDITS else [])


def _cells(member: MemberChange) -> list[str]:
    check, causes = place_text(member.rule, member.where), "; ".join(_causes(member, "→"))
    return [member.id, check, *_before_and_after(member, "→"), causes]


def _notices(comparison: Comparison) -> list[str]:
    shown = [notice[:_LONGEST_NOTICE] for notice in comparison.notices[:_MOST_NOTICES]]
    hidden = len(comparison.notices) - len(shown)
    return shown + ([f"{hidden:,} more changes of waivers are in --format json."] if hidden else [])


def as_markdown(comparison: Comparison) -> Iterator[str]:
    def parts() -> Iterator[str]:
        verdict, tally = _verdict(comparison)
        name = f"{escape(comparison.name[:200])}: " if comparison.name else ""
        yield f"### {name}{verdict}\n\n{tally}.\n"
        for number, notice in enumerate(_notices(comparison)):
            yield ("\n" if number == 0 else "") + f"- **{escape(notice)}**\n"
        for (heading, _), members in _groups(comparison).items():
            yield (
                f"\n#### {heading} ({len(members):,})\n\n"
                + table(["Member", "Check", "Ratio", "Status", "What changed"], [])[:-1]
            )
            for member in members:
                yield f"| {' | '.join(map(escape, _cells(member)))} |\n"

    return fitted(
        parts(),
        COMMENT_BYTES,
        "\nThe list ends here, to fit a comment. `--format json` has it all.\n",
    )


def as_html(comparison: Comparison, placed: Mapping[str, Placed], units: str) -> Iterator[str]:
    """`placed` has the members of both revisions."""
    from rccheck.report.formats.html import as_script, building_data, page_from

    changed, numbers = (
        {each.id: each for each in comparison.members},
        {name: i for i, name in enumerate(placed)},
    )

    def entry(name: str) -> dict[str, object]:
        member = changed.get(name)
        said = f"{_HEADINGS[member.change]}, {_before_and_after(member, '→')[0]}" if member else "no change"
        shade = 0 if member is None else len(_SHADES) - 1 if member.regression else _SHADE_OF[member.change]
        short = name.removeprefix(f"{placed[name].storey}-")[:12]
        return {"shade": shade, "name": printable(short), "text": printable(f"{name}: {said}")}

    verdict, tally = _verdict(comparison)
    yield page_from(
        "changes.html",
        units,
        title=printable(comparison.name or "Changes"),
        verdict=verdict,
        tally=tally,
        regressions=comparison.regressions,
        notices=list(map(printable, comparison.notices)),
        groups=[
            (*heading, [(numbers[each.id], list(map(printable, _cells(each)))) for each in members])
            for heading, members in _groups(comparison).items()
        ],
        members=as_script(list(map(entry, placed))),
        building=building_data(placed.values(), units, _SHADES),
    )


def show(comparison: Comparison, console: Console, verbose: bool) -> None:
    from rccheck.report.formats.terminal import indented, text

    arrow = "→" if console.encoding.startswith("utf") else "->"
    for notice in comparison.notices if verbose else _notices(comparison):
        console.print(text(notice, "yellow"))
    for (heading, regression), members in _groups(comparison).items():
        console.print(text(f"{heading} ({len(members):,})", "bold red" if regression else "bold"))
        shown = members if verbose else members[: _MOST_LISTED * (1 + regression)]
        for member in shown:
            ratios, statuses = _before_and_after(member, arrow)
            facts = f"  {place_text(member.rule, member.where)}  {ratios}  {statuses}"
            console.print(indented(text(member.id, "bold") + text(facts), 2))
            if causes := _causes(member, arrow):
                console.print(indented(text("; ".join(causes), "cyan"), 4))
            if regression:
                console.print(text(f"    {member.source}", "dim"), soft_wrap=True)
        if len(shown) < len(members):
            console.print(text(f"  and {len(members) - len(shown):,} more (-v shows all)", "dim"))
        console.print()
    verdict, tally = _verdict(comparison)
    console.print(
        text(f"{verdict}.", "bold red" if comparison.regressions else "bold green") + text(f" {tally}")
    )
