"""Holds a run to saved results: what they know may stay, and nothing may get worse."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from rccheck.codes.registry import CODES
from rccheck.errors import Source, refusal
from rccheck.gate.policy import accept_known
from rccheck.gate.regressions import Worsening, place_name, slips_under_waiver, worsenings
from rccheck.gate.snapshot import BASELINE_RULE, NOISE, NOT_PASSING, Snapshot, snapshot_of_results
from rccheck.results.check_table import FAIL, Block
from rccheck.results.document import heading, member_entry
from rccheck.results.model import BaselineUse, Results, Status

OLD_RESULTS = (
    "The earlier results were saved by version 0.1, without forces and strengths. Only their checks are "
    "compared, so a removed force or a greater load may go unseen, and a corrected check may count as worse. "
    "Save them again with --report."
)
_MOST_NAMED = 8
_LIMITS = ("max_ratio", "no_waivers")  # with others, a member has other statuses though it is the same
_FILTERS = ("only", "storey", "kind")


class Baseline(NamedTuple):
    path: Path
    document: dict[str, Any]
    snapshot: Snapshot
    foreign: str | None  # why it is not of this project


def apply_baseline(
    blocks: list[Block], baseline: Baseline, plain: Results, everyone: set[str], updating: bool
) -> BaselineUse:
    """`plain` is the run without the baseline, and `everyone` the ids of the whole project."""
    old, new = baseline.snapshot, snapshot_of_results(plain)
    other = old.other_run(new.options, new.code)
    if reason := baseline.foreign or (other and f"was made with {other}, unlike this run"):

        def refuse() -> dict[str, Any]:
            raise refusal(
                Source(str(baseline.path), 1), f"this baseline {reason}, so it is not updated; save a new one"
            )

        unknown = [Worsening(None, "it is waived, and this baseline cannot show that it is no worse")]
        waived = {i: unknown for i, each in enumerate(new.members.values()) if each.status is Status.WAIVED}
        if waived:
            blocks.append(_block(waived))
        return BaselineUse([f"The baseline {reason}, so it accepts nothing."], refuse)
    worse = {
        name: found
        for name, member in new.members.items()
        if name in old.members and (found := worsenings(old.members[name], member, old.units == new.units))
    }
    for name in new.members.keys() - old.members.keys():
        if slips_under_waiver(new.members[name], old, new):
            worse[name] = [Worsening(None, "it is a new member, and only an earlier waiver accepts it")]
    # Taken now, before the checks are marked as known.
    entries = [member_entry(member) for member in plain.members] if updating else []
    ids = list(new.members)
    refused = accept_known(blocks, old, ids, "strict" in new.options)
    unexplained = {
        number: worse[name] for number, name in enumerate(ids) if name in worse and number not in refused
    }
    if unexplained:
        blocks.append(_block(unexplained))
    kept = {*worse, *(ids[number] for number in refused)}
    same_limits = all(old.options.get(name) == new.options.get(name) for name in _LIMITS)
    stale = _stale(old, new, kept, everyone) if same_limits else []
    notices = [OLD_RESULTS] if old.lacks_measures else []
    if stale:
        named = "; ".join(stale[:_MOST_NAMED]) + (
            f"; and {len(stale) - _MOST_NAMED:,} more" if len(stale) > _MOST_NAMED else ""
        )
        remedy = "The baseline was tightened." if updating else "--update-baseline tightens it."
        notices.append(f"Stale entries of the baseline: {named}. {remedy}")
    return BaselineUse(notices, partial(_updated, baseline.document, plain, entries, kept, everyone))


def _block(members: dict[int, list[Worsening]]) -> Block:
    """A failing check for each member that is worse in a way that none of its own checks shows."""
    size = len(members)
    messages = [
        f"worse than in the baseline: {'; '.join(w.reason for w in found[:4])}" for found in members.values()
    ]
    return Block(
        rule=BASELINE_RULE,
        rank=next(list(code.rules).index(BASELINE_RULE) for code in CODES),
        strength=False,
        clause=None,
        unit="",
        member=np.array(list(members), np.intp),
        where=np.full(size, "", object),
        status=np.full(size, FAIL),
        action=np.full(size, -1),
        message=np.array(messages, object),
        value_names=(),
        numbers=np.full((3, size), np.nan),
        steps=lambda row: [],
    )


def _stale(old: Snapshot, new: Snapshot, kept: set[str], everyone: set[str]) -> list[str]:
    found = []
    for name, member in old.members.items():
        failed = [place for place, brief in member.briefs.items() if brief[0] in NOT_PASSING]
        if failed and name not in everyone:
            found.append(f"{name} is no longer in the project")
        for place in failed if name in new.members and name not in kept else ():
            (_, before, _), (status, after, _) = (
                member.briefs[place],
                new.members[name].briefs.get(place, (Status.PASS, 0, 0)),
            )
            if status not in NOT_PASSING:
                found.append(f"{name} no longer fails {place_name(place)}")
            elif after is not None and (before is None or after < before * (1 - NOISE)):
                found.append(f"{name} is better in {place_name(place)}")
    return found


def _updated(
    document: dict[str, Any],
    plain: Results,
    entries: Sequence[dict[str, Any]],
    kept: set[str],
    everyone: set[str],
) -> dict[str, Any]:
    """A member that is worse or newly fails keeps its old entry, and gets none if it had none."""
    members = {str(entry["id"]): entry for entry in document["members"] if str(entry["id"]) in everyone}
    members |= {entry["id"]: entry for entry in entries if entry["id"] not in kept}
    statuses, head = [entry["status"] for entry in members.values()], heading(plain)
    summary = {name: statuses.count(name) for name in head["summary"]} | {"members": len(statuses)}
    options = {name: value for name, value in head["options"].items() if name not in (*_FILTERS, "baseline")}
    head |= {"options": options, "summary": summary, "passed": not (summary["fail"] or summary["unverified"])}
    head["inputs"] = [each for each in head["inputs"] if each["path"] != plain._options["baseline"]]
    return {
        **head,
        **({"report": document["report"]} if "report" in document else {}),
        "members": list(members.values()),
    }
