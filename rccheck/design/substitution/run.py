"""`substitute`: another grade of steel or strength of concrete, after Youkhanna."""

from __future__ import annotations

import math
from collections.abc import Iterator
from pathlib import Path

from rccheck import _api
from rccheck._api import Options, Progress
from rccheck.codes.registry import code_of
from rccheck.codes.sizing import Sizing
from rccheck.design.context import Floor
from rccheck.design.families import families
from rccheck.design.joints import notes_on_joints
from rccheck.design.proposals import propose, with_proposals
from rccheck.design.run import notes_on, revisions_of
from rccheck.design.substitution.lowest_strength import lowest_strengths
from rccheck.errors import Source, refusal
from rccheck.members.builders.builder import BuildError
from rccheck.members.column.details import ColumnDetails
from rccheck.members.common.details import Details
from rccheck.members.span.details import SpanDetails
from rccheck.project.settings import read_option
from rccheck.reading.files import InputFiles
from rccheck.results.model import MemberResult
from rccheck.results.proposals import Equivalent, Estimate, Substituted, Substitution, shown
from rccheck.units import Dim, UnitSystem

_FITTED_POWER = 1 / 16  # the paper prints an eighth root, but its table is of the sixteenth


def substitute(
    file: Path,
    options: Options,
    given: dict[str, str],
    lowest: bool,
    progress: Progress = lambda doing, done: None,
) -> Substitution:
    """`given` holds any of fy, fyt and fc, as typed."""
    progress("Reading", 0.0)
    inputs = InputFiles()
    whole = _api.read(file, options, inputs)
    before, units = _api.results_of(whole, options, inputs), whole.building.units
    numbers = {entry.id: i for i, entry in enumerate(whole.entries)}
    chosen = [numbers[member.id] for member in before.members]
    values: dict[str, float] = {}
    for key, text in given.items():
        values[key] = read_option(key, text, units)
    try:
        project = whole.changed(dict.fromkeys(chosen, values)).as_poured()
    except BuildError as error:
        raise refusal(Source(str(file)), str(error)) from None

    sizing = code_of(whole.building.code).sizing(whole.building)
    floors = {
        i: _floor(whole.building.members[i].details, project.building.members[i].details, sizing)
        for i in chosen
    }
    progress("Choosing bars", 0.3)
    parts = (
        each._replace(members=[i for i in each.members if i in floors]) for each in families(project.entries)
    )
    wanted = [each for each in parts if each.search and any(floors[i] != (1, 1) for i in each.members)]
    proposals = list(zip(wanted, propose(project, wanted, floors), strict=True))
    progress("Checking", 0.6)
    revised = with_proposals(project, proposals)
    after = _api.results_of(revised, options, inputs)
    sound = [
        i for i in chosen if lowest and revised.entries[i].keys and not revised.entries[i].placement.faults
    ]
    least = dict(zip(sound, lowest_strengths(revised.only(sound)) if sound else [], strict=True))

    members = []
    for i, old, new in zip(chosen, before.members, after.members, strict=True):
        first, second = whole.building.members[i].details, revised.building.members[i].details
        equivalents = list(_equivalents(first, second, floors[i], units)) if floors[i] != (1, 1) else []
        estimate = (
            _estimate(old, new, second.materials.fc / first.materials.fc) if list(given) == ["fc"] else None
        )
        members.append(
            Substituted(
                before=old, after=new, equivalents=equivalents, estimate=estimate, lowest=least.get(i)
            )
        )
    notes = notes_on(project, before.members) if given.keys() - {"fc"} else []
    weaker = sum(project.entries[i].keys.get("fc", math.inf) < values.get("fc", 0.0) for i in chosen)
    notes += [f"A pour's lower strength in place applies to {weaker:,} of the members."] if weaker else []
    notes += notes_on_joints(before, after)
    revisions = revisions_of(project, proposals, after)
    return Substitution(
        materials=values,
        stress_unit=units.label(Dim.STRESS),
        before=before,
        after=after,
        members=members,
        revisions=revisions,
        notes=notes,
    )


def _floor(old: Details, new: Details, sizing: Sizing) -> Floor:
    """Eq. 12, which keeps As*fy, with each strength held to what the code lets a calculation use."""
    before, after = sizing.usable_strengths(old.materials), sizing.usable_strengths(new.materials)
    return Floor(before[0] / after[0], before[1] / after[1])


def _amounts(details: Details) -> Iterator[tuple[str, str, float]]:
    if isinstance(details, ColumnDetails):
        yield "", "bars", sum(bar.area for bar in details.bars)
        ties = details.ties
        yield "", "ties", min(ties.legs_x, ties.legs_y) * ties.bar.area / ties.spacing if ties else 0.0
    for region in details.regions if isinstance(details, SpanDetails) else ():
        yield region.name, "bottom", region.bottom.area
        yield region.name, "top", region.top.area
        yield region.name, "distribution", region.distribution.area if region.distribution else 0.0
        hoops = region.stirrups
        yield region.name, "stirrups", hoops.legs * hoops.bar.area / hoops.spacing if hoops else 0.0


def _equivalents(old: Details, new: Details, floor: Floor, units: UnitSystem) -> Iterator[Equivalent]:
    for (zone, steel, provided), (_, _, chosen) in zip(_amounts(old), _amounts(new), strict=True):
        hoops = steel in ("stirrups", "ties")
        unit = units.label(
            Dim.AREA_PER_LENGTH if hoops else Dim.AREA, old.is_strip or steel == "distribution"
        )
        if provided or chosen:
            yield Equivalent(
                zone=zone,
                steel=steel,
                provided=shown(provided),
                equivalent=shown(provided * floor[hoops]),
                chosen=shown(chosen),
                unit=unit,
            )


def _estimate(old: MemberResult, new: MemberResult, share: float) -> Estimate | None:
    bent = [check for check in old.checks if check.rule == "flexure" and check.capacity and check.ratio]
    if not bent:
        return None
    check = max(bent, key=lambda each: each.ratio or 0.0)
    assert check.capacity is not None
    exact = next(
        (each.capacity for each in new.checks if (each.rule, each.where) == ("flexure", check.where)), None
    )
    return Estimate(
        where=check.where,
        designed=check.capacity,
        exact=exact,
        fitted=shown(check.capacity * share**_FITTED_POWER),
        unit=check.unit,
    )
