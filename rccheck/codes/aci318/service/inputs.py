"""The inputs of service stresses and deflection."""

from rccheck.codes.aci318.inputs import MemberInputs
from rccheck.formula.inputs import Column, Fact, Input
from rccheck.units import Dim


class ServiceInputs(MemberInputs):
    """Service stresses and deflection."""

    yt = Input("yt", Dim.LENGTH, "distance from the gross centroid to the tension face")
    b_compression = Input("b", Dim.LENGTH, "width of the compression face")
    db_tension = Input("db", Dim.LENGTH, "diameter of the largest tension bar")
    y_far_bar = Input(
        "ys", Dim.LENGTH, "height of the extreme bar over the centroid; cracked section, solved"
    )
    y_top_ut = Input(
        "yc,ut",
        Dim.LENGTH,
        "height of the most compressed fibre over the centroid; uncracked section, solved",
    )
    y_top_cr = Input(
        "yc,cr", Dim.LENGTH, "height of the most compressed fibre over the centroid; cracked section, solved"
    )
    y_bottom_ut = Input(
        "yt,ut", Dim.LENGTH, "height of the opposite fibre over the centroid; uncracked section, solved"
    )
    y_bar_ut = Input(
        "ys,ut", Dim.LENGTH, "height of the most stressed bar over the centroid; uncracked section, solved"
    )
    y_bar_cr = Input(
        "ys,cr", Dim.LENGTH, "height of the most stressed bar over the centroid; cracked section, solved"
    )
    c_ut = Input("c,ut", Dim.LENGTH, "depth in compression; uncracked section, solved")
    c_cr = Input("c,cr", Dim.LENGTH, "depth in compression; cracked section, solved")
    As_compression = Input("As'", Dim.AREA, "area of the reinforcement at the other face")
    A_ut = Input("A,ut", Dim.AREA, "transformed area; uncracked section, solved")
    A_cr = Input("A,cr", Dim.AREA, "transformed area; cracked section, solved")
    Ig = Input("Ig", Dim.INERTIA, "second moment of the gross concrete")
    I_ut = Input("I,ut", Dim.INERTIA, "transformed second moment; uncracked section, solved")
    I_cr = Input("I,cr", Dim.INERTIA, "transformed second moment; cracked section, solved")
    Ps = Input("Ps", Dim.FORCE, "service axial force, positive in compression")
    Ms = Input("Ms", Dim.MOMENT, "service moment")
    M_ut = Input(
        "Mt,ut", Dim.MOMENT, "service moment about the transformed centroid; uncracked section, solved"
    )
    M_cr = Input(
        "Mt,cr", Dim.MOMENT, "service moment about the transformed centroid; cracked section, solved"
    )
    w_variable = Input("wL", Dim.LINE_LOAD, "service loads other than D")
    w_lasting = Input("w,perm", Dim.LINE_LOAD, "those of them that are taken as permanent")
    sustained = Input("ψ", Dim.NONE, "share of the variable loads that is sustained")
    span_over_deflection = Input("l/Δ", Dim.NONE, "minimum span over deflection, from the table")
    creep_ut = Input(
        "kc,ut", Dim.NONE, "2 where creep doubles that bar's stress, else 1; uncracked section, solved"
    )
    creep_cr = Input(
        "kc,cr", Dim.NONE, "2 where creep doubles that bar's stress, else 1; cracked section, solved"
    )

    determinate = Fact("the span is statically determinate", "the span is not given as determinate")
    bending_alone = Fact("there is no axial force", "the general case holds")
    attached = Fact("it carries partitions", "it carries no partitions")

    elastic_section = Column()
    level_axis = Column()
    y_bottom_cr = Column()
    loading_Mx = Column()
    loading_My = Column()
    loading_P = Column()
    loading_cap = Column()
    loading_creep = Column()
    loading_n = Column()
