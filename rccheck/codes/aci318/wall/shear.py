"""Shear in and out of a wall's plane, the least steel and spacing that follow from it, and torsion."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from rccheck.codes.aci318 import walls
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.checks import as_given
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.strength import shear, torsion
from rccheck.codes.aci318.strength.shear_rules import transverse_record
from rccheck.engine.outcomes import Outcome, remedy, skipped, unverified
from rccheck.formula.inputs import Rows, columns_of
from rccheck.formula.terms import exceeds, step
from rccheck.members.wall.details import WallDesign
from rccheck.units import Dim


def check_wall_shear(group: Group[WallDesign]) -> None:
    gives = group.gives
    flags = {"has_in_plane": gives["Vy"], "has_out_of_plane": gives["Vx"]}
    x = group.action_rows(np.arange(len(group.member))).join(flags, group.member)
    # The detailed Vc of 318-11 and -14 is greatest at no moment, so it needs the action to give one.
    has_Mx, has_My = (~np.isnan(as_given(group, name)) for name in ("Mx", "My"))
    group.run(_in_plane_rules, x.join({"has_moment": has_Mx}))
    if not group.code.edition.vc_by_steel_ratio:
        x = x.join({"detailed_vc": x.column("detailed_vc") & has_My})
    webs = columns_of(map(_web, group.designs))
    group.run(_out_of_plane_rules, x.join(webs, group.design_of[group.member]))
    group.run(_torsion_rules, x.take(np.flatnonzero(group.forces["T"])))


def _web(design: WallDesign) -> dict[str, float]:
    """The whole wall as a slab with no stirrups, whose tension steel is one curtain."""
    far = [bar for bar in design.section.bars if bar.x >= design.thickness / 2]
    area = sum(bar.area for bar in far)
    d = sum(bar.x * bar.area for bar in far) / area
    return {"bw": design.lw, "h": design.thickness, "d": d, "As": area, "legs": 0, **transverse_record(None)}


def _in_plane_rules(x: Rows, code: Aci318) -> list[Outcome]:
    found = walls.in_plane_shear(x, code)
    closer = step("s", x.s_horizontal * found.rho_t / found.rho_needed, Dim.LENGTH)
    notes = [
        skipped(~x.has_in_plane, "no action gives a shear in the wall's plane; add Vy"),
        remedy(
            "no steel gives more than {most}; thicken or lengthen the wall",
            exceeds(found.Vu, found.greatest),
            most=found.greatest,
        ),
        remedy("close the horizontal bars to {s:down}, or use larger ones", s=closer),
    ]
    values = {"Vc": found.Vc, "Vs": found.Vs, "phi_Vn_max": found.greatest}
    values |= {"rho_t": found.rho_t, "rho_t_required": found.rho_needed}
    outcomes = [Outcome("shear", found.Vu, found.design, notes, values=values, part="in plane")]
    provided, spacings = (walls.vertical_ratio(x), found.rho_t), (x.s_vertical, x.s_horizontal)
    for part, least, ratio, spacing in zip(
        ("vertical", "horizontal"), walls.least_ratios(x, found, code), provided, spacings, strict=True
    ):
        greatest = walls.greatest_spacing(x, found, code, part == "vertical")
        enough = step("s", spacing * ratio / least, Dim.LENGTH)
        more = remedy(f"close the {part} bars to {{s:down}}, or use larger ones", s=enough)
        close_up = remedy(f"close the {part} bars to {{s:down}}", s=greatest)
        outcomes += [
            Outcome("min-steel", least, ratio, [more], part=part, tiebreak=found.Vu),
            Outcome("max-spacing", spacing, greatest, [close_up], part=part, tiebreak=found.Vu),
        ]
    return outcomes


def _out_of_plane_rules(x: Rows, code: Aci318) -> list[Outcome]:
    Vu = step("Vu", abs(x.Vx), Dim.FORCE)
    strength = shear.shear_strength(x, Vu, step("Mu", abs(x.My), Dim.MOMENT), code, beam=False)
    values = {"Vc": strength.Vc, "d": x.d}
    thicken = remedy("thicken the wall, or use stronger concrete")
    outcome = Outcome(
        "shear", Vu, strength.design, [thicken], x.has_out_of_plane, values, part="out of plane"
    )
    missing = skipped(None, "the wall bends out of its plane, and no action gives that shear; add Vx")
    unsheared = ~x.has_out_of_plane & (abs(x.My) > 0)
    return [
        outcome,
        replace(outcome, demand=None, capacity=None, notes=[missing], applies=unsheared, values={}),
    ]


def _torsion_rules(x: Rows, code: Aci318) -> list[Outcome]:
    Tu, threshold = step("Tu", abs(x.T), Dim.MOMENT), torsion.threshold(x, code, False)
    note = unverified(exceeds(Tu, threshold), "a wall is not checked for torsion above its threshold")
    return [Outcome("torsion", Tu, threshold, [note])]
