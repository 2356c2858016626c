"""The inputs of punching and of footings, as in `symbols`. Only their rows read these tables."""

from rccheck.codes.aci318 import symbols
from rccheck.formula.inputs import Symbol, symbols_of
from rccheck.units import Dim

_BY_DIM: dict[Dim, dict[str, tuple[str, str]]] = {
    Dim.LENGTH: {
        "d": ("d", "effective depth, the mean of both directions"),
        "d_top": ("d,top", "effective depth of the top bars"),
        "d_bottom": ("d,bot", "effective depth of the bottom bars"),
        "s_top": ("s,top", "spacing of the top bars"),
        "s_bottom": ("s,bot", "spacing of the bottom bars"),
        "l_dowels": ("l,prov", "depth from the top of the footing to its bottom bars"),
        "column_b": ("Dc", "diameter of the column"),
        "cx": ("cx", "side of the column along x, or of the square of its area"),
        "cy": ("cy", "side of the column along y, or of the square of its area"),
        "bo": ("bo", "length of the critical section"),
        "bx": ("bx", "extent of the critical section along x"),
        "by": ("by", "extent of the critical section along y"),
        "xg": ("xg", "centroid of the critical section, from the column's centre"),
        "yg": ("yg", "centroid of the critical section, from the column's centre"),
        "x_given": ("xM", "point that the moments are given about, from the column's centre"),
        "y_given": ("yM", "point that the moments are given about, from the column's centre"),
        "xp": ("xp", "most stressed point of the critical section, from the column's centre"),
        "yp": ("yp", "most stressed point of the critical section, from the column's centre"),
        "s": ("s", "spacing of the lines of shear steel"),
        "s_first": ("s0", "distance from the column's face to the first line of shear steel"),
        "s_legs": ("s,legs", "distance between the legs or studs of a line"),
        "ds": ("ds", "diameter of the stirrups or studs"),
        "c_across": ("c2", "side of the column across the bars"),
        "beside_1": ("e1", "distance from one side of the column to the slab's edge"),
        "beside_2": ("e2", "distance from the other side of the column to the slab's edge"),
        "Lx": ("Lx", "side of the footing along x"),
        "Ly": ("Ly", "side of the footing along y"),
        "ex": ("xc", "offset of the column from the footing's centre"),
        "ey": ("yc", "offset of the column from the footing's centre"),
        "x_inside": ("xi", "centre of the area inside the critical section, from the column's centre"),
        "y_inside": ("yi", "centre of the area inside the critical section, from the column's centre"),
        "reach": ("l", "distance from the footing's edge to the section"),
        "h_lost": ("Δh", "thickness not counted in plain concrete that is cast against the ground"),
    },
    Dim.AREA: {
        "Ab": ("Ab", "area of one leg or stud"),
        "Ab_top": ("Ab,top", "area of one top bar"),
        "Ab_bottom": ("Ab,bot", "area of one bottom bar"),
        "As_middle": ("As,slab", "area of the bottom bars within bslab"),
        "As_top": ("As,top", "area of the top bars"),
        "As_band": ("As,band", "area of the short bars in the central band"),
        "A1": ("A1", "area of the column"),
        "A_dowels": ("As,dowels", "area of the dowels"),
        "A_contact": ("A,contact", "area of the base that bears on the soil, solved"),
    },
    Dim.INERTIA: {name: (name, "of the critical section") for name in ("Jx", "Jy", "Jxy")},
    Dim.STRESS: {
        "fc_column": ("f'c,col", "concrete strength of the column"),
        "fc_joint": ("f'c,j", "the lesser of the column's strength, and the footing's times √(A2/A1)"),
    },
    Dim.PRESSURE: {
        "q_self": ("w,self", "weight of the footing on a unit of area"),
        "q_fill": ("w,fill", "surcharge on the footing"),
        "q_allowed": ("qa", "allowable soil pressure, as given"),
        "q_peak": ("q,peak", "greatest pressure under the lifted base, solved"),
    },
    Dim.FORCE: {
        "V": ("Vu", "factored shear that the slab puts on the column"),
        "F_soil": ("Fs", "force of the soil on this part of the lifted base, solved"),
    },
    Dim.MOMENT: {
        "M_soil": ("Ms", "moment of the soil under the lifted base about the section, solved"),
        "Mx_soil": ("Msx", "moment about the column's centre of the soil inside the section, solved"),
        "My_soil": ("Msy", "moment about the column's centre of the soil inside the section, solved"),
    },
    Dim.NONE: {
        "alpha_s": ("αs", "40, 30 or 20 for a critical section with four, three or two sides"),
        "legs": ("n,legs", "legs or studs that count in one line round the column"),
        "spread": ("k,A2", "scale of the largest area like the column that the footing holds"),
        "kw": ("kw", "load factor of the footing's weight and surcharge"),
        "toward": ("side", "1 on the positive side of the column, and -1 on the negative"),
        "least_contact": ("share,min", "least share of the base that must bear"),
        "friction": ("μ", "allowable coefficient of friction, as given"),
    },
}
_FACTS = {
    "skew": ("the section has no axis of symmetry along x or y", ""),
    "about_section": ("moments are given about the critical section", "moments are given about the column"),
    "studs": ("the shear steel is studs", "the shear steel is stirrups"),
    "has_steel": ("", "there is no shear steel"),
    "lifted": ("part of the base lifts", "the whole base bears"),
    "hook": ("the bars are hooked", "the bars are straight"),
    "circular": ("the column is round", ""),
    "has_top": ("", "there are no top bars"),
    **dict.fromkeys(
        ("has_band", "has_dowels", "has_section", "has_bottom", "short_way", "toppled", "limits_stress"),
        ("", ""),
    ),
}

SYMBOLS = symbols.SYMBOLS | symbols_of(_BY_DIM, _FACTS)
IN_SERVICE = SYMBOLS | {
    "P": Symbol("P", Dim.FORCE, "service force of the column, positive in compression"),
    **{f"V{axis}": Symbol(f"V{axis}", Dim.FORCE, f"service shear along {axis}") for axis in "xy"},
    **{f"M{axis}": Symbol(f"M{axis}", Dim.MOMENT, f"service moment about {axis}") for axis in "xy"},
}
