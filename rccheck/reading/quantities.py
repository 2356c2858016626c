"""Numbers with units, as people type them: `6 m`, `20'-6"`, `4 ksi`, `12 tonf*m`."""

import math
import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from rccheck.errors import quoted
from rccheck.units import MM_PER_INCH, NEWTONS_PER_POUND, SI, US, Dim, UnitSystem

_KIP = 1000 * NEWTONS_PER_POUND
_FOOT = 12 * MM_PER_INCH
_LENGTHS = {SI: {"mm": 1.0, "cm": 10.0, "m": 1000.0}, US: {"in": MM_PER_INCH, "ft": _FOOT}}
_FORCES = {
    SI: {
        "n": 1.0,
        "dan": 10.0,
        "kn": 1e3,
        "mn": 1e6,
        "kgf": 9.80665,
        "kg": 9.80665,
        "tonf": 9806.65,
        "tf": 9806.65,
    },
    US: {"lb": NEWTONS_PER_POUND, "lbf": NEWTONS_PER_POUND, "kip": _KIP, "k": _KIP},
}
_WORDS = {
    r"kips": "kip",
    r"lbs": "lb",
    r"kns": "kn",
    r"mton|tonnes?": "tonf",
    r"inch(es)?|\"|''": "in",
    r"feet|foot|'": "ft",
    r"millimet(re|er)s?": "mm",
    r"met(re|er)s?": "m",
    r"degrees?|°": "deg",
}
_EXAMPLES = {
    Dim.LENGTH: "mm, cm, m, in or ft",
    Dim.AREA: "mm2, cm2 or in2",
    Dim.STRESS: "MPa, kgf/cm2, psi or ksi",
    Dim.FORCE: "N, kN, kgf, tonf, lb or kip",
    Dim.MOMENT: "kN*m, N*mm, tonf*m, kip*ft or kip*in",
    Dim.LINE_LOAD: "kN/m, kip/ft or plf",
    Dim.ANGLE: "deg",
    Dim.DENSITY: "kg/m3 or pcf",
}
_LARGEST = 1e15
NUMBER = r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?"
_QUANTITY = re.compile(rf"({NUMBER}) ?([^0-9.,+-].*)?")
_FRACTION = re.compile(r"(?:([0-9]+)[ -])?([0-9]+)/([1-9][0-9]*) ?([^0-9].*)?")
_FEET_AND_INCHES = re.compile(r"([0-9]+) ?(?:'|ft)[ -]*([0-9][0-9 ./]*?) ?(?:\"|''|in)?")
_SIGNS = str.maketrans({"−": "-", "–": "-", "‑": "-", "‐": "-", "’": "'", "′": "'", "”": '"', "⁄": "/"})


class Unit(NamedTuple):
    factor: float  # to the project's internal units
    system: UnitSystem
    per_width: bool


class Quantity(NamedTuple):
    value: float  # in the project's internal units
    unit: Unit | None  # None for a bare number
    number: float  # as it was written


class WithUnit(float):
    """A value whose unit was written, so that no guard against a wrong unit may refuse it."""


def tidy(text: str) -> str:
    """Plain signs, digits and single spaces."""
    if not text.isascii():
        text = re.sub("([0-9])([¼½¾⅛⅜⅝⅞])", r"\1 \2", text)
        text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    return " ".join(text.split())


