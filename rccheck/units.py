"""Private: the two unit systems.

Inside rccheck every number is in N and mm, or in lb and in, so that formulas need no factors.
Users read and write kN, kN*m, kip and kip*ft; `scale` converts at the edges.
"""

from dataclasses import dataclass
from enum import Enum

MM_PER_INCH = 25.4
NEWTONS_PER_POUND = 4.4482216152605


class Dim(Enum):
    """What a number measures."""

    NONE = "number"
    LENGTH = "length"
    AREA = "area"
    AREA_PER_LENGTH = "area per length"
    STRESS = "stress"
    FORCE = "force"
    MOMENT = "moment"
    ANGLE = "angle"
    DENSITY = "density"
    LINE_LOAD = "load along a length"
    INERTIA = "second moment of area"
    RIGIDITY = "flexural stiffness"
    PRESSURE = "pressure on the soil"
    UNIT_WEIGHT = "weight of a volume"


@dataclass(frozen=True, eq=False)
class UnitSystem:
    name: str
    labels: dict[Dim, str]
    scales: dict[Dim, float]
    millimetres: float  # in one unit of length
    strip: float  # the width of slab that actions and results refer to
    strip_label: str

    def label(self, dim: Dim, per_strip: bool = False) -> str:
        label = self.labels.get(dim, "")
        if per_strip and dim in (Dim.AREA, Dim.FORCE, Dim.MOMENT):
            return f"{label}/{self.strip_label}"
        return label

    def scale(self, dim: Dim) -> float:
        """Internal units in one of the user's."""
        return self.scales.get(dim, 1.0)

    def show(self, value: float, dim: Dim = Dim.LENGTH) -> str:
        return f"{value / self.scale(dim):.6g} {self.label(dim)}".rstrip()


SI = UnitSystem(
    name="SI",
    labels={
        Dim.LENGTH: "mm",
        Dim.AREA: "mm2",
        Dim.AREA_PER_LENGTH: "mm2/mm",
        Dim.STRESS: "MPa",
        Dim.FORCE: "kN",
        Dim.MOMENT: "kN*m",
        Dim.ANGLE: "deg",
        Dim.DENSITY: "kg/m3",
        Dim.LINE_LOAD: "kN/m",
        Dim.INERTIA: "mm4",
        Dim.PRESSURE: "kPa",
        Dim.UNIT_WEIGHT: "kN/m3",
        Dim.RIGIDITY: "kN*m2",
    },
    scales={Dim.FORCE: 1e3, Dim.MOMENT: 1e6, Dim.RIGIDITY: 1e9, Dim.PRESSURE: 1e-3, Dim.UNIT_WEIGHT: 1e-6},
    millimetres=1.0,
    strip=1000.0,
    strip_label="m",
)
US = UnitSystem(
    name="US",
    labels={
        Dim.LENGTH: "in",
        Dim.AREA: "in2",
        Dim.AREA_PER_LENGTH: "in2/in",
        Dim.STRESS: "psi",
        Dim.FORCE: "kip",
        Dim.MOMENT: "kip*ft",
        Dim.ANGLE: "deg",
        Dim.DENSITY: "pcf",
        Dim.LINE_LOAD: "kip/ft",
        Dim.INERTIA: "in4",
        Dim.PRESSURE: "psf",
        Dim.UNIT_WEIGHT: "pcf",
        Dim.RIGIDITY: "kip*in2",
    },
    scales={
        Dim.FORCE: 1e3,
        Dim.MOMENT: 12e3,
        Dim.LINE_LOAD: 1e3 / 12,
        Dim.RIGIDITY: 1e3,
        Dim.PRESSURE: 1 / 144,
        Dim.UNIT_WEIGHT: 1 / 1728,
    },
    millimetres=MM_PER_INCH,
    strip=12.0,
    strip_label="ft",
)
SYSTEMS = {"SI": SI, "US": US}
