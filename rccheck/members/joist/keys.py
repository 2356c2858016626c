"""The keys of a joist."""

from __future__ import annotations

from pydantic import Field

from rccheck.members.beam.keys import Beam
from rccheck.members.keys.steel import Distribution


class Joist(Beam):
    noun = "a joist"
    distribution: Distribution = Field(
        (), description="The bars in the topping, across the ribs, such as `d6@250`."
    )
