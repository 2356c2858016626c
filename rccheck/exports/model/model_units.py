"""The units in which analysis programs write a model."""

from __future__ import annotations

import re
import unicodedata

LIGHTEST_NORMAL_WEIGHT = 2160 * 9.80665e-9  # N/mm3
_MILLIMETRES = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8, "micron": 0.001}
_POUND = 4.4482216152605
_NEWTONS = {
    "n": 1.0,
    "kn": 1e3,
    "mn": 1e6,
    "kgf": 9.80665,
    "tonf": 9806.65,
    "lb": _POUND,
    "kip": 1e3 * _POUND,
}
_STRESSES = {"mpa": "n/mm2", "kpa": "kn/m2", "pa": "n/m2", "psi": "lb/in2", "ksi": "kip/in2", "psf": "lb/ft2"}


def factor_of(unit: str) -> tuple[float, int, int] | None:
    """To N and mm, with the powers of force and of length that the unit has."""
    unit = unicodedata.normalize("NFKC", unit).lower().replace("^", "").replace(" ", "")
    match = re.fullmatch(r"(?:([a-z]+)/)?([a-z]+)([23]?)", _STRESSES.get(unit, unit))
    if match is None or match[2] not in _MILLIMETRES or (match[1] and match[1] not in _NEWTONS):
        return None
    power = int(match[3] or 1) * (-1 if match[1] else 1)
    return _NEWTONS.get(match[1], 1.0) * _MILLIMETRES[match[2]] ** power, int(bool(match[1])), power


def is_us(unit: str) -> bool:
    return unit.lower() in ("in", "ft")
