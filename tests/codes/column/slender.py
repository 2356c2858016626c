"""A slender column, and the arithmetic that its tests share."""

import math

from tests.support import checked, only

# Slender about x only, unless a test says otherwise.
COLUMN = {"kind": "column", "section": {"b": 1000, "h": 300}, "bars": "12d20", "length": 5000}
COLUMN["ties"] = {"size": "d10", "spacing": 200, "legs_x": 4, "legs_y": 4}
COLUMN |= {"bracing": "braced", "beta_dns": 0.5, "stiffness": "gross"}
SWAY = {"bracing": {"x": "sway", "y": "braced"}, "k": {"x": 1.5, "y": 1}, "length": 3000}
EC, IG = 4700 * 5, 1000 * 300**3 / 12
PC = math.pi**2 * 0.4 * EC * IG / 1.5 / 5000**2 / 1e3
ELL = {"shape": "polygon", "points": [[0, 0], [600, 0], [600, 200], [200, 200], [200, 600], [0, 600]]}


def ends(P, bottom, top, case="U", **more):
    return [{"case": case, "at": at, "P": P, "Mx": M, **more} for at, M in (("bottom", bottom), ("top", top))]


def swayed(case="U"):
    bottom, top = ends(500, -70, 100, case)
    return [bottom | {"Mx_sway": -50}, top | {"Mx_sway": 60}]


def part(name, *actions, **keys):
    return only(checked(COLUMN, *actions, **keys), "slenderness", f"about x, {name}" if name else "about x")


def resisted(*actions, **keys):
    values = only(checked(COLUMN, *actions, **keys), "interaction").values
    return values["Mux"], values["Muy"]


def magnifier(P, Cm=1.0):
    return Cm / (1 - P / (0.75 * PC))
