"""What the files of a model say, whichever program wrote them. What they do not say is None."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple, TypeVar

from rccheck.building.geometry.parts import Plan, Point, Slab, WallLine
from rccheck.building.placement import ObjectName
from rccheck.errors import Source

MOST_COORDINATE = 1e10  # survey coordinates reach 10,000 km
MOST_LENGTH = 1e6
_LOADS = {
    "dead": "D", "super dead": "D", "superdead": "D", "live": "L", "reducible live": "L", "roof live": "Lr",
    "snow": "S", "wind": "W", "seismic": "E", "quake": "E",
}  # fmt: skip
_SHAPES = {
    "rectangular": "rectangle", "rectangle": "rectangle", "circle": "circle", "circular": "circle",
    "tee": "T", "t": "T", "l": "L", "angle": "L",
}  # fmt: skip


@dataclass
class Material:
    concrete: bool | None = None
    fc: float | None = None
    fy: float | None = None
    lightweight: bool | None = None


class ColumnBars(NamedTuple):
    """Bars that the model marks as to be checked. Sizes are the area of one bar."""

    counts: tuple[int, ...]  # along b and h, or in a ring
    bar: float
    corner: float
    tie: float
    spacing: float
    legs: tuple[int, int]  # along x and y
    spiral: bool
    cover: float


@dataclass
class Section:
    material: str | None = None
    shape: str | None = None  # as the program names it
    h: float | None = None
    b: float | None = None
    hf: float | None = None
    bw: float | None = None
    bar_material: str | None = None
    tie_material: str | None = None
    bars: ColumnBars | None = None

    @property
    def known_shape(self) -> str | None:
        return _SHAPES.get((self.shape or "").lower().removeprefix("concrete").strip())


@dataclass
class Frame:
    source: Source
    kind: str | None = None  # beam, column or brace
    section: str | None = None
    shape: str | None = None
    material: str | None = None  # in place of its section's
    start: Point | None = None
    end: Point | None = None
    length: float | None = None
    angle: float | None = None
    offsets: tuple[float, float] | None = None
    released: tuple[bool, bool] | None = None
    foot: tuple[str, str] | None = None  # the storey and the label of its lower point


class Panel(NamedTuple):
    source: Source
    storey: str
    corners: Sequence[Point]
    section: str | None
    pier: str | None
    spandrel: str | None


class WallSection(NamedTuple):
    thickness: float | None
    material: str | None


@dataclass
class WallPart:
    """A pier or a spandrel in one storey. `length` is in plan, and `height` is the depth of a spandrel."""

    source: Source
    length: float | None = None
    thickness: float | None = None
    height: float | None = None
    material: str | None = None
    section: str | None = None
    bottom: float | None = None
    ends: tuple[Plan, Plan] | None = None
    varies: bool | None = None  # its size differs between its ends, and is the smaller
    irregular: str | None = None  # why it is not one rectangle
    legs: Sequence[WallLine] | None = None  # if its panels make the same plan over its whole height
    angle: float | None = None  # of its local axis 2
    from_panels: bool | None = None


@dataclass
class Model:
    storeys: dict[str, tuple[float, float]] = field(default_factory=dict)  # elevation and height
    materials: dict[str, Material] = field(default_factory=dict)
    sections: dict[str, Section] = field(default_factory=dict)
    wall_sections: dict[str, WallSection] = field(default_factory=dict)
    frames: dict[ObjectName, Frame] = field(default_factory=dict)
    wall_parts: dict[ObjectName, WallPart] = field(default_factory=dict)
    panels: list[Panel] = field(default_factory=list)
    slabs: list[Slab] = field(default_factory=list)
    earthquake_cases: set[str] = field(default_factory=set)  # load cases and combinations
    strength_cases: dict[str, list[str]] = field(default_factory=dict)  # for "frame" and for "wall"
    loads: dict[str, str] = field(default_factory=dict)  # by load case: D, L, W and so on
    # Bars that are marked as to be checked: the area of one, their spacing, and the area of a corner bar.
    pier_bars: dict[ObjectName, tuple[float, float, float]] = field(default_factory=dict)
    is_text: bool = False  # so its file has no forces
    in_us_units: bool = False
    lists_concretes: bool = False  # so a material that is not among them is not concrete
    disputed: set[ObjectName] = field(default_factory=set)  # the files give these different sections

    def add(self, other: Model) -> None:
        """Takes from a later file what the earlier ones do not say."""
        for name, frame in other.frames.items():
            if own := self.frames.get(name):
                pair = self.sections.get(own.section or ""), other.sections.get(frame.section or "")
                if _differ(own, frame, "section") or _differ(*pair, "b", "h"):
                    self.disputed.add(name)
        for name, part in other.wall_parts.items():
            if _differ(self.wall_parts.get(name), part, "length", "thickness"):
                self.disputed.add(name)
        _fill(self.materials, other.materials)
        _fill(self.sections, other.sections)
        _fill(self.frames, other.frames)
        _fill(self.wall_parts, other.wall_parts)
        self.storeys = other.storeys | self.storeys
        self.wall_sections = other.wall_sections | self.wall_sections
        self.loads = other.loads | self.loads
        self.earthquake_cases |= other.earthquake_cases
        self.panels, self.slabs = self.panels or other.panels, self.slabs or other.slabs
        self.pier_bars = other.pier_bars | self.pier_bars
        self.in_us_units |= other.in_us_units
        self.lists_concretes |= other.lists_concretes
        for family, cases in other.strength_cases.items():
            self.strength_cases[family] = list(dict.fromkeys([*self.strength_cases.get(family, ()), *cases]))

    def is_concrete(self, material: str | None, shape: str | None = None) -> bool:
        """What may be concrete counts as such, so that it is never left out unseen."""
        known = self.materials.get(material or "")
        if known and known.concrete is not None:
            return known.concrete
        if (shape or "").lower().startswith(("steel", "filled steel", "cold", "alumin", "buckling")):
            return False
        return not (material and self.lists_concretes)


def load_of(pattern_type: str | None) -> str | None:
    return _LOADS.get((pattern_type or "").lower())


def _differ(first: Any, second: Any, *names: str) -> bool:
    pairs = [(getattr(first, name, None), getattr(second, name, None)) for name in names]
    return any(a != b if isinstance(a, str) else abs(a - b) > 0.02 * abs(a) for a, b in pairs if a and b)


K = TypeVar("K")


def _fill(into: dict[K, Any], more: dict[K, Any]) -> None:
    for name, new in more.items():
        old = into.setdefault(name, new)
        for each in fields(old):
            if getattr(old, each.name) is None:
                setattr(old, each.name, getattr(new, each.name))
