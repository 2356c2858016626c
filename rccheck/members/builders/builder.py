"""From a member's merged keys to its details, with the bars placed and the defaults named."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

from rccheck.mechanics import outline as outlines
from rccheck.members.common.details import Bar, Materials
from rccheck.members.keys.notation import Size
from rccheck.members.keys.sections import Polygon
from rccheck.reading.quantities import WithUnit
from rccheck.units import US, Dim, UnitSystem

_LIGHTEST_NORMAL_CONCRETE = {"SI": 2160, "US": 135}


class BuildError(ValueError):
    """An error in a member, at the key or list item that `path` leads to."""

    def __init__(self, path: tuple[str | int, ...], message: str) -> None:
        super().__init__(message)
        self.path = path


class errors_at:
    """Lays a ValueError within it at the key that `path` leads to."""

    def __init__(self, *path: str | int) -> None:
        self.path = path

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if isinstance(error, ValueError) and not isinstance(error, BuildError):
            raise BuildError(self.path, f"{self.path[-1]}: {error}") from None


@dataclass
class MemberBuilder:
    """A member's keys on their way to its details."""

    keys: dict[str, Any]
    units: UnitSystem
    assumptions: dict[str, None] = field(default_factory=dict)

    def assume(self, text: str) -> None:
        self.assumptions[text] = None

    def unused_without_seismic(self, *keys: str) -> None:
        for key in (key for key in keys if self.keys.get(key) is not None):
            self.assume(f"{key}: it is not used for a member without 'seismic'")

    def get(self, key: str, default: Any, shown: str | None = None) -> Any:
        """The key's value, or a default that the report will state."""
        if self.keys.get(key) is not None:
            return self.keys[key]
        self.assume(f"{key}: {shown or default}")
        return default

    def length(self, key: str, millimetres: float, inches: float) -> float:
        default = inches if self.units is US else millimetres
        return float(self.get(key, default, self.units.show(default)))

    def number(self, key: str) -> float:
        return math.nan if self.keys.get(key) is None else float(self.keys[key])

    def bar(self, size: Size) -> Bar:
        if size.plain:
            raise ValueError(
                f"R{size.number:g} is a plain bar, and these bars must be deformed; "
                f"if they are, write d{size.number:g}"
            )
        return size.bar(self.units, self.keys.get("bar_sizes"))

    def transverse_bar(self, size: Size) -> Bar:
        """Of a stirrup, a tie or a spiral, which may be plain."""
        if size.plain:
            if self.keys.get("fyt") is None:
                raise ValueError(
                    f"R{size.number:g} is a plain bar, which is usually weaker than the main bars; "
                    "give its yield strength as 'fyt'"
                )
            self.assume("plain (R) bars are checked as deformed bars; the code allows them only in spirals")
        return self.bar(size._replace(plain=False))

    def materials(self, has_transverse_steel: bool) -> Materials:
        fy, concrete, density = self.keys["fy"], self.get("concrete", "normal"), self.number("density")
        if concrete == "normal" and density < _LIGHTEST_NORMAL_CONCRETE[self.units.name]:
            shown = self.units.show(density, Dim.DENSITY)
            message = (
                f"density: {shown} is lightweight; set 'concrete' to sand-lightweight or all-lightweight"
            )
            raise BuildError(("density",), message)
        return Materials(
            fc=self.keys["fc"],
            fy=fy,
            fyt=self.get("fyt", fy, "equal to fy") if has_transverse_steel else fy,
            concrete=concrete,
            density=density,
            exposure=self.get("exposure", "interior"),
            aggregate=self.length("aggregate", 20, 0.75),
            vc=self.keys.get("vc"),
        )

    def polygon(self, section: Polygon) -> outlines.Outline:
        with errors_at("section"):
            outline = outlines.polygon(section.points, section.holes)
            least, greatest = sorted((outline.width, outline.height))
            stated = all(isinstance(each, WithUnit) or not each for point in section.points for each in point)
            # A core is long and thin. Millimetres that are read as inches make a section long and thick.
            massive = self.units is US and greatest > 180 and 2 * outline.area / outline.perimeter > 72
            if not stated and (least * self.units.millimetres < 75 or massive):
                raise ValueError(
                    f"the polygon is {outline.width:g} by {self.units.show(outline.height)}, which seems "
                    f"to be in another unit; give its points in {self.units.label(Dim.LENGTH)}, "
                    "or each with its unit"
                )
            if section.bw is not None and section.bw > greatest:
                raise ValueError("bw is wider than the polygon; give the width of its web")
        return outline
