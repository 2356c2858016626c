"""Bar notation: `4d25`, `2#8+1#6`, `d12@150`, and `4(2d25)` for four bundles of two."""

import math
import re
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

from rccheck.errors import quoted
from rccheck.members.common.details import Bar
from rccheck.reading.quantities import Range, parse_within, tidy
from rccheck.units import MM_PER_INCH, US, Dim, UnitSystem

BarSizes: TypeAlias = Literal["mm", "US", "A615M"]

MOST_BARS = 500
MOST_IN_A_BUNDLE = 4
BUNDLED = "a bundle lies as one round bar of its area would, and its bars are cut off 40db apart"
SPACING = Range(Dim.LENGTH, 10, 3000, least_bare=38)
PITCH = Range(Dim.LENGTH, 10, 1000, least_bare=15)

# ASTM A615 and A615M: nominal diameter and area, by bar number.
INCH_BARS = {
    3: (0.375, 0.11), 4: (0.5, 0.20), 5: (0.625, 0.31), 6: (0.75, 0.44), 7: (0.875, 0.60), 8: (1.0, 0.79),
    9: (1.128, 1.00), 10: (1.27, 1.27), 11: (1.41, 1.56), 14: (1.693, 2.25), 18: (2.257, 4.00),
}  # fmt: skip
_SOFT_METRIC_BARS = {
    10: (9.5, 71), 13: (12.7, 129), 16: (15.9, 199), 19: (19.1, 284), 22: (22.2, 387), 25: (25.4, 510),
    29: (28.7, 645), 32: (32.3, 819), 36: (35.8, 1006), 43: (43.0, 1452), 57: (57.3, 2581),
}  # fmt: skip
_DIAMETER_SIGN = "[øφϕɸ⌀∅]"
_SIZE = r"[0-9]{1,2}(?:\.[0-9]{1,2})?"
_COUNT = r"(?P<count>[0-9]{1,4}) ?"
_GROUPS = (
    # 4d25, 3Y20, 2 #8
    re.compile(
        rf"(?:{_COUNT}[-x×]? ?)?(?P<mark>db|hd|[dtyhr]|{_DIAMETER_SIGN}|#|no\.?) ?(?P<size>{_SIZE})(?: ?mm)?"
    ),
    # 3-20mm, 2-20ø
    re.compile(rf"(?:{_COUNT}[-x× ] ?)?(?P<size>{_SIZE}) ?(?P<mark>(?:mm ?)?(?:{_DIAMETER_SIGN}|dia\.?)|mm)"),
)
# d10@150 c/c, or T10-150. A dash after a bare count is not a spacing.
_SPACED = re.compile(
    r"(?:(?P<size>[^@]+?) ?@|(?P<marked>(?![0-9]+ ?-)[^@-]*[0-9][^@-]*?) ?-(?= ?[0-9])) ?(?P<spacing>.+?)"
    r"(?: ?(?:c/c|c\.c\.?|o\.?c\.?|ctrs|crs))?"
)
_EACH_FACE = re.compile(r" ?(?<![a-z])(e\.?f\.?|each face|e\.?w\.?|each way|both ways)$")
_BUNDLE = re.compile(
    r"(?P<count>[0-9]{1,4} ?[x×]?)? ?\( ?(?P<bars>[0-9]{1,2}) ?-? ?(?P<size>[^()0-9][^()]*)\)"
)
_QUOTE_HINT = '; if a US size follows, quote the whole value, as in "4 #8", or YAML drops it as a comment'


class Size(NamedTuple):
    number: float
    numbered: bool  # written with #, so that its meaning depends on the project
    bundle: int = 1
    plain: bool = False  # written with R

    @lru_cache(maxsize=256)  # noqa: B019
    def bar(self, units: UnitSystem, sizes: BarSizes | None) -> Bar:
        if self.numbered and sizes is None and units is not US:
            raise ValueError(
                f"#{self.number:g} is ambiguous in an SI project; write d{self.number:g} for "
                "millimetres, or set 'bar_sizes' to mm, US or A615M"
            )
        if not self.numbered or sizes == "mm":
            if not 4 <= self.number <= 60:
                raise ValueError(f"there is no bar of {self.number:g} mm; give a diameter from 4 to 60")
            diameter, area, millimetres = self.number, math.pi * self.number**2 / 4, 1.0
        else:
            table = _SOFT_METRIC_BARS if sizes == "A615M" else INCH_BARS
            if self.number not in table:
                raise ValueError(f"there is no bar #{self.number:g}; use #{', #'.join(map(str, table))}")
            diameter, area = table[int(self.number)]
            millimetres = 1.0 if sizes == "A615M" else MM_PER_INCH
        scale = millimetres / units.millimetres
        return Bar(diameter * scale * math.sqrt(self.bundle), area * scale**2 * self.bundle, self.bundle)


