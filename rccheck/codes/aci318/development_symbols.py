"""The inputs of development lengths, laps and bundles, as in `symbols`."""

from rccheck.units import Dim

BY_DIM: dict[Dim, dict[str, tuple[str, str]]] = {
    Dim.LENGTH: {
        "l_given": ("l,prov", "length available, as given"),
        "lap_clear": ("s,clear", "clear distance from a lap to the next bar"),
        "d_tr": ("d,tr", "diameter of the ties along the bars"),
        "s_tr": ("s,tr", "spacing of the ties along the bars"),
        "side_cover": ("c,side", "clear cover normal to the plane of the hook"),
        "face_cover": ("c,face", "clear cover over the straight part of the hook"),
        "tail_cover": ("c,tail", "clear cover behind the tail of the hook"),
    },
    Dim.AREA: {
        "Atr": ("Atr", "area of the legs of one tie that cross the plane of splitting"),
        "Ath": ("Ath", "area of all the legs that confine the hooks"),
        "Ahs": ("Ahs", "area of the hooked bars"),
    },
    Dim.NONE: {
        "bundle": ("n,b", "bars in a bundle"),
        "n_split": ("n", "bars along the plane of splitting"),
        "steel_needed": ("As,req/As", "share of the steel that is needed, as given"),
        "spliced": ("p,lap", "share of the steel that is lapped at one place"),
        "tie_ratio": ("ρ,ties", "area of the ties over h*s, the lesser of the two ways"),
    },
}

FACTS = {
    **dict.fromkeys(("straight", "hook", "lap", "pulled", "pushed", "upright"), ("", "")),
    **dict.fromkeys(("as_compression", "side_given", "also_straight", "column_gap"), ("", "")),
    "bundled": ("the bars are bundled", ""),
    "top_bar": ("it is a top bar", "it is no top bar"),
    "epoxy": ("the bars are epoxy-coated", "the bars are uncoated"),
    "has_ties": ("", "no ties are counted"),
    "few_hook_ties": ("the ties do not run along the whole hook", ""),
    "least_ties": ("there are the minimum stirrups or ties", "there are no minimum stirrups or ties"),
    "in_spiral": ("the bars are in a spiral", ""),
    "hook_180": ("the hook is of 180 degrees", ""),
    "in_core": ("the hook ends in a column's core", "the hook is not in a column's core"),
}
