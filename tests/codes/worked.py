"""A plain beam and column in each unit system, and the arithmetic that tests work their answers with.

Nothing here uses rccheck's formulas. Forces come back in kN or kip, and moments in kN*m or kip*ft.
"""

import math
from dataclasses import dataclass

import numpy as np
import pytest

from tests.support import BEAM, COLUMN, SLAB, area, checked, only

ACI_19, ACI_14, ACI_11 = EDITIONS = ("ACI 318-19", "ACI 318-14", "ACI 318-11")


@dataclass(frozen=True)
class System:
    name: str
    beam: dict
    slab: dict
    column: dict
    fc: float
    fy: float
    Es: float
    b: float
    h: float
    d: float
    As: float
    tie: str
    Av: float  # of two legs
    s: float
    moment_unit: float

    def pick(self, si, us):
        return si if self.name == "SI" else us

    def check(self, rule, *actions, kind="beam", where=None, **keys):
        return only(self.member(*actions, kind=kind, **keys), rule, where)

    def member(self, *actions, kind="beam", **keys):
        return checked(getattr(self, kind), *actions, units=self.name, **keys)

    def stirrups(self, spacing, **keys):
        return {"size": self.tie, "spacing": spacing, **keys}

    @property
    def without_stirrups(self):
        """Keys that take the stirrups away and leave the bars where they were."""
        return {"stirrups": "none", "bottom": {"bars": self.beam["bottom"], "depth": self.d}}

    def force(self, stress):
        """Of a stress on the beam's web."""
        return stress * self.b * self.d / 1000


SI = System(
    "SI", BEAM, SLAB, COLUMN, fc=25, fy=420, Es=200_000, b=300, h=500, d=440, As=area(20, 3),
    tie="d10", Av=area(10, 2), s=200, moment_unit=1e6,
)  # fmt: skip
US = System(
    "US",
    {"kind": "beam", "section": {"b": 12, "h": 20}, "bottom": "3#7", "stirrups": "#3@8"},
    {"kind": "slab", "h": 6, "cover": 0.75, "bottom": "#4@8", "distribution": "#3@10"},
    {
        "kind": "column",
        "section": {"b": 12, "h": 24},
        "bars": {"size": "#8", "along_b": 3, "along_h": 3},
        "ties": {"size": "#3", "spacing": 8, "legs_x": 3, "legs_y": 3},
    },
    fc=4000, fy=60_000, Es=29e6, b=12, h=20, d=20 - 1.5 - 0.375 - 0.875 / 2, As=1.8,
    tie="#3", Av=0.22, s=8, moment_unit=12_000,
)  # fmt: skip

both_systems = pytest.mark.parametrize("u", [SI, US], ids=["SI", "US"])
every_edition = pytest.mark.parametrize("code", EDITIONS)


def close(value):
    """Results carry six digits."""
    return pytest.approx(value, rel=2e-5)


def across(limit, check_at):
    """The statuses a thousandth below a limit, at it, and a thousandth above."""
    return [check_at(limit * share).status for share in (0.999, 1, 1.001)]


AT_MOST = ["pass", "pass", "fail"]
AT_LEAST = ["fail", "pass", "pass"]


def singly_reinforced(u, As, d, b, fc=None, fy=None):
    """Mn where the steel yields and the block is a rectangle."""
    force = As * (fy or u.fy)
    return force * (d - force / (0.85 * (fc or u.fc) * b) / 2) / u.moment_unit


def ring(count, radius, bar_area):
    angles = [2 * math.pi * i / count for i in range(count)]
    return [(radius * math.sin(a), radius * math.cos(a), bar_area) for a in angles]


class Fibres:
    """An SI column section as a grid of fibres, with bars as (x, y, area) about its centre."""

    def __init__(self, b, h, bars, fc, fy, circle=False):
        steps = (np.arange(300) + 0.5) / 300 - 0.5
        x, y = (grid.ravel() for grid in np.meshgrid(b * steps, h * steps))
        inside = np.hypot(x, y) <= b / 2 if circle else np.full(len(x), True)
        self.points, self.cell = np.array([x, y]).T[inside], b * h / 300**2
        self.b, self.h, self.circle, self.bars, self.fc, self.fy = b, h, circle, np.array(bars), fc, fy

    def state(self, angle, c):
        """Pn, Mnx, Mny and the extreme strain, with compression towards `angle` from +x."""
        towards = np.array([math.cos(angle), math.sin(angle)])
        top = self.b / 2 if self.circle else np.abs(towards) @ [self.b / 2, self.h / 2]
        a = c * min(0.85, 0.85 - 0.05 * (self.fc - 28) / 7)
        block = self.points[top - self.points @ towards < a]
        depth = top - self.bars[:, :2] @ towards
        stress = np.clip(600 * (c - depth) / c, -self.fy, self.fy) - 0.85 * self.fc * (depth < a)
        steel, concrete = stress * self.bars[:, 2], 0.85 * self.fc * self.cell
        My, Mx = (concrete * block.sum(axis=0) + steel @ self.bars[:, :2]) / 1e6
        return (concrete * len(block) + steel.sum()) / 1e3, Mx, My, 0.003 * (depth.max() - c) / c

    def ratio(self, P, Mx, My, phi_c):
        """To 318-14, with the neutral axis square to the load: right only where the section is symmetric."""
        low, high = 1.0, 2.0 * max(self.b, self.h)
        for _ in range(20):
            c = (low + high) / 2
            Pn, Mnx, Mny, strain = self.state(math.atan2(Mx, My), c)
            low, high = (c, high) if Pn * math.hypot(Mx, My) < P * math.hypot(Mnx, Mny) else (low, c)
        return P / (Pn * np.interp(strain, [self.fy / 200_000, 0.005], [phi_c, 0.9]))
