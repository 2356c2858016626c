"""Builds a strip of a one-way slab from its keys."""

from __future__ import annotations

from rccheck.mechanics.outline import rectangle
from rccheck.members.builders.builder import MemberBuilder
from rccheck.members.span.build import build_span
from rccheck.members.span.details import SpanDetails


def build_slab(builder: MemberBuilder) -> SpanDetails:
    return build_span(builder, "slab", rectangle(builder.units.strip, builder.keys["h"]), is_strip=True)