class Bars(NamedTuple):
    count: int | None  # type: ignore[assignment]
    size: Size
    spacing: float | None


Form: TypeAlias = Literal["size", "counted", "spaced", "either"]
_EXAMPLES: dict[Form, str] = {
    "size": 'a bar size such as d10 or "#4"',
    "counted": "a count and a size, such as 4d25 or 4#8",
    "spaced": 'a size and a spacing, such as d10@200 or "#4@8"',
    "either": "bars such as 3d12 or d12@200",
}


def split_spacing(text: str) -> tuple[str, str] | None:
    """The size and the spacing of `d10@150` or `T10-150`."""
    match = _SPACED.fullmatch(tidy(text).lower()) if len(text) < 100 else None
    return (match["size"] or match["marked"], match["spacing"]) if match else None


def without_each_face(text: str) -> str:
    """`d12@200 EF` without its EF."""
    return re.sub(r"(?i) ?(?<![a-z])(e\.?f\.?|each face)$", "", text.strip())


def parse_bars(
    text: object, form: Form, units: UnitSystem, spacing: Range = SPACING, bundles: bool = False
) -> tuple[Bars, ...]:
    """The groups of bars that `+` joins."""
    if not isinstance(text, str):
        raise ValueError(f"write {_EXAMPLES[form]}")
    groups = _parse(text, form, units, spacing)
    if not bundles and any(group.size.bundle > 1 for group in groups):
        raise ValueError("only the main bars of beams, joists and columns may be bundled; give single bars")
    return groups


def parse_one(
    text: object, form: Form, units: UnitSystem, spacing: Range = SPACING, bundles: bool = False
) -> Bars:
    groups = parse_bars(text, form, units, spacing, bundles=bundles)
    if len(groups) > 1:
        raise ValueError(f"{quoted(text)} mixes sizes, which is not possible here; write {_EXAMPLES[form]}")
    return groups[0]


@lru_cache(maxsize=4096)
def _parse(text: str, form: Form, units: UnitSystem, spacing: Range) -> tuple[Bars, ...]:
    groups = []
    for written in tidy(text).lower().split("+"):
        part, bundle = _unbundled(written.strip())
        if suffix := _EACH_FACE.search(part):
            raise ValueError(
                f"remove {quoted(suffix[1])} from {quoted(text)}: a wall's bars are those of each of its "
                "'curtains', and other members have a key for each face or direction"
            )
        sized, gap = split_spacing(part) or (part.strip(), None)
        match = next(filter(None, (each.fullmatch(sized[:100]) for each in _GROUPS)), None)
        shape = (match["count"] is not None, gap is not None) if match else None
        allowed = {"size": [(False, False)], "counted": [(True, False)], "spaced": [(False, True)]}
        if match is None or shape not in allowed.get(form, [(True, False), (False, True)]):
            hint = _QUOTE_HINT if re.fullmatch(r"[0-9]*[ -]*", part.strip()) else ""
            hint = "; bundles have one size, as in 4(2d25)" if "(" in written else hint
            raise ValueError(f"{quoted(text)} is not {_EXAMPLES[form]}{hint}")
        count = None if match["count"] is None else int(match["count"])
        if count == 0:
            raise ValueError(f"{quoted(text)} counts no bars; give the count, or write none")
        pitch = parse_within(gap, spacing, units).value if gap else None
        size = Size(float(match["size"]), match["mark"][0] in "#n", bundle, plain=match["mark"] == "r")
        groups.append(Bars(count, size, pitch))
    if sum(group.count or 1 for group in groups) > MOST_BARS:
        raise ValueError(f"{quoted(text)} is over the limit of {MOST_BARS} bars; check the count")
    return tuple(groups)


def _unbundled(part: str) -> tuple[str, int]:
    """The text as if each bundle were one bar, and the bars in a bundle."""
    match = _BUNDLE.fullmatch(part) if len(part) < 100 else None
    if match is None:
        return part, 1
    if not 2 <= int(match["bars"]) <= MOST_IN_A_BUNDLE:
        raise ValueError(f"a bundle has 2 to {MOST_IN_A_BUNDLE} bars; 4(2d25) is four bundles of two")
    return (match["count"] or "") + match["size"].strip(), int(match["bars"])
