"""Walls of several legs: the whole plan for axial force and bending, and each leg for the rest."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from rccheck.building.building import Building
from rccheck.building.placement import Unbuilt
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.check import column_group
from rccheck.codes.aci318.column.figures import column_figures
from rccheck.codes.aci318.column.inputs import ColumnInputs
from rccheck.codes.aci318.column.interaction import check_interaction
from rccheck.codes.aci318.column.stresses import check_column_stresses
from rccheck.codes.aci318.common.checks import check_common
from rccheck.codes.aci318.constants import PHI_SHEAR
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.rules import SLENDERNESS
from rccheck.codes.aci318.wall.plan_slenderness import check_plan_slenderness
from rccheck.codes.aci318.wall.section import check_service_planes
from rccheck.codes.aci318.wall.ties import MOST_UNTIED_STEEL, spared_rules, without_compression_bars
from rccheck.codes.aci318.wall.twisting import vertical_pull
from rccheck.engine.judge import Judge, JudgedBlock
from rccheck.engine.parts import Part, check_parts
from rccheck.formula.inputs import Index
from rccheck.mechanics.legs import LegShape, in_line_with, normal_forces, shear_forces
from rccheck.mechanics.roots import Floats
from rccheck.members.column.details import ColumnDetails
from rccheck.members.wall.details import LeggedWall
from rccheck.results.figures import Figure

_NO_MOMENT = 1e-6  # of the added one

CheckLegs = Callable[[Building, Judge[Aci318], NDArray[np.bool_]], Floats]


def check_legged_walls(building: Building, judge: Judge[Aci318], check_legs: CheckLegs) -> None:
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
    on_the_plan = check_plan_slenderness(whole, walls)

    def figures(member: int) -> list[Figure]:
        plan, *charts = column_figures([whole], member) if member in walls else [None]
        return [plan._replace(title="Plan"), *charts] if plan else []

    judge.figures.append(figures)
    starts = np.searchsorted(whole.member, [(i, i + 1) for i in walls])
    rows = {i: whole.action[start:end] for i, (start, end) in zip(walls, starts.tolist(), strict=True)}
    narrowed = [part for i, wall in walls.items() for part in _narrowed(building, i, wall, rows[i])]
    check_parts(building, judge, narrowed, partial(_check_section, clause=judge.code.clauses.wall_flange))
    legs = {i: list(leg_parts(building, i, wall, rows[i])) for i, wall in walls.items()}
    parts, spared, added = [leg for own in legs.values() for leg in own], _spared(whole, walls), []

    def check(building: Building, judge: Judge[Aci318]) -> None:
        moments = check_legs(building, judge, spared[[part.owner for part in parts]])
        added.extend(np.split(moments, np.cumsum([len(part.rows) for part in parts])[:-1]))

    check_parts(building, judge, parts, check, _is_of_a_leg)
    each_leg = iter(added)
    raised = [
        part
        for i, wall in walls.items()
        for part in _with_added_forces(
            building, wall, [(leg, next(each_leg)) for leg in legs[i]], on_the_plan, judge.code
        )
    ]
    check_parts(building, judge, raised, partial(_check_section, clause=None))


def _spared(whole: Group[ColumnDetails, ColumnInputs], walls: Mapping[int, LeggedWall]) -> NDArray[np.bool_]:
    """The walls that have a leg above 1 %, and whose plan needs no bar in compression."""
    heavy = np.zeros(len(whole.details_of), bool)
    for i, wall in walls.items():
        sections = (leg.wall.section for leg in wall.legs)
        heavy[i] = any(sum(b.area for b in s.bars) > MOST_UNTIED_STEEL * s.outline.area for s in sections)
    spared, solved = without_compression_bars(whole, heavy)
    if solved:
        whole.run(spared_rules, solved.take(np.flatnonzero(spared[solved.column("member")])))
    return spared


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


def _with_added_forces(
    building: Building,
    wall: LeggedWall,
    legs: Sequence[tuple[Part, Floats]],
    on_the_plan: Floats,
    code: Aci318,
) -> Iterator[Part]:
    """The plan's bars also carry the twisting of its legs, and the moments that slenderness adds."""
    materials, (owner, _, _, rows, _) = wall.section.materials, legs[0][0]
    P, Mx, My = given = np.nan_to_num([building.actions.forces[name][rows] for name in ("P", "Mx", "My")])
    pull, moments = np.zeros(len(rows)), given[1:] + on_the_plan[:, rows]
    for leg, (part, added) in zip(wall.legs, legs, strict=True):
        lw, h, T = leg.wall.lw, leg.wall.thickness, np.nan_to_num(part.forces["T"])
        # The threshold of lightweight concrete without compression, which is the lowest.
        stress = PHI_SHEAR * code.constants.torsion_threshold * 0.75 * materials.fc**0.5
        pull += np.where(stress * (lw * h) ** 2 / (2 * (lw + h)) < T, vertical_pull(T, leg.wall), 0)
        # Legs in line bend the same way, however they were drawn.
        (u, v), own = leg.direction, part.forces["My"]
        way = np.where(np.abs(own) > _NO_MOMENT * added, np.sign(own), np.sign(v if abs(v) > 0.5 else -u))
        moments += np.outer((-u, v), way * added)
    slender = (moments != (Mx, My)).any(axis=0)
    for name, chosen in (("with torsion", pull > 0), ("with slenderness", slender & (pull == 0))):
        if chosen.any():
            forces = dict(zip(("P", "Mx", "My"), np.array([P - pull, *moments])[:, chosen], strict=True))
            yield Part(owner, name, wall.section, rows[chosen], forces=forces)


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
