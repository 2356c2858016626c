"""Published seismic examples, read in third parties' transcriptions and not in the originals."""

import rccheck
from tests.published.comparison import example
from tests.published.sources import ACI_MANUAL, MCCORMAC, WIGHT
from tests.support import only, project

COLUMN = {
    "kind": "column",
    "section": "24x24",
    "bars": {"size": "#8", "along_b": 4, "along_h": 4, "inset": 2.625},
}
COLUMN |= {"ties": {"size": "#5", "spacing": 6, "legs_x": 4, "legs_y": 4}, "bracing": "braced"}


def shaken(*members, year):
    keys = {"code": f"ACI 318-{year}", "units": "US", "earthquake": {"cases": "E*"}}
    return rccheck.check(project(*({"seismic": "special"} | each for each in members), **keys)).members


def loads(*forces):
    return [{"case": f"E{n}", "P": P, "Vy": 40} for n, P in enumerate(forces)]


def steps(member, check):
    return {step.symbol: step.value for step in member._steps(member.checks.index(check))}


@example(WIGHT, "Example 19-2, column of a special frame", "318-14, US", rel=0.01)
def test_wight_example_19_2(agree):
    """Mpr is read from a chart. Expression (c) has the gravity combination, as in the book."""
    column = COLUMN | {"length": 120}
    seismic, heavy, light = shaken(
        *(column | {"actions": loads(*P)} for P in ((499, 754), (918.4,), (499,))), year=14
    )
    agree("lo", only(seismic, "hoop-length").demand, 24)
    agree("Ash/s by (a)", only(light, "confinement", "end, legs_x").demand, 0.129)
    agree("Ash/s by (c)", only(heavy, "confinement", "end, legs_x").demand, 0.175)
    agree("Ve from the column's Mpr", only(seismic, "capacity-shear", "end, Vy").demand, 167)


@example(WIGHT, "Example 19-3, joint of a special frame", "318-14, US")
def test_wight_example_19_3(agree):
    """The bars are chosen for the book's areas. Its Vcol is over the clear height, so Vu is not compared."""
    stack = [COLUMN | {"start": [0, 0, z], "end": [0, 0, z + 144], "actions": loads(500)} for z in (0, 144)]
    beam = {"kind": "beam", "section": "24x24", "top": "4#8+2#7", "bottom": "2#9+2#3", "start": [0, 0, 144]}
    beams = [beam | {"end": [x, y, 144]} for x, y in ((300, 0), (-300, 0), (0, 300), (0, -300))]
    joint = shaken(*stack, *beams, year=14)[-1]
    check = only(joint, "joint-shear", "along y")
    agree("T1 + T2", steps(joint, check)["ΣT"], 327 + 168)
    agree("Aj", check.values["Aj"], 576)
    agree("φVn", check.capacity, 619)


@example(MCCORMAC, "Example D.2, column of an intermediate frame", "318-11, US", rel=0.01)
def test_mccormac_example_d_2(agree):
    """The book reads Mn from a chart. The layout of the bars follows from that chart."""
    column = {
        "kind": "column",
        "section": "16x16",
        "bars": {"size": "#9", "along_b": 3, "along_h": 2, "inset": 2.4},
    }
    column |= {"ties": "#3@6", "length": 144, "bracing": "braced", "seismic": "intermediate"}
    member = shaken(column | {"actions": [{"case": "E", "P": 120}]}, year=11)[0]
    agree("Vu", only(member, "capacity-shear", "end, Vy").demand, 38.68)


@example(ACI_MANUAL, "Shear Wall Example 2, a special wall", "318-19, US", rel=0.015)
def test_aci_manual_shear_wall_example_2(agree):
    """The handbook takes φ = 0.6, although 18.10.4.6 exempts this wall, so Vn is compared."""
    wall = {"kind": "wall", "fc": 5000, "thickness": 12, "lw": 336, "hw": 1104, "lc": 216, "curtains": 2}
    wall |= {"vertical": "#8@12", "horizontal": "#6@12", "ends": {"bars": "2#8", "inset": 3}, "storeys": 8}
    actions = [{"case": f"E{P}", "P": P, "Mx": 37200, "Vy": 470} for P in (1015, 1200)]
    member = shaken(wall | {"displacement": 12, "actions": actions}, year=19)[0]
    shear = only(member, "capacity-shear")
    agree("Mpr", steps(member, shear)["Mpr"], 51900)
    agree("Ve", shear.demand, 1107)
    agree("Vn", steps(member, shear)["Vn"], 2045)
    agree.values(only(member, "boundary-element"), c=67.9)
    agree("b,min", only(member, "seismic-size", "width").demand, 13.5)


@example(MCCORMAC, "Example D.3, strong column", "318-11, US", rel=0.01)
def test_mccormac_example_d_3(agree):
    """The book reads Mnc from a chart. The layout of the bars follows from that chart."""
    column = COLUMN | {
        "section": "16x18",
        "bars": {"size": "#9", "along_b": 3, "along_h": 4, "inset": 2.5},
        "ties": "#3@4",
    }
    stack = [column | {"start": [0, 0, z], "end": [0, 0, z + 144], "actions": loads(300)} for z in (0, 144)]
    beam = {"kind": "beam", "section": "14x20", "start": [0, 0, 144]}
    beam |= {"top": {"bars": "4#9", "depth": 2.5}, "bottom": {"bars": "2#8", "depth": 17.5}}
    joint = shaken(*stack, *(beam | {"end": [x, 0, 144]} for x in (300, -300)), year=11)[-1]
    check = only(joint, "strong-column")
    agree("1.2ΣMnb, with the compression bars", check.demand * 12, 1.2 * (3710 + 1558))
    agree("ΣMnc", check.capacity * 12, 9124)
