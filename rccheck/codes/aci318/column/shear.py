"""Shear in columns: each way on its own, both together, and as a resultant in a circle."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache

import numpy as np

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.column.inputs import ColumnInputs
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.rules import SHEAR
from rccheck.codes.aci318.strength import shear
from rccheck.codes.aci318.strength.shear_rules import steel_outcomes, strength_outcome
from rccheck.engine.group import Record
from rccheck.engine.outcomes import Outcome, remedy, skipped
from rccheck.formula.inputs import Index, columns_of
from rccheck.formula.terms import Term, exceeds, given, maximum, sqrt, step, unexplained, where
from rccheck.members.column import cage
from rccheck.members.column.details import ColumnDetails
from rccheck.units import Dim

AXES = {"x": ("Vx", "My"), "y": ("Vy", "Mx")}  # the shear along each axis, and the moment that goes with it


_tension_side = lru_cache(maxsize=4)(cage.tension_side)  # each is asked for several times in a row


def check_column_shear(columns: Group[ColumnDetails, ColumnInputs]) -> None:
    """Checks shear in columns, along each axis and along both together (10.5.1.1, 22.5)."""
    sheared = columns.gives["Vx"] | columns.gives["Vy"]
    loaded = columns.any_by_member(np.ones(len(columns.member), bool))
    note = skipped(None, "no action gives a shear; add 'Vx' or 'Vy'")
    columns.run(
        lambda x, _: [Outcome(SHEAR, notes=[note])], columns.member_rows(np.flatnonzero(loaded & ~sheared))
    )

    rows = np.flatnonzero(sheared[columns.member])
    if not len(rows):
        return
    x = with_webs(columns, rows)
    circular = x.column("circular")
    columns.run(_circle_rules, x.take(np.flatnonzero(circular)))
    columns.run(_two_way_rules, x.take(np.flatnonzero(~circular)))


def with_webs(columns: Group[ColumnDetails, ColumnInputs], rows: Index) -> ColumnInputs:
    """These actions, with the web that resists each of their two shears (22.5.2)."""
    details = columns.details_of[columns.member[rows]]
    x = columns.action_rows(rows)
    for axis, (name, (force, moment)) in enumerate(AXES.items()):
        webs = columns_of(_web(each, axis, sign) for each in columns.all_details for sign in (-1, 0, 1))
        web = 3 * details + 1 + np.sign(columns.forces[moment][rows]).astype(np.intp)
        x = x.join({f"{key}_{name}": column for key, column in webs.items()}, web)
        x = x.join({f"has_shear_{name}": columns.gives[force]}, columns.member[rows])
        detailed = np.where(
            x.column("circular"), *(columns.detailed_vc(*m)[rows] for m in (("Mx", "My"), (moment,)))
        )
        x = x.join({f"detailed_vc_{name}": detailed})
    return x


def one_web(x: ColumnInputs, axis: str) -> ColumnInputs:
    """The rows with the web for shear along one axis, under the names that the shear formulas read."""
    return x.renamed(
        {key: f"{key}_{axis}" for key in ("bw", "h", "d", "As", "legs", "has_shear", "detailed_vc")}
    )


def resultants(x: ColumnInputs) -> tuple[Term, Term]:
    """The resultant shear and moment, for a circular section (22.5.2.2)."""
    return step("Vu", sqrt(x.Vx**2 + x.Vy**2), Dim.FORCE), step("Mu", sqrt(x.Mx**2 + x.My**2), Dim.MOMENT)


def _web(details: ColumnDetails, axis: int, sign: int) -> Record:
    """The section as shear along `axis` sees it. With no moment (`sign` 0), the weaker of both sides."""
    outline = details.outline if axis else details.outline.transposed()
    sides = [_tension_side(details, axis, s) for s in ((sign,) if sign else (-1, 1))]
    bw, d = outline.width, min(side.d for side in sides)
    if details.shape == "circle":
        sides, d = [_tension_side(details, a, s) for a in (0, 1) for s in (-1, 1)], 0.8 * outline.height
    elif details.shape == "polygon" and math.isnan(details.bw):
        levels = [bar[axis] for bar in details.bars]
        bw = min(outline.widths(min(levels), max(levels)))
    elif details.shape == "polygon":
        bw = min(details.bw, max(outline.widths(outline.bounds[1], outline.bounds[3])))
    both = (details.ties.legs_x, details.ties.legs_y) if details.ties else (0, 0)
    legs = min(both) if details.shape == "circle" else both[axis]  # a resultant can point either way
    return {"bw": bw, "h": outline.height, "d": d, "As": min(side.area for side in sides), "legs": legs}


def _at_permitted_depth(x: ColumnInputs, code: Aci318) -> ColumnInputs:
    """318-25 lets a rectangle take d = 0.8h for Vc and Vs (22.5.2.1). The ties' spacing keeps the true d."""
    if not code.edition.column_depth_by_size:
        return x
    rectangle = unexplained(~exceeds(abs(x.bw * x.h - x.Ag), 1e-9 * x.Ag))
    depth = step("d,v", where(rectangle, maximum(x.d, 0.8 * x.h), x.d), Dim.LENGTH, "22.5.2.1")
    return x.replacing({"d": depth.value}).deriving(lambda _, name: depth if name == "d" else None)


