"""Published seismic examples, read in third parties' transcriptions and not in the originals."""

import math

import rccheck
from tests.published.comparison import example
from tests.published.sources import ACI_MANUAL, EXAMINATIONS, MCCORMAC, SHEETS, WIGHT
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


def yielding(span, **keys):
    """A beam whose end moments leave a gravity shear of `shear`."""
    shear = keys.pop("shear", 0)
    ends = [{"case": "E", "at": at, "M": 0, "V": V} for at, V in ((0, shear), (span, -shear))]
    return {"kind": "beam", "span": span, "support": "continuous", "actions": ends} | keys


@example(WIGHT, "Examples 19-2 and 19-3, the beams at the joint", "318-14, US", rel=0.06)
def test_wight_probable_moments(agree):
    """The book counts only the tension bars. rccheck also counts those of the other face, which lie so near
    the neutral axis that they add to the sagging strength. The bars are chosen for the book's areas."""
    bars = {"top": {"bars": "4#8+2#7", "depth": 2.5}, "bottom": {"bars": "2#9+2#3", "depth": 21.5}}
    beam = shaken(yielding(300, section="24x24", stirrups="#4@5", **bars), year=14)[0]
    found = steps(beam, only(beam, "capacity-shear"))
    agree("Mpr−", found["Mpr-"], 531, rel=0.015)
    agree("Mpr+", found["Mpr+"], 286)


def coupling(diagonals, **keys):
    return {"kind": "beam", "seismic": "coupling", "support": "continuous", "diagonals": diagonals} | keys


@example(SHEETS, "Coupling beam with diagonal bars", "318-14, US")
def test_coupling_sheet_in_us_units(agree):
    """The sheet does not print the angle. The inset is that of its 16 in group, on the slope."""
    keys = {"section": "16x72", "span": 72, "top": "3#6", "bottom": "3#6", "stirrups": "#5@4"}
    keys |= {"actions": [{"case": "E", "V": 239}]}
    plain, diagonal = shaken(
        coupling(None, **keys), coupling({"bars": "4#9", "inset": 9.88}, **keys), year=14
    )
    agree("Vu that needs diagonals", only(plain, "diagonal-shear").capacity, 291)
    agree("φVn", next(each for each in diagonal.checks if each.rule == "diagonal-shear").capacity, 240)


@example(SHEETS, "Coupling beam with rectangular hoops", "318-11, SI")
def test_coupling_sheet_in_si(agree):
    """Its strength leaves out sin α, so only the two limits are compared."""
    keys = {
        "section": "800x1900",
        "span": 1800,
        "top": "4d20",
        "bottom": "4d20",
        "stirrups": "d16@100",
        "fc": 60,
    }
    keys |= {"actions": [{"case": "E", "V": 2300}]}
    members = coupling(None, **keys), coupling({"bars": "12d32", "inset": 300}, **keys)
    plain, diagonal = rccheck.check(project(*members, code="ACI 318-11", earthquake={"cases": "E"})).members
    agree("Vu that needs diagonals", only(plain, "diagonal-shear").capacity, 3885.4)
    check = next(each for each in diagonal.checks if each.rule == "diagonal-shear")
    agree("Vn,max", steps(diagonal, check)["Vn,max"], 9772.3)


TONNE = 9.80665
TAIWAN = {"seismic": "special", "fc": "280 kgf/cm2", "fy": "4200 kgf/cm2"}


def examined(*members):
    return rccheck.check(project(*(TAIWAN | each for each in members), earthquake={"cases": "E*"})).members


def layer(count, square_cm, depth):
    """Bars of the size that gives this area."""
    return {"bars": f"{count}d{20 * (square_cm / count / math.pi) ** 0.5:.2f}", "depth": depth}


@example(EXAMINATIONS, "2012, question 2, beam of a special frame", "318-19, SI", rel=0.02)
def test_examination_beam_of_2012(agree):
    """Mpr− is the solution's value with the compression bars. Its other values leave them out."""
    bars = {"top": layer(6, 30.42, 60), "bottom": layer(4, 15.48, 540)}
    beam = examined(yielding(7000, section="500x600", stirrups="d12@100", shear=6.1 * 3.5 * TONNE, **bars))[0]
    check = only(beam, "capacity-shear")
    agree("Mpr−", steps(beam, check)["Mpr-"] / TONNE, 77.9, rel=0.005)
    agree("Mpr+", steps(beam, check)["Mpr+"] / TONNE, 41.1)
    agree("Ve", check.demand / TONNE, 38.0)


@example(EXAMINATIONS, "2016, question 2, beam of a special frame", "318-19, SI", rel=0.02)
def test_examination_beam_of_2016(agree):
    """The solution leaves out the compression bars."""
    bars = {"top": layer(3, 19.41, 70), "bottom": layer(3, 11.61, 630)}
    beam = examined(yielding(7500, section="350x700", stirrups="d10@100", shear=3.4 * 3.75 * TONNE, **bars))[
        0
    ]
    check = only(beam, "capacity-shear")
    agree("Mpr−", steps(beam, check)["Mpr-"] / TONNE, 57.97)
    agree("Mpr+", steps(beam, check)["Mpr+"] / TONNE, 36.17)
    agree("Ve", check.demand / TONNE, 25.3)
    agree("s,max", only(beam, "hoop-spacing").capacity / 10, 13.3)
    agree("2h", only(beam, "hoop-length").demand / 10, 140)


def examined_frame(column, height, beam, ends, aside=0):
    post = {"kind": "column", "section": column, "bars": "12d22.2", "bracing": "braced", "length": 3000}
    post |= {
        "ties": {"size": "d12.7", "spacing": 100, "legs_x": 4, "legs_y": 4},
        "actions": loads(50 * TONNE),
    }
    stack = [post | {"start": [0, 0, z], "end": [0, 0, z + height]} for z in (0, height)]
    beams = [beam | {"kind": "beam", "start": [0, aside, height], "end": [x, aside, height]} for x in ends]
    return examined(*stack, *beams)


@example(EXAMINATIONS, "2012, questions 3 and 4, exterior column and joint", "318-19, SI")
def test_examination_column_and_joint_of_2012(agree):
    """The solution takes Vcol over the clear height, so Vu is not compared."""
    beam = {"section": "500x600", "top": layer(6, 30.42, 60), "bottom": layer(4, 15.48, 540)}
    column, *_, joint = examined_frame("600x600", 3600, beam, [7600])
    agree("lo", only(column, "hoop-length").demand / 10, 60)
    agree("s,max", only(column, "hoop-spacing").capacity / 10, 13.3)
    check = only(joint, "joint-shear")
    agree("T", steps(joint, check)["ΣT"] / TONNE, 159.7)
    agree("Aj", check.values["Aj"] / 100, 3600)


@example(EXAMINATIONS, "2003, question 3, joint with an eccentric beam", "318-19, SI")
def test_examination_joint_of_2003(agree):
    beam = {"section": "240x600", "top": layer(3, 11.48, 60), "bottom": layer(2, 5.74, 540)}
    check = only(examined_frame("500x400", 3500, beam, [7000, -7000], aside=130)[-1], "joint-shear")
    agree("Vu", check.demand / TONNE, 77.6)
    agree("Aj", check.values["Aj"] / 100, 960)


@example(EXAMINATIONS, "2005, question 3, corner joint", "318-19, SI")
def test_examination_joint_of_2005(agree):
    beam = {"section": "600x760", "top": layer(6, 30.42, 60), "bottom": layer(4, 15.48, 700)}
    agree("Vu", only(examined_frame("600x600", 3650, beam, [7000])[-1], "joint-shear").demand / TONNE, 131.5)
