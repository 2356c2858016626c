"""The inputs of beams, joists and slabs."""

from rccheck.codes.aci318.detailing.inputs import BondInputs
from rccheck.codes.aci318.service.inputs import ServiceInputs
from rccheck.codes.aci318.strength.inputs import InteractionInputs, TorsionInputs
from rccheck.formula.inputs import Column, Fact, Input
from rccheck.units import Dim


class SpanInputs(TorsionInputs, InteractionInputs, BondInputs, ServiceInputs):
    """Beams, joists and slabs."""

    y_limit = Input("yc,tc", Dim.LENGTH, "depth of the centroid of the concrete within β1 times c,tc")
    A_limit = Input("Ac,tc", Dim.AREA, "area of the concrete within β1 times c,tc")
    A_outside = Input("As,out", Dim.AREA, "area of the top bars that lie outside the effective flange width")
    As_across = Input("As,dist", Dim.AREA, "area of the distribution reinforcement")
    Mn = Input("Mn", Dim.MOMENT, "nominal moment strength, solved by strain compatibility")
    reverse_strength = Input("φMn,rev", Dim.MOMENT, "design strength for a moment of the other sign, solved")
    bare_strength = Input("φMn,0", Dim.MOMENT, "design strength without the compression bars, solved")
    bare_strain = Input("εt,0", Dim.NONE, "strain without the compression bars, solved")
    short_span = Input("la", Dim.LENGTH, "short clear span")
    long_span = Input("lb", Dim.LENGTH, "long clear span")
    longer_span = Input("ln,long", Dim.LENGTH, "the longer of two adjacent clear spans")
    shorter_span = Input("ln,short", Dim.LENGTH, "the shorter of the two")
    edge_case = Input("case", Dim.NONE, "the tables' case, by the continuous edges")
    As_face = Input("As,face", Dim.AREA, "area of the reinforcement at this face")
    As_caged = Input("As,web", Dim.AREA, "area of that reinforcement which lies within the stirrup")
    cage_fewest = Input(
        "n", Dim.NONE, "bars in the outer layer of the top or the bottom, whichever has fewer"
    )
    d_lateral = Input("d,x", Dim.LENGTH, "depth of the bars from the side face")
    As_lateral = Input("As,x", Dim.AREA, "area of the bars in the far third of the width")
    Ag_web = Input("Ag", Dim.AREA, "gross area of the web")
    lever = Input("z", Dim.LENGTH, "distance between the chords, which lie at the bars or within the nodes")
    node_depth = Input(
        "wt",
        Dim.LENGTH,
        "depth of the node: twice the distance from the face to the bars, or more in a spandrel",
    )
    As_bottom = Input("As,bottom", Dim.AREA, "area of the bottom bars, in the zone that has the least")
    As_top = Input("As,top", Dim.AREA, "area of the top bars, in the zone that has the least")
    stirrups_per_length = Input(
        "Av/s", Dim.AREA_PER_LENGTH, "vertical stirrups, in the zone that has the least"
    )
    panels = Input("n", Dim.NONE, "panels of the truss, so that each strut is at 25° or more")
    cot_theta = Input("kθ", Dim.NONE, "cot θ of the parallel struts, chosen for the least ratio")
    diagonal_shear = Input("Vd", Dim.FORCE, "shear of the diagonal strut, chosen for the least ratio")
    greatest_shear = Input("V,max", Dim.FORCE, "maximum shear in this case")
    torsion_stirrups = Input("2At/s", Dim.AREA_PER_LENGTH, "stirrups that torsion requires")
    torsion_bars = Input("Al,face", Dim.AREA, "bars of this face that torsion requires, after the skin bars")
    shear_change = Input("ΔV", Dim.FORCE, "change of the shear between the ends, in this case")
    Ab_skin = Input("Ab,h", Dim.AREA, "area of one skin bar")
    s_skin = Input("s2", Dim.LENGTH, "spacing of the skin bars")

    bends_both_ways = Fact()
    has_truss = Fact()
    leaning_stirrups = Fact()
    only_envelopes = Fact()
    has_support = Fact("the support is given", "no support is given")
    has_bars = Fact()
    never_bent = Fact()
    from_station = Fact()
    between_layers = Fact()
    served = Fact("a service moment gives the bars' stress", "no service moment is given")
    has_sideways_load = Fact("loads has wind or earthquake", "there are only gravity loads")
    beyond_loads = Fact("other actions exceed those of loads", "loads govern")
    lifted = Fact("a combination lifts it", "no combination lifts it")
    has_neighbours = Fact("the adjacent spans are given", "an adjacent span is not given")
    one_way = Fact("the panel spans one way", "the panel spans two ways")
    polygonal = Fact("a polygon", "not a polygon")
    flange_in_compression = Fact("the flange is in compression", "no flange is in compression")

    bars_to_hold_both = Column()
    bundled_both = Column()
    db_both = Column()
    db_least_both = Column()
    face = Column()
    sized_both = Column()
    top_to_centroid = Column()
