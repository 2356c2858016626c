"""The inputs of a slab at a column."""

from rccheck.codes.aci318.slab_column.inputs import SlabColumnInputs
from rccheck.formula.inputs import Fact, Input
from rccheck.units import Dim


class PunchingInputs(SlabColumnInputs):
    """A slab at a column."""

    s_top = Input("s,top", Dim.LENGTH, "spacing of the top bars")
    s_bottom = Input("s,bot", Dim.LENGTH, "spacing of the bottom bars")
    s_first = Input(
        "s0", Dim.LENGTH, "distance from the column's face to the first line of shear reinforcement"
    )
    s_legs = Input("s,legs", Dim.LENGTH, "distance between the legs or studs of a line")
    Ab_top = Input("Ab,top", Dim.AREA, "area of one top bar")
    Ab_bottom = Input("Ab,bot", Dim.AREA, "area of one bottom bar")

    drift = Input("Δx/hsx", Dim.NONE, "design drift ratio")
    steel_reach = Input(
        "l,v", Dim.LENGTH, "distance from the column's face to the last line of shear reinforcement"
    )
    has_steel = Fact("", "there is no shear reinforcement")
    has_bottom = Fact()
