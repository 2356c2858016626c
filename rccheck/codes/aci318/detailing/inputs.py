"""The inputs of detailing and of bond."""

from rccheck.codes.aci318.inputs import MemberInputs
from rccheck.formula.inputs import Column, Fact, Input
from rccheck.units import Dim


class DetailingInputs(MemberInputs):
    """Cover, spacing, ties and spirals."""

    db = Input("db", Dim.LENGTH, "bar diameter")
    db_least = Input("db,min", Dim.LENGTH, "diameter of the smallest bar")
    cc = Input("cc", Dim.LENGTH, "clear cover of the bars")
    Dc = Input("Dc", Dim.LENGTH, "diameter of the core, to the outside of the spiral")
    bundle = Input("n,b", Dim.NONE, "bars in a bundle")

    sized = Fact("", "bar sizes are not given")
    triangular = Fact("the section is a triangle")
    bundled = Fact("the bars are bundled")


class BondInputs(DetailingInputs):
    """Development and laps."""

    clear = Input("s,clear", Dim.LENGTH, "clear distance between bars")
    l_given = Input("l,prov", Dim.LENGTH, "length available, as given")
    lap_clear = Input("s,clear", Dim.LENGTH, "clear distance from a lap to the next bar")
    d_tr = Input("d,tr", Dim.LENGTH, "diameter of the ties along the bars")
    s_tr = Input("s,tr", Dim.LENGTH, "spacing of the ties along the bars")
    side_cover = Input("c,side", Dim.LENGTH, "clear cover normal to the plane of the hook")
    face_cover = Input("c,face", Dim.LENGTH, "clear cover over the straight part of the hook")
    tail_cover = Input("c,tail", Dim.LENGTH, "clear cover behind the tail of the hook")
    Atr = Input("Atr", Dim.AREA, "area of the legs of one tie that cross the plane of splitting")
    Ath = Input("Ath", Dim.AREA, "area of all the legs that confine the hooks")
    Ahs = Input("Ahs", Dim.AREA, "area of the hooked bars")
    n_split = Input("n", Dim.NONE, "bars along the plane of splitting")
    steel_needed = Input("As,req/As", Dim.NONE, "required area over provided area, as given")
    spliced = Input("p,lap", Dim.NONE, "share of the reinforcement that is lapped at one place")
    tie_ratio = Input("ρ,ties", Dim.NONE, "area of the ties over h*s, the lesser of the two ways")

    straight = Fact()
    hook = Fact()
    lap = Fact()
    pulled = Fact()
    pushed = Fact()
    upright = Fact()
    as_compression = Fact()
    side_given = Fact()
    also_straight = Fact()
    column_gap = Fact()
    top_bar = Fact("it is a top bar", "it is not a top bar")
    epoxy = Fact("the bars are epoxy-coated", "the bars are uncoated")
    has_ties = Fact("", "no ties are counted")
    few_hook_ties = Fact("the ties do not run along the whole hook")
    least_ties = Fact(
        "at least the minimum stirrups or ties are provided",
        "less than the minimum stirrups or ties are provided",
    )
    in_spiral = Fact("the bars are in a spiral")
    hook_180 = Fact("the hook is of 180 degrees")
    integrity = Fact("they are integrity bars")
    in_core = Fact("the hook ends in a column's core", "the hook is not in a column's core")

    also_hooked = Column()
    as_tension = Column()
    at_top = Column()
    region = Column()
