"""The inputs of footings."""

from rccheck.codes.aci318.slab_column.inputs import SlabColumnInputs
from rccheck.codes.aci318.strength.inputs import FlexureInputs, InteractionInputs
from rccheck.formula.inputs import Column, Fact, Input
from rccheck.units import Dim


class FootingInputs(SlabColumnInputs, InteractionInputs, FlexureInputs):
    """Footings."""

    l_dowels = Input("l,prov", Dim.LENGTH, "depth from the top of the footing to its bottom bars")
    column_b = Input("Dc", Dim.LENGTH, "diameter of the column")
    Lx = Input("Lx", Dim.LENGTH, "side of the footing along x")
    Ly = Input("Ly", Dim.LENGTH, "side of the footing along y")
    ex = Input("xc", Dim.LENGTH, "offset of the column from the footing's centre")
    ey = Input("yc", Dim.LENGTH, "offset of the column from the footing's centre")
    reach = Input("l", Dim.LENGTH, "distance from the footing's edge to the section")
    h_lost = Input(
        "Δh", Dim.LENGTH, "thickness not counted in plain concrete that is cast against the ground"
    )
    As_middle = Input("As,slab", Dim.AREA, "area of the bottom bars within bslab")
    As_top = Input("As,top", Dim.AREA, "area of the top bars")
    As_band = Input("As,band", Dim.AREA, "area of the short bars in the central band")
    A1 = Input("A1", Dim.AREA, "area of the column")
    A_dowels = Input("As,dowels", Dim.AREA, "area of the dowels")
    A_contact = Input("A,contact", Dim.AREA, "area of the base that bears on the soil, solved")
    fc_column = Input("f'c,col", Dim.STRESS, "concrete strength of the column")
    fc_joint = Input(
        "f'c,j", Dim.STRESS, "the lesser of the column's strength, and the footing's times √(A2/A1)"
    )
    q_self = Input("w,self", Dim.PRESSURE, "weight of the footing on a unit of area")
    q_fill = Input("w,fill", Dim.PRESSURE, "surcharge on the footing")
    q_allowed = Input("qa", Dim.PRESSURE, "allowable soil pressure, as given")
    q_peak = Input("q,peak", Dim.PRESSURE, "maximum pressure under the lifted base, solved")
    F_soil = Input("Fs", Dim.FORCE, "force of the soil on this part of the lifted base, solved")
    M_soil = Input("Ms", Dim.MOMENT, "moment of the soil under the lifted base about the section, solved")
    Mx_soil = Input(
        "Msx", Dim.MOMENT, "moment about the column's centre of the soil inside the section, solved"
    )
    My_soil = Input(
        "Msy", Dim.MOMENT, "moment about the column's centre of the soil inside the section, solved"
    )
    spread = Input("k,A2", Dim.NONE, "scale of the largest area like the column that the footing holds")
    kw = Input("kw", Dim.NONE, "load factor of the footing's weight and surcharge")
    least_contact = Input("share,min", Dim.NONE, "minimum share of the base that must bear")
    friction = Input("μ", Dim.NONE, "allowable coefficient of friction, as given")

    circular = Fact("the column is round")
    lifted = Fact("part of the base lifts", "the whole base bears")
    hook = Fact("the bars are hooked", "the bars are straight")
    has_band = Fact()
    roughened = Fact("the joint is roughened", "the joint is smooth")
    under_wall = Fact()
    has_dowels = Fact()
    short_way = Fact()
    toppled = Fact()

    fc_footing = Column()
    q0 = Column()
    qx = Column()
    qy = Column()


class FootingServiceInputs(FootingInputs):
    """A footing under its service actions."""

    P = Input("P", Dim.FORCE, "service force of the column, positive in compression")
    Vx = Input("Vx", Dim.FORCE, "service shear along x")
    Vy = Input("Vy", Dim.FORCE, "service shear along y")
    Mx = Input("Mx", Dim.MOMENT, "service moment about x")
    My = Input("My", Dim.MOMENT, "service moment about y")
