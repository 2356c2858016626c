"""From a column's keys to what its slenderness rests on, with the defaults named."""

from __future__ import annotations

import math

from rccheck.codes.aci318.column.slenderness import GREATEST_BRACED_Q
from rccheck.members.build.builder import DesignError, Draft
from rccheck.members.column.slenderness import AXES, Axis, Slenderness, Storey
from rccheck.reading.patterns import matcher


def slenderness(draft: Draft) -> Slenderness | None:
    if draft.keys.get("length") is None:
        return None
    if draft.keys.get("bracing") is None:
        raise DesignError(
            ("length",), "length: say whether the storey can sway; add bracing: braced, or sway"
        )
    moments = draft.get("moments", "first-order")
    axes = tuple(_axis(draft, number) for number in range(len(AXES)))
    if moments == "first-order":
        _require_a_stiff_storey(draft, axes)
    if moments == "second-order":
        draft.assume("moments: second-order ones hold the effects along the column, within the limit of 1.4")
    else:
        draft.assume("length: no load acts on a column between its ends, unless its actions show one")
    if moments == "p-delta":
        draft.assume("moments: p-delta ones hold the effects of sway, within the limit of 1.4")
    if draft.keys.get("stability") and not (moments == "first-order" and any(axis.sway for axis in axes)):
        draft.assume("stability: not used for a braced column, nor for moments that include sway")
    if draft.keys.get("k_braced") and not any(axis.sway for axis in axes):
        draft.assume("k_braced: not used for a braced column, which takes k")
    if draft.keys.get("beta_dns") is None:
        draft.assume(
            "beta_dns: from P_sustained or from unfactored loads, of which no live load lasts; else 1"
        )
    if draft.keys.get("stiffness") is None:
        draft.assume("stiffness: the greater of gross and with-bars")
    return Slenderness(axes, moments, draft.keys.get("stiffness"), draft.number("beta_dns"))


def _require_a_stiff_storey(draft: Draft, axes: tuple[Axis, ...]) -> None:
    """A Q for both axes is meant for the one that sways, if either does."""
    for each in draft.keys.get("stability", ()):
        meant = [axis for name, axis in zip(AXES, axes, strict=True) if each.axis in (None, name)]
        if (each.Q or 0) > GREATEST_BRACED_Q and not any(axis.sway for axis in meant):
            message = f"stability: a storey with Q above {GREATEST_BRACED_Q} is not braced"
            raise DesignError(("stability",), f"{message}; set bracing: sway, or stability: none")


def _axis(draft: Draft, number: int) -> Axis:
    name, length = AXES[number], draft.keys["length"][number]
    if draft.keys["bracing"][number] == "braced":
        k = draft.get("k", (1.0, 1.0), "1, in a braced column")[number]
        return Axis(length, k, k, False, ())
    if draft.keys.get("k") is None:
        raise DesignError(("bracing",), "bracing: a column that sways has no usual k; add k")
    if (k := draft.keys["k"][number]) < 1:
        raise DesignError(("k",), f"k: the column sways about {name}, so k is at least 1 there; check both")
    draft.assume("bracing: where no part is given, unfactored W and E sway a storey and gravity does not")
    storeys = tuple(
        Storey(
            tuple((pattern, matcher(pattern)) for pattern in each.cases),
            *(math.nan if value is None else value for value in (each.Q, each.sum_Pu, each.sum_Pc)),
        )
        for each in draft.keys.get("stability", ())
        if each.axis in (None, name)
    )
    return Axis(length, k, draft.get("k_braced", (1.0, 1.0), "1")[number], True, storeys)
