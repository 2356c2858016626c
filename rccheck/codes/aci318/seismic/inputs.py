"""The inputs of the seismic rules."""

from rccheck.codes.aci318.strength.inputs import ShearInputs
from rccheck.formula.inputs import Fact, Input
from rccheck.units import Dim


class SeismicInputs(ShearInputs):
    """Beams, columns, joints and walls. A moment that is solved comes from strain compatibility."""

    ln = Input("ln", Dim.LENGTH, "clear span, or clear height")
    P_least = Input("Pu,min", Dim.FORCE, "minimum axial force of the cases with an earthquake")
    P_most = Input("Pu,max", Dim.FORCE, "maximum axial force of the cases with an earthquake")
    V_analysis = Input("Vu", Dim.FORCE, "maximum shear of the cases with an earthquake")
    V_sway = Input("VE", Dim.FORCE, "the earthquake's part of that shear")
    V_gravity = Input(
        "Vg", Dim.FORCE, "gravity shear at a face, by statics from the cases with an earthquake"
    )
    V_certain = Input("Vg,min", Dim.FORCE, "the part of it that statics shows to be from gravity")
    from_face = Input("x", Dim.LENGTH, "distance of this zone from the face")
    M_critical = Input(
        "Mu,min", Dim.MOMENT, "minimum moment of the cases that have at least 40 % of the maximum shear"
    )
    lap_length = Input("lst", Dim.LENGTH, "length of the lap")
    V_here = Input("Vg,x", Dim.FORCE, "gravity shear at the start of this zone")
    M_hogging = Input(
        "Mpr-", Dim.MOMENT, "hogging strength at one face, solved at 1.25fy; at fy in an intermediate frame"
    )
    M_sagging = Input("Mpr+", Dim.MOMENT, "sagging strength at the other face, solved in the same way")
    M_own = Input(
        "Mpr",
        Dim.MOMENT,
        "greatest strength over the axial forces, solved at 1.25fy; at fy in a frame that is not special",
    )
    M_nominal = Input("Mn", Dim.MOMENT, "greatest nominal strength over the axial forces, solved")
    M_top = Input("Mb,top", Dim.MOMENT, "the column's share of the beams' Mpr at its top")
    M_bottom = Input("Mb,bottom", Dim.MOMENT, "the same at its bottom, or its own Mpr if no beam is there")
    M_greater = Input("Mn,max", Dim.MOMENT, "the greater nominal strength at a face, solved")
    M_lesser = Input("Mn", Dim.MOMENT, "nominal strength of this zone and sign, solved")
    moment_share = Input("k", Dim.NONE, "share that the code requires")
    omega0 = Input("Ω0", Dim.NONE, "overstrength factor")
    db_small = Input("db", Dim.LENGTH, "diameter of the smallest longitudinal bar")
    db_large = Input("db", Dim.LENGTH, "diameter of the largest longitudinal bar")
    bars_here = Input("n", Dim.NONE, "number of bars")
    bars_held = Input("nl", Dim.NONE, "bars that a hoop or a cross-tie holds")
    close_length = Input("l,hoops", Dim.LENGTH, "length that has the close hoops, or that may have a lap")
    long_side = Input("c,max", Dim.LENGTH, "maximum dimension of the section")
    core = Input("bc", Dim.LENGTH, "width of the core across the legs, to the outside of the hoops")
    core_area = Input("Ach", Dim.AREA, "area of the core")
    hx = Input("hx", Dim.LENGTH, "maximum distance between bars that are held")
    bond_cover = Input(
        "cb", Dim.LENGTH, "distance from the centre of a bar to the face, or half of the bars' spacing"
    )
    beams_M = Input(
        "ΣMb",
        Dim.MOMENT,
        "sum of the beams' strengths in one sense, solved at 1.25fy; at fy in a frame that is not special",
    )
    beams_Mn = Input("ΣMnb", Dim.MOMENT, "sum of the beams' nominal strengths in one sense, solved")
    bar_force = Input(
        "ΣT",
        Dim.FORCE,
        "force of the top bars of one side and the bottom bars of the other, at the same stress",
    )
    M_below = Input(
        "Mnc,below", Dim.MOMENT, "least nominal strength of the column below over its axial forces, solved"
    )
    M_above = Input("Mnc,above", Dim.MOMENT, "the same for the column above")
    M_transferred = Input(
        "ΣMuc", Dim.MOMENT, "sum of the columns' maximum factored moments, at the middle of the joint"
    )
    storey_height = Input("H", Dim.LENGTH, "mean height of the two storeys")
    joint_depth = Input("hc", Dim.LENGTH, "depth of the column along the beams")
    joint_width = Input("bj", Dim.LENGTH, "effective width of the joint")
    column_width = Input("c2", Dim.LENGTH, "width of the column across the beams")
    gamma = Input(
        "γ", Dim.NONE, "factor from the table, by the members that continue through the joint and confine it"
    )
    overhang = Input("e", Dim.LENGTH, "width of the beam beyond one side of the column")
    shallowest = Input("h,min", Dim.LENGTH, "depth of the shallowest beam")
    wall_length = Input("lw", Dim.LENGTH, "length of the wall")
    plan_length = Input("lw", Dim.LENGTH, "length of the whole wall in this direction")
    wall_height = Input("hw", Dim.LENGTH, "height of the wall")
    building_height = Input("hn", Dim.LENGTH, "structural height of the building")
    wall_storeys = Input("ns", Dim.NONE, "storeys above the critical section")
    drift_top = Input("δu", Dim.LENGTH, "design displacement at the top")
    rho_l = Input("ρl", Dim.NONE, "ratio of the vertical bars of the web")
    rho_t = Input("ρt", Dim.NONE, "ratio of the horizontal bars")
    rho_end = Input("ρ,end", Dim.NONE, "ratio of the bars at the end of the wall")
    rho_zone = Input("ρ,0.15lw", Dim.NONE, "ratio of the bars within 0.15lw of the end")
    web_curtains = Input("n", Dim.NONE, "curtains")
    s_web = Input("s,h", Dim.LENGTH, "spacing of the horizontal bars")
    end_stress = Input(
        "σ", Dim.STRESS, "maximum compressive stress on the gross section, in the cases with an earthquake"
    )
    V_design = Input("Ve", Dim.FORCE, "maximum design shear")
    core_across = Input("bc,t", Dim.LENGTH, "thickness of the core, to the outside of the hoops")
    diagonal_area = Input("Avd", Dim.AREA, "area of one group of diagonal bars")
    diagonal_inset = Input(
        "y", Dim.LENGTH, "distance from the face to the centroid of that group, at the wall"
    )
    chord_moment = Input("As·z", Dim.MOMENT, "the weaker face's bars at fy, times their lever arm")
    cross_legs = Input("n,h", Dim.NONE, "horizontal legs of one set of hoops")
    special = Fact("the rules of a special system apply", "the system is not special")
    outside = Fact("the member is outside the system", "")
    intermediate = Fact("the frame is intermediate", "")
    in_hinge = Fact("this is a hinge zone", "this is outside the hinge zones")
    by_statics = Fact()
    has_beams = Fact("the beams are known", "no beams are known")
    has_above = Fact("a column stands above", "no column stands above")
    bars_pass = Fact()
    bundled = Fact("the bars are bundled")
    surrounded = Fact("beams cover all four faces", "beams do not cover all four faces")
    in_wall_system = Fact("it is a wall or a coupling beam", "it is a member of a frame")
    edge_gap = Input("x,leg", Dim.LENGTH, "distance from the compressed edge of the plan to this leg")
    half_leg = Input("l,half", Dim.LENGTH, "length from each end at which the hoops of a leg meet")
    is_leg = Fact()
    is_flange = Fact("the leg lies along the compressed edge", "")
    is_pier = Fact("it is a wall pier", "it is not a wall pier")
    by_displacement = Fact("the displacement method applies", "the stress method applies")
