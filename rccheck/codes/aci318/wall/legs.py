"""Walls of several legs: the whole plan for axial force and bending, and each leg for the rest."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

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
from rccheck.codes.aci318.wall.plan_slenderness import check_plan_slenderness
from rccheck.codes.aci318.wall.section import check_service_planes
from rccheck.codes.aci318.wall.ties import MOST_UNTIED_STEEL, spared_rules, without_compression_bars
from rccheck.codes.aci318.wall.twisting import vertical_pull
from rccheck.engine.judge import Judge, JudgedBlock
from rccheck.engine.parts import Part, check_parts
from rccheck.formula.inputs import Index
from rccheck.mechanics.legs import LegShape, in_line_with, normal_forces, shear_forces
from rccheck.mechanics.roots import Floats
from rccheck.members.wall.details import LeggedWall, WallDetails
from rccheck.results.figures import Figure

_NO_MOMENT = 1e-6  # of the added one

Flags = NDArray[np.bool_]


class LegShares(NamedTuple):
    """What the checks of shear and of ties need to know of the whole plan."""

    P: Floats  # by action: the leg's share of the axial force, by area
    spared: Flags  # by leg: its plan needs no bar in compression
    doubtful: Flags  # by leg: it needs them only for a bound of its forces


class LegChecks(NamedTuple):
    """The checks of straight walls, which run on the legs."""

    slenderness: Callable[[Building, Judge[Aci318]], Floats]
    the_rest: Callable[[Building, Judge[Aci318], LegShares], None]


def check_legged_walls(building: Building, judge: Judge[Aci318], check_legs: LegChecks) -> None:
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
    parts, added = [leg for own in legs.values() for leg in own], []
    check_parts(building, judge, parts, lambda *own: added.append(check_legs.slenderness(*own)), _is_of_a_leg)
    by_leg = iter(np.split(added[0], np.cumsum([len(part.rows) for part in parts])[:-1], axis=1))
    raised = [
        part
        for i, wall in walls.items()
        for part in _with_added_forces(
            building, wall, [(leg, next(by_leg)) for leg in legs[i]], on_the_plan, judge.code
        )
    ]
    check_parts(building, judge, raised, partial(_check_section, clause=None))

    given = [Part(i, "", wall.section, rows[i], _bending(building, rows[i])) for i, wall in walls.items()]
    needs = _needs(building, judge, walls, [*given, *narrowed, *raised])
    P = np.concatenate([_mean_force(building, walls[part.owner], part) for part in parts])
    shares = LegShares(P, *needs[:, [part.owner for part in parts]])
    check_parts(building, judge, parts, lambda *own: check_legs.the_rest(own[0], own[1], shares))


def _bending(building: Building, rows: Index) -> dict[str, Floats]:
    return {name: np.nan_to_num(building.actions.forces[name][rows]) for name in ("P", "Mx", "My")}


def _mean_force(building: Building, wall: LeggedWall, leg: Part) -> Floats:
    """Vc goes by the net axial force of the wall, however its moment stretches one part (11.5.4.4)."""
    assert isinstance(leg.details, WallDetails)
    return leg.details.section.outline.area / wall.section.outline.area * _bending(building, leg.rows)["P"]


def _needs(
    building: Building, judge: Judge[Aci318], walls: Mapping[int, LeggedWall], plans: list[Part]
) -> Flags:
    """`spared` and `doubtful` by member, from every check of the plans that have a leg above 1 %."""
    spared = np.zeros(len(building.members), bool)
    for i, wall in walls.items():
        sections = (leg.wall.section for leg in wall.legs)
        spared[i] = any(sum(b.area for b in s.bars) > MOST_UNTIED_STEEL * s.outline.area for s in sections)
    plans = sorted((part for part in plans if spared[part.owner]), key=attrgetter("owner"))
    owners, but_for_bounds = np.array([part.owner for part in plans], np.intp), spared.copy()

    def check(building: Building, judge: Judge[Aci318]) -> None:
        group = column_group(building, judge)
        own, doubtful, solved = without_compression_bars(group, np.ones(len(plans), bool))
        spared[owners[~own]], but_for_bounds[owners[~(own | doubtful)]] = False, False
        if solved:
            group.run(spared_rules, solved.take(np.flatnonzero(spared[owners[solved.column("member")]])))

    check_parts(building, judge, plans, check)
    return np.array([spared, but_for_bounds & ~spared])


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
    P, *given = _bending(building, rows).values()
    pull, moments = np.zeros(len(rows)), given + on_the_plan[:, :, rows]
    for leg, (part, added) in zip(wall.legs, legs, strict=True):
        lw, h, T = leg.wall.lw, leg.wall.thickness, np.nan_to_num(part.forces["T"])
        # Lightweight concrete with no axial force has the lowest threshold, but tension may leave none.
        stress = PHI_SHEAR * code.constants.torsion_threshold * 0.75 * materials.fc**0.5
        twists = (stress * (lw * h) ** 2 / (2 * (lw + h)) < T) | (part.forces["P"] < 0)
        pull += np.where(twists, vertical_pull(T, leg.wall), 0)
        # Legs in line bend the same way, however they were drawn.
        (u, v), own = leg.direction, part.forces["My"]
        way = np.where(np.abs(own) > _NO_MOMENT * added[0], np.sign(own), np.sign(v if abs(v) > 0.5 else -u))
        moments += np.array([[-u], [v]]) * (way * added)[:, None]
    slender = (moments[0] != given).any(axis=0)
    differs = np.array([np.ones(len(rows), bool), (moments[0] != moments[1]).any(axis=0)])
    for name, chosen in (("with torsion", pull > 0), ("with slenderness", slender & (pull == 0))):
        row, way = np.nonzero((differs & chosen).T)
        if len(row):
            forces = {"P": (P - pull)[row], "Mx": moments[way, 0, row], "My": moments[way, 1, row]}
            yield Part(owner, name, wall.section, rows[row], forces=forces)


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
    with np.errstate(all="ignore"):
        lasting = np.where(
            given["P"][rows] > 0, building.actions.force("P_sustained")[rows] / given["P"][rows], np.nan
        )
    for i, (leg, (P, My), (Vy, Vx, T)) in enumerate(zip(wall.legs, normal, shared, strict=True)):
        line = [shapes[other].length for other in in_line_with(shapes, i)]
        details = replace(leg.wall, line_length=sum(line)) if len(line) > 1 else leg.wall
        forces = {"P": P, "P_sustained": lasting * P, "My": My, "Vy": Vy, "Vx": Vx, "T": T}
        yield Part(member, leg.name, details, rows, forces=forces)
