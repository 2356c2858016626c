"""What the beams put into a joint when they yield."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from rccheck.codes.aci318.seismic.strengths import BeamStrengths, face_zones, is_placed
from rccheck.members.joint.details import JointDetails


class Sway(NamedTuple):
    """In one plane and one sense: the beams of one side hog, and those of the other side sag."""

    nominal: float
    probable: float
    bar_force: float  # at fy


def sways(joint: JointDetails, way: tuple[float, float], strengths: BeamStrengths) -> list[Sway]:
    """For both senses, or none if no beam lies in this plane. A skew beam counts with its cosine."""
    beams = [beam for beam in joint.beams if beam.is_along(way)]
    found = []
    for sense in (1, -1) if beams else ():
        total = np.zeros(3)
        for beam in beams:
            details, hogs = beam.details, sense * beam.cosine(way) > 0
            zone = face_zones(details)[beam.end]
            strength, region = strengths.of(details)[zone], details.regions[zone]
            area = region.top.area + details.slab_steel if hogs else region.bottom.area
            own = strength.with_slab[hogs], strength.probable[hogs], area * details.materials.fy
            total += abs(beam.cosine(way)) * np.array(own)
        found.append(Sway(*total.tolist()))
    return found


def is_known(joint: JointDetails) -> bool:
    """Whether the strengths of its beams can be found."""
    return not joint.unknown and all(is_placed(beam.details) for beam in joint.beams)
