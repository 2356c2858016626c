"""From a column's keys to what its slenderness rests on, with the defaults named."""

from __future__ import annotations

import math

from rccheck.members.builders.builder import BuildError, MemberBuilder
from rccheck.members.column.slenderness import AXES, GREATEST_BRACED_Q, Axis, Slenderness, StoreyStability
from rccheck.reading.patterns import matcher


def slenderness(builder: MemberBuilder) -> Slenderness | None:
    if builder.keys.get("length") is None:
        return None
    if builder.keys.get("bracing") is None:
        raise BuildError(
            ("length",), "length: say whether the storey can sway; add 'bracing: braced' or 'bracing: sway'"
        )
    moments = builder.get("moments", "first-order")
    axes = tuple(_axis(builder, number) for number in range(len(AXES)))
    if moments == "first-order":
        _require_a_stiff_storey(builder, axes)
    if moments == "second-order":
        builder.assume(
            "moments: second-order moments include the effects along the column, within the limit of 1.4"
        )
    else:
        builder.assume("length: no load acts on a column between its ends, unless its actions show one")
    if moments == "p-delta":
        builder.assume("moments: p-delta moments include the effects of sway, within the limit of 1.4")
    if builder.keys.get("stability") and not (moments == "first-order" and any(axis.sway for axis in axes)):
        builder.assume("stability: not used for a braced column, nor for moments that include sway")
    if builder.keys.get("k_braced") and not any(axis.sway for axis in axes):
        builder.assume("k_braced: not used for a braced column, which takes k")
    if builder.keys.get("beta_dns") is None:
        builder.assume(
            "beta_dns: from 'P_sustained', or from unfactored loads with no live load sustained; otherwise 1"
        )
    if builder.keys.get("stiffness") is None:
        builder.assume("stiffness: the greater of gross and with-bars")
    return Slenderness(axes, moments, builder.keys.get("stiffness"), builder.number("beta_dns"))


def _require_a_stiff_storey(builder: MemberBuilder, axes: tuple[Axis, ...]) -> None:
    """A Q for both axes is meant for the one that sways, if either does."""
    for each in builder.keys.get("stability", ()):
        meant = [axis for name, axis in zip(AXES, axes, strict=True) if each.axis in (None, name)]
        if (each.Q or 0) > GREATEST_BRACED_Q and not any(axis.sway for axis in meant):
            message = f"stability: a storey with Q above {GREATEST_BRACED_Q} is not braced"
            raise BuildError(("stability",), f"{message}; set 'bracing: sway', or 'stability: none'")


def _axis(builder: MemberBuilder, number: int) -> Axis:
    name, length = AXES[number], builder.keys["length"][number]
    if builder.keys["bracing"][number] == "braced":
        k = builder.get("k", (1.0, 1.0), "1, in a braced column")[number]
        return Axis(length=length, k=k, k_braced=k, sway=False, storeys=())
    if builder.keys.get("k") is None:
        raise BuildError(
            ("bracing",), "bracing: a column in a sway frame has no default effective length factor; add 'k'"
        )
    if (k := builder.keys["k"][number]) < 1:
        raise BuildError(("k",), f"k: the column sways about {name}, so k is at least 1 there; check both")
    builder.assume("bracing: where no part is given, unfactored W and E cause sway, and gravity loads do not")
    storeys = tuple(
        StoreyStability(
            tuple((pattern, matcher(pattern)) for pattern in each.cases),
            *(math.nan if value is None else value for value in (each.Q, each.sum_Pu, each.sum_Pc)),
        )
        for each in builder.keys.get("stability", ())
        if each.axis in (None, name)
    )
    return Axis(
        length=length,
        k=k,
        k_braced=builder.get("k_braced", (1.0, 1.0), "1")[number],
        sway=True,
        storeys=storeys,
    )
