"""The inputs of walls."""

from rccheck.codes.aci318.column.inputs import ColumnInputs
from rccheck.formula.inputs import Column, Fact, Input
from rccheck.units import Dim


class WallInputs(ColumnInputs):
    """Walls, whose cut in plan is checked as a column's section."""

    thickness = Input("h", Dim.LENGTH, "thickness of the wall")
    lw = Input("lw", Dim.LENGTH, "length of the wall")
    line_length = Input("lw,all", Dim.LENGTH, "length of the wall, with the legs that continue it")
    hw = Input("hw", Dim.LENGTH, "height of the whole wall")
    wall_lc = Input("lc", Dim.LENGTH, "height between lateral supports")
    db_vertical = Input("db,l", Dim.LENGTH, "diameter of the distributed vertical bars")
    db_horizontal = Input("db,t", Dim.LENGTH, "diameter of the horizontal bars")
    s_vertical = Input("s,l", Dim.LENGTH, "spacing of the distributed vertical bars")
    s_horizontal = Input("s,t", Dim.LENGTH, "spacing of the horizontal bars")
    Ab_vertical = Input("Ab,l", Dim.AREA, "area of one distributed vertical bar")
    Ab_horizontal = Input("Ab,t", Dim.AREA, "area of one horizontal bar")
    A_untied = Input("Ast,free", Dim.AREA, "area of the vertical bars that no ties enclose")
    A_distributed = Input(
        "Ast,dist", Dim.AREA, "area of the distributed vertical bars that have no cross-ties"
    )
    wall_k = Input("k", Dim.NONE, "effective length factor")
    curtains = Input("n,c", Dim.NONE, "curtains of bars")
    tie_every = Input("n,tied", Dim.NONE, "every how many pairs of vertical bars a cross-tie stands")
    radius = Input("r", Dim.LENGTH, "radius of gyration of the whole plan")
    P_given = Input("Pu,0", Dim.FORCE, "factored axial force as given, positive in compression")

    needs_compression_bars = Fact()
    exposure_given = Fact()
    basement = Fact("it is a basement wall of one storey")
    wall_second_order = Fact()
    braced_in_plane = Fact("the storey is braced")
    weak_axis_only = Fact()
    P_magnified = Column()
    magnified_x = Column()
    magnified_y = Column()
    by_capacity = Fact()
    has_in_plane = Fact()
    has_out_of_plane = Fact()
