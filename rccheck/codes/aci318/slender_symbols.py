"""The inputs of slenderness, as in `symbols`. A column's name ends in the axis that it bends about."""

from rccheck.formula.inputs import Symbol, symbols_of
from rccheck.units import Dim

_BY_AXIS = {
    "lu": ("lu,#", Dim.LENGTH, "unsupported length, for bending about #"),
    "k": ("k#", Dim.NONE, "effective length factor"),
    "k_braced": ("k#,ns", Dim.NONE, "effective length factor with no sway"),
    "depth": ("h#", Dim.LENGTH, "depth of the section, for bending about #"),
    "Ig": ("Ig,#", Dim.INERTIA, "second moment of the gross concrete about #, or its least if that is skew"),
    "Ise": ("Ise,#", Dim.INERTIA, "second moment of the bars about #"),
    "Q": ("Q#", Dim.NONE, "stability index of the storey"),
    "sum_Pu": ("ΣPu,#", Dim.FORCE, "factored load on the storey"),
    "sum_Pc": ("ΣPc,#", Dim.FORCE, "critical load of the storey"),
    "first": ("M#", Dim.MOMENT, "factored moment about # at this station, as given"),
    "first_sway": ("M#,s", Dim.MOMENT, "the part of it from sidesway"),
    "near": ("M#,a", Dim.MOMENT, "factored moment about # at one end, as given"),
    "near_sway": ("M#,a,s", Dim.MOMENT, "the part of it from sidesway"),
    "far": ("M#,b", Dim.MOMENT, "the same at the other end; of one sign with it in single curvature"),
    "far_sway": ("M#,b,s", Dim.MOMENT, "the part of it from sidesway"),
    "peak": ("M#,max", Dim.MOMENT, "greatest moment about # in this case, as given"),
    "least_sign": ("sign", Dim.NONE, "the way that the least moment is applied"),
}
_FACTS_BY_AXIS = {
    "sway": ("the column sways", "the column is braced"),
    "linear": ("the end moments are known", "the end moments are not known, or a load acts between them"),
    "loaded": ("", ""),
    "parted": ("", ""),
    "stray": ("", ""),
    "all_short": ("", ""),
    "least": ("the least moment about # is tried", ""),
}
_FACTS = {
    "rectangular": ("the section is a rectangle", ""),
    "skew": ("", ""),
    "gross_stiffness": ("stiffness: gross", ""),
    "bar_stiffness": ("stiffness: with-bars", ""),
    "first_order": ("", "the analysis includes sway"),
    "second_order": ("the moments are second-order", ""),
    "along": ("the section lies between the ends", "the section is at the action's station"),
    "unmagnified": ("", ""),
}
SYMBOLS = {
    "P_sustained": Symbol("Pu,sus", Dim.FORCE, "the part of the factored axial force that lasts"),
    "beta_given": Symbol("βdns,given", Dim.NONE, "sustained share of the axial force, as given"),
    **symbols_of({}, _FACTS),
    **{
        f"{name}_{axis}": Symbol(text.replace("#", axis), dim, meaning.replace("#", axis))
        for axis in "xy"
        for name, (text, dim, meaning) in (
            _BY_AXIS | {name: (true, Dim.NONE, false) for name, (true, false) in _FACTS_BY_AXIS.items()}
        ).items()
    },
}