def _one_way(x: ColumnInputs, axis: str, Vu: Term, Mu: Term, code: Aci318, part: str) -> list[Outcome]:
    x = one_web(x, axis)
    strength = shear.shear_strength(_at_permitted_depth(x, code), Vu, Mu, code, beam=False)
    threshold = shear.column_stirrup_threshold(strength, code)
    outcomes = [strength_outcome(x, Vu, strength, code)]
    outcomes[0].applies = x.has_shear | x.circular
    outcomes[0].values = {**outcomes[0].values, "Pu": x.P}
    for outcome in steel_outcomes(x, Vu, strength, threshold, code=code, beam=False):
        needed = exceeds(Vu, threshold)
        outcomes.append(
            replace(outcome, applies=needed if outcome.applies is None else needed & outcome.applies)
        )
    return [replace(outcome, part=part) for outcome in outcomes]


def _circle_rules(x: ColumnInputs, code: Aci318) -> list[Outcome]:
    Vu, Mu = resultants(x)
    return _one_way(x, "y", Vu, Mu, code=code, part="resultant")


def _two_way_rules(x: ColumnInputs, code: Aci318) -> list[Outcome]:
    outcomes, used = [], []
    for axis, (force, moment) in AXES.items():
        Vu, Mu = (
            step("Vu", abs(getattr(x, force)), Dim.FORCE),
            step("Mu", abs(getattr(x, moment)), Dim.MOMENT),
        )
        one_way = _one_way(x, axis, Vu, Mu, code=code, part=force)
        assert one_way[0].capacity is not None
        strength = given(
            f"φVn{axis}",
            one_way[0].capacity.value,
            Dim.FORCE,
            f"design strength along {axis} under this action, worked as for {force}",
        )
        used.append(step(f"u{axis}", abs(getattr(x, force)) / strength))
        outcomes += [replace(each, axis=axis) for each in one_way]
    if code.edition.biaxial_shear:
        outcomes.append(both_shears(used, code))
    return outcomes


def both_shears(used: list[Term], code: Aci318) -> Outcome:
    """The limit on two shears that act together (22.5.1.11), from the share of its strength that each
    uses.
    """
    (ux, uy), clause = used, code.clauses.biaxial_shear
    return Outcome(
        SHEAR,
        step("u", ux + uy, clause=clause),
        step("u,max", shear.BIAXIAL_LIMIT, clause=clause),
        notes=[remedy("the two shears together are too large; reduce the spacing of the ties, or add legs")],
        applies=exceeds(ux, shear.BIAXIAL_FROM) & exceeds(uy, shear.BIAXIAL_FROM),
        values={"ux": ux, "uy": uy},
        part="combined",
        clause=code.clauses.biaxial_shear,
    )
