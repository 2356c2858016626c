"""The web of a beam as a column's section, for bending about both axes."""

from __future__ import annotations

import math

from rccheck.members.column.details import ColumnBar, ColumnDetails
from rccheck.members.span.details import Region, SpanDetails
from rccheck.members.span.hoops import in_web


def web_section(details: SpanDetails, region: Region, share: float = 1.0) -> ColumnDetails | None:
    """With this share of each top and bottom bar. None for a polygon, or if a bar has no size.

    The largest bars of a layer are at its ends only as far as there are two of them.
    """
    outline, bars = details.outline, []
    if not outline.is_box:
        return None
    left, low, right, high = outline.bounds
    margin = details.cover + (region.stirrups.bar.diameter if region.stirrups else 0.0)
    for face, at_top in ((region.bottom, False), (region.top, True)):
        for layer in in_web(face, details):
            if math.isnan(layer.diameter):
                return None
            each = [level for level in layer.levels for _ in range(round(level.number))]
            each.sort(key=lambda level: (level.number < 2, -level.diameter))
            each = each[::2] + each[1::2][::-1]
            inset = min(margin + layer.diameter / 2, outline.width / 2)
            for number, level in enumerate(each):
                along = number / (len(each) - 1) if len(each) > 1 else 0.5
                x = left + inset + along * (right - left - 2 * inset)
                y = high - level.inset if at_top else low + level.inset
                bars.append(ColumnBar(x, y, level.diameter, share * level.area / level.number))
    if not bars:
        return None
    return ColumnDetails(
        materials=details.materials,
        cover=details.cover,
        outline=outline,
        shape="rectangle",
        pattern="list",
        bars=tuple(bars),
        ties=None,
        bw=math.nan,
        assumptions=(),
    )
