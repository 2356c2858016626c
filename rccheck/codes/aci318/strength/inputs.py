"""The inputs of flexure, shear and torsion."""

from rccheck.codes.aci318.inputs import MemberInputs
from rccheck.formula.inputs import Column, Fact, Input
from rccheck.units import Dim


class FlexureInputs(MemberInputs):
    """Flanges, and the minimum reinforcement and depth for flexure."""

    bf_given = Input("bf,given", Dim.LENGTH, "flange width as given")
    b_tension = Input("bt", Dim.LENGTH, "maximum width from the tension face to its reinforcement")
    beam_spacing = Input("sb", Dim.LENGTH, "spacing of the beams, centre to centre")
    d_compression = Input("d'", Dim.LENGTH, "depth of the outermost compression bars")
    arm = Input("ys", Dim.LENGTH, "distance from the gross centroid to the tension reinforcement")
    C_needed = Input("Cc,req", Dim.FORCE, "force of the block that resists the factored actions, solved")
    sides = Input("n,f", Dim.NONE, "overhangs of the flange")
    span_over_depth = Input("l/h", Dim.NONE, "maximum span over depth, from the table")

    flange_in_tension = Fact("a flange is in tension", "no flange is in tension")
    has_bf = Fact("bf is given", "bf is not given")
    has_spacing = Fact("the beams' spacing is given", "no spacing is given")
    has_compression_bars = Fact()


class ShearInputs(MemberInputs):
    """One-way shear."""

    s_bent = Input("s,bent", Dim.LENGTH, "spacing of the groups of bent bars")
    As = Input("As", Dim.AREA, "area of the tension reinforcement")
    A_bent = Input("Av,bent", Dim.AREA, "area of one group of bent bars")
    alpha = Input("α", Dim.ANGLE, "angle of the stirrups to the axis")
    alpha_bent = Input("α,bent", Dim.ANGLE, "angle of the bent bars to the axis")
    legs = Input("n,legs", Dim.NONE, "legs of the stirrups or ties")

    bent_group = Fact("there is one group of bent bars")
    bent_series = Fact("there is a series of bent bars")

    section = Column()


class TorsionInputs(ShearInputs, FlexureInputs):
    """Torsion."""

    pcp = Input("pcp", Dim.LENGTH, "outer perimeter")
    Acp = Input("Acp", Dim.AREA, "area of the concrete, without flanges or holes")
    hoop_width = Input("x1", Dim.LENGTH, "width of the closed stirrup, on its centreline")
    hoop_height = Input("y1", Dim.LENGTH, "height of the closed stirrup, on its centreline")
    hoop_area = Input("Aoh", Dim.AREA, "area within the closed stirrup's centreline")
    hoop_perimeter = Input("ph", Dim.LENGTH, "length of the closed stirrup's centreline")
    hoop_wall = Input("t", Dim.LENGTH, "thinnest wall of the hollow section")
    hoop_to_void = Input("t,in", Dim.LENGTH, "from the stirrup's centreline to the wall's inner face")
    A_enclosed = Input("Acp", Dim.AREA, "area within the outer perimeter, without flanges")
    A_sides = Input("As,sides", Dim.AREA, "area of the skin bars on both faces")
    side_share = Input("k,sides", Dim.NONE, "share of the stirrup's length that runs up the sides")
    cage_gap = Input("s,bars", Dim.LENGTH, "widest spacing of the bars around the stirrup")
    cage_db = Input("db,min", Dim.LENGTH, "diameter of the smallest bar at the stirrup")

    compatibility = Fact("torsion: compatibility", "the torsion is needed for equilibrium")
    has_hoop = Fact()
    hollow = Fact("the section is hollow", "the section is solid")
    stretched = Fact("bending puts this face in tension", "bending does not put this face in tension")


class InteractionInputs(MemberInputs):
    """A point of the strength surface."""

    Pn = Input("Pn", Dim.FORCE, "nominal axial strength on the load's ray, solved")
    Mnx = Input("Mnx", Dim.MOMENT, "nominal moment about x on the load's ray, solved")
    Mny = Input("Mny", Dim.MOMENT, "nominal moment about y on the load's ray, solved")

    unmagnified = Fact()