@cache
def _catalogue() -> dict[tuple[Dim, str], Unit]:
    """Every spelling, with its size in N and mm."""
    known: dict[tuple[Dim, str], Unit] = {}

    def add(dim: Dim, system: UnitSystem, size: float, *spellings: str) -> None:
        for spelling in spellings:
            known[dim, spelling] = Unit(size, system, False)
            if dim in (Dim.AREA, Dim.FORCE, Dim.MOMENT):
                known[dim, f"{spelling}/{system.strip_label}"] = Unit(size, system, True)

    for system in (SI, US):
        for length, long in _LENGTHS[system].items():
            add(Dim.LENGTH, system, long, length)
            add(Dim.AREA, system, long**2, f"{length}2", f"sq{length}")
            for force, heavy in _FORCES[system].items():
                add(Dim.FORCE, system, heavy, force)
                add(Dim.LINE_LOAD, system, heavy / long, f"{force}/{length}")
                add(Dim.STRESS, system, heavy / long**2, f"{force}/{length}2")
                add(
                    Dim.MOMENT,
                    system,
                    heavy * long,
                    force + length,
                    *([length + force] if system is US else []),
                )
    for spelling, size in {"pa": 1e-6, "kpa": 1e-3, "mpa": 1.0, "gpa": 1e3, "ksc": 0.0980665}.items():
        add(Dim.STRESS, SI, size, spelling)
    for spelling, pounds in {"psi": 1.0, "ksi": 1e3, "psf": 1 / 144, "ksf": 1e3 / 144}.items():
        add(Dim.STRESS, US, pounds * NEWTONS_PER_POUND / MM_PER_INCH**2, spelling)
    add(Dim.LINE_LOAD, US, NEWTONS_PER_POUND / _FOOT, "plf")
    add(Dim.LINE_LOAD, US, _KIP / _FOOT, "klf")
    add(Dim.ANGLE, SI, 1.0, "deg")
    add(Dim.DENSITY, SI, 1.0, "kg/m3")
    add(Dim.DENSITY, SI, 1000 / 9.80665, "kn/m3")
    add(Dim.DENSITY, US, 0.45359237 / 0.3048**3, "pcf", "lb/ft3")
    return known


def _spelling(text: str) -> str:
    text = re.sub(r"[ *.·⋅•×^_-]", "", tidy(text).lower())
    for pattern, word in _WORDS.items():
        text = re.sub(pattern, word, text)
    return text


@lru_cache(maxsize=1024)
def is_unit(text: str) -> bool:
    spelling = _spelling(text[:40])
    return any((dim, spelling) in _catalogue() for dim in Dim)


@lru_cache(maxsize=1024)
def parse_unit(text: str, dim: Dim, units: UnitSystem) -> Unit:
    found = _catalogue().get((dim, _spelling(text)))
    if found is None:
        if dim not in _EXAMPLES:
            raise ValueError(f"this number takes no unit; remove {quoted(text)}")
        raise ValueError(f"{quoted(text)} is not a unit of {dim.value}; use {_EXAMPLES[dim]}")
    own = _catalogue()[dim, _spelling(units.label(dim))].factor / units.scale(dim)
    factor = found.factor / own
    if found.per_width:
        factor *= units.strip * units.millimetres / (found.system.strip * found.system.millimetres)
    return found._replace(factor=float(f"{factor:.15g}"))


def parse_quantity(text: object, dim: Dim, units: UnitSystem) -> Quantity:
    if not isinstance(text, str) or len(text) > 200:
        raise ValueError("this must be a number, with or without a unit")
    number, spelling = _split(tidy(text), dim)
    unit = parse_unit(spelling, dim, units) if spelling else None
    if not abs(number) < _LARGEST:
        raise ValueError(f"{quoted(text)} is too large; check the number")
    return Quantity(number * (unit.factor if unit else units.scale(dim)), unit, number)


def _split(text: str, dim: Dim) -> tuple[float, str | None]:
    if text.isascii() and text.removeprefix("-").replace(".", "", 1).isdigit():
        return float(text), None
    if dim is Dim.LENGTH and (match := _FEET_AND_INCHES.fullmatch(text)):
        return 12 * float(match[1]) + _split(match[2].strip(), Dim.NONE)[0], "in"
    if match := _FRACTION.fullmatch(text):
        return float(match[1] or 0) + float(match[2]) / float(match[3]), match[4]
    text = re.sub(r"(?<=[0-9])[ _'](?=[0-9]{3}(?![0-9]))", "", text)
    if match := re.fullmatch(r"([+-]?[0-9][0-9.]*,[0-9.,]*[0-9])( ?[^0-9].*)?", text):
        text = _without_commas(match[1]) + (match[2] or "")
    if match := _QUANTITY.fullmatch(text):
        return float(match[1]), match[2]
    if text.lower().lstrip("+-.") in ("nan", "inf", "infinity"):
        raise ValueError(f"{quoted(text)} is not a finite number; give the value")
    raise ValueError(
        f"{quoted(text)} is not a number; write one such as 250 or 2.5, with its unit if you like"
    )


def is_bare_number(text: str) -> bool:
    """Whether the text is a number in any accepted form, with no unit."""
    try:
        return len(text) <= 200 and _split(tidy(text), Dim.LENGTH)[1] is None
    except ValueError:
        return False


