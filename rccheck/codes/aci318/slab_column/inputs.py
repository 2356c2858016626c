"""The inputs of two-way shear."""

from rccheck.codes.aci318.detailing.inputs import BondInputs
from rccheck.codes.aci318.strength.inputs import ShearInputs
from rccheck.formula.inputs import Fact, Input
from rccheck.units import Dim


class SlabColumnInputs(ShearInputs, BondInputs):
    """A critical section around a column, and the bars there."""

    d = Input("d", Dim.LENGTH, "effective depth, the mean of both directions")
    ds = Input("ds", Dim.LENGTH, "diameter of the stirrups or studs")
    s = Input("s", Dim.LENGTH, "spacing of the lines of shear reinforcement")
    Ab = Input("Ab", Dim.AREA, "area of one leg or stud")
    V = Input("Vu", Dim.FORCE, "factored shear that the slab puts on the column")
    legs = Input("n,legs", Dim.NONE, "legs or studs that count in one line around the column")
    d_top = Input("d,top", Dim.LENGTH, "effective depth of the top bars")
    d_bottom = Input("d,bot", Dim.LENGTH, "effective depth of the bottom bars")
    cx = Input("cx", Dim.LENGTH, "side of the column along x, or of the square of its area")
    cy = Input("cy", Dim.LENGTH, "side of the column along y, or of the square of its area")
    bo = Input("bo", Dim.LENGTH, "length of the critical section")
    bx = Input("bx", Dim.LENGTH, "extent of the critical section along x")
    by = Input("by", Dim.LENGTH, "extent of the critical section along y")
    xg = Input("xg", Dim.LENGTH, "centroid of the critical section, from the column's centre")
    yg = Input("yg", Dim.LENGTH, "centroid of the critical section, from the column's centre")
    x_given = Input("xM", Dim.LENGTH, "point that the moments are given about, from the column's centre")
    y_given = Input("yM", Dim.LENGTH, "point that the moments are given about, from the column's centre")
    xp = Input("xp", Dim.LENGTH, "most stressed point of the critical section, from the column's centre")
    yp = Input("yp", Dim.LENGTH, "most stressed point of the critical section, from the column's centre")
    c_across = Input("c2", Dim.LENGTH, "side of the column across the bars")
    beside_1 = Input("e1", Dim.LENGTH, "distance from one side of the column to the slab's edge")
    beside_2 = Input("e2", Dim.LENGTH, "distance from the other side of the column to the slab's edge")
    x_inside = Input(
        "xi", Dim.LENGTH, "centre of the area inside the critical section, from the column's centre"
    )
    y_inside = Input(
        "yi", Dim.LENGTH, "centre of the area inside the critical section, from the column's centre"
    )
    Jx = Input("Jx", Dim.INERTIA, "of the critical section")
    Jy = Input("Jy", Dim.INERTIA, "of the critical section")
    Jxy = Input("Jxy", Dim.INERTIA, "of the critical section")
    alpha_s = Input("αs", Dim.NONE, "by the sides of the critical section: four, three or two")
    toward = Input("side", Dim.NONE, "sign of the side of the column")

    skew = Fact("the section has no axis of symmetry along x or y")
    about_section = Fact("moments are given about the critical section", "moments are given about the column")
    studs = Fact("the shear reinforcement is studs", "the shear reinforcement is stirrups")
    has_top = Fact("", "there are no top bars")
    has_section = Fact()
