"""Builds a joist from its keys."""

from __future__ import annotations

from rccheck.members.beam.build import build_beam
from rccheck.members.builders.builder import BuildError, MemberBuilder
from rccheck.members.keys.sections import Flanged
from rccheck.members.span.details import SpanDetails


def build_joist(builder: MemberBuilder) -> SpanDetails:
    if not isinstance(builder.keys["section"], Flanged):
        raise BuildError(
            ("section",), "section: a joist is a rib with its topping; write {shape: T, bw, h, hf}"
        )
    builder.assume("a joist's ribs are evenly spaced, and any fillers between them carry nothing")
    return build_beam(builder, "joist", is_rib=True)
