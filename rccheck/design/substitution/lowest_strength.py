"""The lowest f'c at which each member still passes."""

from __future__ import annotations

import math

from rccheck.codes.registry import code_of
from rccheck.design.proposals import findings
from rccheck.design.search.trials import Findings
from rccheck.project.project import Project
from rccheck.results.proposals import LowestStrength
from rccheck.units import US

_STRIDES = 4  # down from the given strength, in case a member fails above a strength at which it passes


def lowest_strengths(project: Project) -> list[LowestStrength]:
    """To 0.1 MPa or 10 psi, rounded up. Strengths here are counted in those steps."""
    building = project.building
    step, least = (
        10.0 if building.units is US else 0.1,
        code_of(building.code).sizing(building).limits.least_fc,
    )
    given = [member.details.materials.fc for member in building.members]
    # A stated allowable stress is the least strength that can be read with it.
    lowest = [max(least, member.details.service.concrete) for member in building.members]
    floors, tops = ([math.ceil(fc / step - 1e-9) for fc in each] for each in (lowest, given))
    as_given = findings(project, range(len(given)))
    rules = {i: _first_rule(found) if found else "materials" for i, found in as_given.items()}
    passes = {i: tops[i] for i, found in as_given.items() if not found}
    fails: dict[int, int] = {}
    while True:
        tried = {
            i: (high + fails[i]) // 2
            if i in fails
            else max(floors[i], high - math.ceil((tops[i] - floors[i]) / _STRIDES))
            for i, high in passes.items()
            if high - fails.get(i, floors[i] - 1) > 1
        }
        if not tried:
            break
        for i, found in _findings(project, {i: count * step for i, count in tried.items()}).items():
            if found:
                fails[i], rules[i] = tried[i], _first_rule(found)
            else:
                passes[i] = tried[i]
    return [
        LowestStrength(fc, min(fc, round(passes[i] * step, 1)) if i in passes else None, rules[i])
        for i, fc in enumerate(given)
    ]


def _first_rule(found: Findings) -> str:
    return max(found, key=lambda each: math.inf if math.isnan(each.ratio) else each.ratio).rule


def _findings(project: Project, strengths: dict[int, float]) -> dict[int, Findings]:
    keys = {fc: {"fc": fc} for fc in strengths.values()}
    return findings(project.changed({i: keys[fc] for i, fc in strengths.items()}), list(strengths))
