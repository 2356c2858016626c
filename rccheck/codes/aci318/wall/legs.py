"""Walls of several legs: the whole plan for axial force and bending, and each leg for the rest."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from rccheck.building.building import Building
from rccheck.building.placement import Unbuilt
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.check import column_group
from rccheck.codes.aci318.column.figures import column_figures
from rccheck.codes.aci318.column.interaction import check_interaction
from rccheck.codes.aci318.column.stresses import check_column_stresses
from rccheck.codes.aci318.common.checks import check_common
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.rules import SLENDERNESS
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.codes.aci318.wall.section import check_service_planes
from rccheck.codes.aci318.wall.slenderness import STOCKY
from rccheck.codes.aci318.wall.twisting import vertical_pull
from rccheck.engine.judge import Judge, JudgedBlock
from rccheck.engine.outcomes import Outcome, unverified
from rccheck.engine.parts import Part, check_parts
from rccheck.formula.inputs import Index, columns_of
from rccheck.formula.terms import exceeds, maximum, step
from rccheck.mechanics.legs import LegShape, in_line_with, normal_forces, second_moments, shear_forces
from rccheck.mechanics.roots import Floats
from rccheck.members.wall.details import LeggedWall
from rccheck.results.figures import Figure


def check_legged_walls(
    building: Building, judge: Judge[Aci318], check_legs: Callable[[Building, Judge[Aci318]], object]
) -> None:
    """Checks walls with legs (11.5), with the effective width of their flanges (18.10.5.2)."""
    walls = {
        i: each.details for i, each in enumerate(building.members) if isinstance(each.details, LeggedWall)
    }
    if not walls:
        return
    as_sections = [
        each._replace(details=walls[i].section if i in walls else Unbuilt("wall"))
        for i, each in enumerate(building.members)
    ]
    whole = column_group(replace(building, members=as_sections), judge)
    check_common(whole, covered=("P", "T", "Vx", "Vy", "Mx", "My"))
    check_interaction([whole])
    check_column_stresses(whole)
    check_service_planes(whole)
    overall = columns_of({"member": i, **_overall(wall)} for i, wall in walls.items())
    judge.run(_overall_rules, WallInputs(len(walls)).join(overall))

    def figures(member: int) -> list[Figure]:
        plan, *charts = column_figures([whole], member) if member in walls else [None]
        return [plan._replace(title="Plan"), *charts] if plan else []

    judge.figures.append(figures)
    starts = np.searchsorted(whole.member, [(i, i + 1) for i in walls])
    rows = {i: whole.action[start:end] for i, (start, end) in zip(walls, starts.tolist(), strict=True)}
    narrowed = [part for i, wall in walls.items() for part in _narrowed(building, i, wall, rows[i])]
    check_parts(building, judge, narrowed, partial(_check_section, clause=judge.code.clauses.wall_flange))
    legs = {i: list(leg_parts(building, i, wall, rows[i])) for i, wall in walls.items()}
    check_parts(building, judge, [leg for own in legs.values() for leg in own], check_legs, _is_of_a_leg)
    twisted = [part for i, wall in walls.items() for part in _twisted(building, wall, legs[i], judge.code)]
    check_parts(building, judge, twisted, partial(_check_section, clause=None))


def _is_of_a_leg(block: JudgedBlock) -> bool:
    """The other legs hold a leg in its own plane."""
    return (block.rule, block.where[0]) != (SLENDERNESS.id, "in plane")


def _check_section(building: Building, judge: Judge[Aci318], clause: str | None) -> None:
    check_interaction([column_group(building, judge)])
    judge.blocks[:] = [replace(block, clause=clause or block.clause) for block in judge.blocks]


def _narrowed(building: Building, member: int, wall: LeggedWall, rows: Index) -> Iterator[Part]:
    """The flange beyond its effective width carries only its share of the axial force."""
    for moment, section in zip(("Mx", "My"), wall.effective, strict=True):
        if section:
            share = section.outline.area / wall.section.outline.area
            forces = {
                "P": share * building.actions.forces["P"][rows],
                moment: building.actions.forces[moment][rows],
            }
            yield Part(member, f"effective flange, {moment}", section, rows, forces=forces)


def _twisted(building: Building, wall: LeggedWall, legs: Sequence[Part], code: Aci318) -> Iterator[Part]:
    """The vertical bars carry the bending of the whole plan together with the twisting of its legs."""
    materials, rows, pull = wall.section.materials, legs[0].rows, np.zeros(len(legs[0].rows))
    for leg, part in zip(wall.legs, legs, strict=True):
        lw, h, T = leg.wall.lw, leg.wall.thickness, np.nan_to_num(part.forces["T"])
        # The threshold of lightweight concrete without compression, which is the lowest.
        stress = PHI_SHEAR * code.constants.torsion_threshold * 0.75 * materials.fc**0.5
        pull += np.where(stress * (lw * h) ** 2 / (2 * (lw + h)) < T, vertical_pull(T, leg.wall), 0)
    if (rows := rows[pull > 0]).size:
        forces = {name: building.actions.forces[name][rows] for name in ("P", "Mx", "My")}
        forces["P"] = np.nan_to_num(forces["P"]) - pull[pull > 0]
        yield Part(legs[0].owner, "with torsion", wall.section, rows, forces=forces)


def leg_shapes(wall: LeggedWall) -> list[LegShape]:
    """The legs as rectangles, among which the shear is shared (11.5.4)."""
    return [LegShape(leg.centre, leg.direction, leg.wall.lw, leg.wall.thickness) for leg in wall.legs]


def _in_the_web(shapes: Sequence[LegShape], number: int, shears: Floats) -> Floats:
    """Acv has the web's thickness over the whole length, so enlarged ends do not relieve it (11.5.4.3)."""
    line = in_line_with(shapes, number)
    if shapes[number].thickness > min(shapes[i].thickness for i in line):
        return np.asarray(shears[number])
    by_length = shears[line].sum(axis=0) * shapes[number].length / sum(shapes[i].length for i in line)
    return np.asarray(np.maximum(shears[number], by_length))


