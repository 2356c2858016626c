"""What the beams put into a joint when they yield."""

from __future__ import annotations

from typing import NamedTuple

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
        nominal = probable = force = 0.0
        for beam in beams:
            details, hogs = beam.details, sense * beam.cosine(way) > 0
            zone = face_zones(details)[beam.end]
            strength, region = strengths.of(details)[zone], details.regions[zone]
            area = region.top.area + details.slab_steel if hogs else region.bottom.area
            share = abs(beam.cosine(way))
            nominal += share * strength.with_slab[hogs]
            probable += share * strength.probable[hogs]
            force += share * area * details.materials.fy
        found.append(Sway(nominal, probable, force))
    return found


def is_known(joint: JointDetails) -> bool:
    """Whether the strengths of its beams can be found."""
    return not joint.unknown and all(is_placed(beam.details) for beam in joint.beams)
