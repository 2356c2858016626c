"""Seismic members with every unit written out, so that they serve both systems."""

import rccheck
from tests.support import project

MATERIALS = {"fc": "30 MPa", "fy": "420 MPa", "cover": "40 mm", "seismic": "special"}


def hoops(size, spacing, **keys):
    return {"size": f"d{size}", "spacing": f"{spacing} mm", **keys}


def swayed(first=0, ln=6400, w=60, moment=200):
    """Both senses of a beam with a uniform load, whose end moments are `moment` and twice that."""
    for case, sign in (("E1", 1), ("E2", -1)):
        for share in (0, 0.25, 0.5, 0.75, 1):
            x, span = share * ln / 1000, ln / 1000
            M = w * x * (span - x) / 2 - moment + sign * moment * (1 - 2 * share)
            V = w * (span / 2 - x) - 2 * sign * moment / span
            yield {"case": case, "at": f"{first + share * ln} mm", "M": f"{M} kN*m", "V": f"{V} kN"}


def axial(*forces, V=80):
    ends = (("bottom", 100), ("top", -100))
    return [
        {"case": f"E{n}", "at": at, "P": f"{P} kN", "Mx": f"{M} kN*m", "Vy": f"{V} kN"}
        for n, P in enumerate(forces, 1)
        for at, M in ends
    ]


GIRDER = {
    "kind": "beam",
    **MATERIALS,
    "section": {"b": "400 mm", "h": "600 mm"},
    "top": "5d25",
    "bottom": "3d25",
}
GIRDER |= {"stirrups": hoops(10, 100, legs=3)}
BEAM = GIRDER | {"span": "6400 mm", "support": "continuous", "actions": list(swayed())}
POST = {"kind": "column", **MATERIALS, "section": {"b": "600 mm", "h": "600 mm"}, "bars": "12d25"}
POST |= {"ties": hoops(12, 100, legs_x=4, legs_y=4), "bracing": "braced", "actions": axial(1200, 1500)}
COLUMN = POST | {"length": "3000 mm"}
WALL = {
    "kind": "wall",
    **MATERIALS,
    "thickness": "400 mm",
    "lw": "5 m",
    "hw": "24 m",
    "lc": "3 m",
    "curtains": 2,
}
WALL |= {"vertical": "d16@200 mm", "horizontal": "d16@200 mm", "storeys": 8, "displacement": "200 mm"}
WALL |= {"ends": {"bars": "16d25", "spacing": "150 mm", "ties": hoops(16, 100, legs=8)}}
WALL |= {"actions": [{"case": "E1", "P": "6000 kN", "Mx": "20000 kN*m", "Vy": "1200 kN"}]}
COUPLING = GIRDER | {"seismic": "coupling", "section": {"b": "400 mm", "h": "1200 mm"}, "span": "1500 mm"}
COUPLING |= {"skin": "d12@150 mm", "stirrups": hoops(12, 100, legs=3)}
COUPLING |= {
    "actions": [
        {"case": "E1", "at": at, "M": f"{M} kN*m", "V": "1000 kN"}
        for at, M in (("0 mm", -750), ("1500 mm", 750))
    ]
}
DIAGONALS = {"bars": "4d32", "inset": "200 mm", "cross_ties": 8}
SLAB = {
    "kind": "punching",
    "h": "250 mm",
    "cover": "25 mm",
    "d": "200 mm",
    "fc": "30 MPa",
    "free_edges": "none",
}
SLAB |= {"column_section": {"b": "400 mm", "h": "400 mm"}, "actions": [{"V": "400 kN"}], "drift": 0.02}


def frame(*ends, storeys=2, aside=0, post=(), girder=()):
    """A stack of columns at the origin, and a beam from the top of the first to each of `ends`, in m."""

    def point(x, y, z):
        return [f"{each} m" for each in (x, y, z)]

    stack = [
        POST | {"id": f"C{n + 1}", "start": point(0, 0, 4 * n), "end": point(0, 0, 4 * n + 4)} | dict(post)
        for n in range(storeys)
    ]
    far = [
        POST | {"id": f"F{n}", "start": point(*end, 0), "end": point(*end, 4)} for n, end in enumerate(ends)
    ]
    beams = [
        GIRDER
        | {"start": point(0, aside, 4), "end": point(x, y + aside, 4), "actions": list(swayed(300, 6000))}
        | dict(girder)
        for x, y in ends
    ]
    return [*stack, *far, *beams]


def shaken(*members, code="ACI 318-19", units="SI", **earthquake):
    return project(*members, code=code, units=units, earthquake={"cases": "E*", **earthquake})


def result(member, code="ACI 318-19", units="SI", **keys):
    return rccheck.check(shaken(member | keys, code=code, units=units)).members[0]


def seismic_project(code, units):
    systems = [{"seismic": name} for name in ("special", "intermediate", "ordinary", "gravity")]
    ring = {"section": {"diameter": "600 mm"}, "ties": hoops(12, 75), "actions": axial(200, 4000)}
    flanged = {"legs": [{"from": ["0 m", "0 m"], "to": to} for to in (["0 m", "5 m"], ["3 m", "0 m"])]}
    flanged |= {"actions": [WALL["actions"][0] | {"My": 0, "Vx": 0}]}
    members = [each | system for each in (BEAM, COLUMN) for system in systems]
    members += [
        COLUMN | ring,
        WALL,
        WALL | {"displacement": None},
        {key: value for key, value in WALL.items() if key != "lw"} | flanged,
        COUPLING,
        COUPLING | {"diagonals": DIAGONALS},
        SLAB,
    ]
    return shaken(*members, *frame((7, 0), (-7, 0), (0, 7)), code=code, units=units, omega0=3, height="24 m")
