"""The plan of a joint."""

from __future__ import annotations

from rccheck.members.joint.details import JointBeam, JointDetails
from rccheck.results.figures import Chart, Figure, Path, Series
from rccheck.units import Dim, UnitSystem


def joint_figures(joint: JointDetails, units: UnitSystem) -> list[Figure]:
    """The column, and the axis of each beam, in the column's x and y."""
    x, y = (side / 2 for side in joint.sides)

    def axis(beam: JointBeam) -> Path:
        return [(0.0, 0.0), (3 * max(x, y) * beam.direction[0], 3 * max(x, y) * beam.direction[1])]

    series = [
        Series("Column", "capacity", [[(-x, -y), (x, -y), (x, y), (-x, y), (-x, -y)]]),
        Series("Beams", "nominal", list(map(axis, joint.beams))),
    ]
    return [
        Chart("The joint in plan", f"x ({units.label(Dim.LENGTH)})", f"y ({units.label(Dim.LENGTH)})", series)
    ]