def is_quantity(text: str) -> bool:
    """Whether the text is a number, with or without a unit."""
    try:
        unit = _split(tidy(text[:200]), Dim.LENGTH)[1]
    except ValueError:
        return False
    return unit is None or is_unit(unit)


def split_sides(text: str) -> tuple[str, str] | None:
    """The two lengths of `300x600` or `2.4 x 3 m`. A unit at the end serves both."""
    first, *rest = (side.strip() for side in re.split("[x×]", tidy(text[:200]).lower()))
    if len(rest) != 1 or not first or not rest[0]:
        return None
    unit = re.search(r"(?<=[0-9.]) ?([^0-9.]+)$", rest[0])
    return f"{first} {unit[1]}" if unit and is_bare_number(first) else first, rest[0]


def _without_commas(number: str) -> str:
    as_thousands = re.fullmatch(r"[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?", number)
    as_decimal = re.fullmatch(r"[+-]?([0-9]+|[1-9][0-9]{0,2}(\.[0-9]{3})+),[0-9]+", number)
    if as_thousands and as_decimal:
        whole, decimal = number.replace(",", ""), number.replace(",", ".")
        raise ValueError(f"the comma in {quoted(number)} is ambiguous; write {whole} or {decimal}")
    if as_decimal:
        return number.replace(".", "").replace(",", ".")
    return number.replace(",", "") if as_thousands else number


def width_mismatch(unit: Unit | None, on_slab: bool, units: UnitSystem) -> str | None:
    """Why a force or an area in this unit cannot be taken for this member, if it cannot."""
    if unit is not None and unit.per_width and not on_slab:
        return "a unit per metre or per foot suits only a slab; give the member's whole value"
    if unit is not None and on_slab and not unit.per_width and unit.system is not units:
        return f"a slab's values are per width, so end this unit with /{unit.system.strip_label}"
    return None


class Range(NamedTuple):
    """What a quantity can plausibly be, in SI. A bare number must also reach `least_bare`."""

    dim: Dim
    least: float
    greatest: float
    least_bare: float = -math.inf
    least_bare_us: float | None = None  # in inches, where feet are the likely slip
    most_bare_us: float = math.inf  # in inches, where millimetres are


_LIKELY_UNITS = {
    (Dim.LENGTH, "SI"): ("m", "in", "cm"),
    (Dim.LENGTH, "US"): ("ft", "mm", "m"),
    (Dim.STRESS, "SI"): ("kgf/cm2", "ksi", "psi", "kPa", "Pa"),
    (Dim.STRESS, "US"): ("ksi", "MPa"),
    (Dim.AREA, "SI"): ("cm2", "in2", "m2"),
    (Dim.AREA, "US"): ("mm2",),
    (Dim.DENSITY, "SI"): ("kN/m3", "pcf"),
    (Dim.DENSITY, "US"): ("kg/m3",),
}


@lru_cache(maxsize=4096)
def parse_within(text: str, limits: Range, units: UnitSystem) -> Quantity:
    """A quantity that is refused where it is plainly in the wrong unit."""
    dim = limits.dim
    quantity = parse_quantity(text, dim, units)
    from_si = parse_unit(SI.label(dim), dim, units).factor
    least, greatest, least_bare = (limit * from_si for limit in limits[1:4])
    if units is US and limits.least_bare_us is not None:
        least_bare = limits.least_bare_us
    floor = least if quantity.unit else max(least, least_bare)
    ceiling = greatest if quantity.unit or units is not US else min(greatest, limits.most_bare_us)
    if floor * (1 - 1e-9) <= quantity.value <= ceiling * (1 + 1e-9):
        return quantity
    shown, label = units.show(quantity.value, dim), units.label(dim)
    what = f"{shown} is too {'large' if quantity.value > ceiling else 'small'}"
    bare = f"{quantity.value / units.scale(dim):g}"
    likely = [
        f"'{bare} {spelling}'"
        for spelling in (() if quantity.unit else _LIKELY_UNITS.get((dim, units.name), ()))
        if floor <= quantity.value * parse_unit(spelling, dim, units).factor <= ceiling
    ]
    if not likely:
        raise ValueError(f"{what}; give a value from {floor:.6g} to {ceiling:.6g} {label}")
    allowed = f" If {shown} is right, write the unit." if least <= quantity.value <= greatest else ""
    raise ValueError(
        f"{what} (a bare number is in {label}); did you mean {' or '.join(likely[:2])}?{allowed}"
    )