def leg_parts(building: Building, member: int, wall: LeggedWall, rows: Index) -> Iterator[Part]:
    """Shear and torsion have no reliable signs, so their effects are added by magnitude."""
    outline, given = wall.section.outline, building.actions.forces
    shapes = leg_shapes(wall)
    normal = normal_forces(outline, shapes) @ np.nan_to_num([given[name][rows] for name in ("P", "Mx", "My")])
    shears = np.abs([given[name][rows] for name in ("Vx", "Vy", "T")])
    shared = np.abs(shear_forces(outline, shapes, wall.legs[0].wall.bracing.lc)) @ np.nan_to_num(shears)
    shared[:, 0] = [_in_the_web(shapes, i, shared[:, 0]) for i in range(len(shapes))]
    shared[:, :, np.isnan(shears).all(axis=0)] = np.nan
    for leg, (P, My), (Vy, Vx, T) in zip(wall.legs, normal, shared, strict=True):
        yield Part(member, leg.name, leg.wall, rows, forces={"P": P, "My": My, "Vy": Vy, "Vx": Vx, "T": T})


def _overall(wall: LeggedWall) -> dict[str, float]:
    """Legs in one line are checked one by one out of their plane, so only their strong axis is left."""
    (u, v), bracing = wall.legs[0].direction, wall.legs[0].wall.bracing
    in_line = all(abs(u * leg.direction[1] - v * leg.direction[0]) < 0.1 for leg in wall.legs)
    inertia = np.linalg.eigvalsh(second_moments(wall.section.outline))[int(in_line)]
    radius = float(np.sqrt(inertia / wall.section.outline.area))
    return {
        "radius": radius,
        "wall_k": bracing.k,
        "wall_lc": bracing.lc,
        "wall_second_order": bracing.second_order,
    }


def _overall_rules(x: WallInputs, code: Aci318) -> list[Outcome]:
    ratio, limit = step("k·lc/r", maximum(x.wall_k, 1) * x.wall_lc / x.radius), step("limit", STOCKY)
    note = unverified(
        exceeds(ratio, limit),
        "the wall is slender as a whole; give the moments of a second-order analysis and set 'moments: "
        "second-order'",
    )
    return [Outcome(SLENDERNESS, ratio, limit, [note], applies=~x.wall_second_order, part="whole plan")]
