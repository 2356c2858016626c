"""The inputs of span loads, service stresses, deflection and panels, as in `symbols`."""

from rccheck.units import Dim


def _in_both_states(name: str, text: str, meaning: str) -> dict[str, tuple[str, str]]:
    states = {"ut": "uncracked", "cr": "cracked"}
    return {
        f"{name}_{end}": (f"{text},{end}", f"{meaning}; {state} section, solved")
        for end, state in states.items()
    }


BY_DIM: dict[Dim, dict[str, tuple[str, str]]] = {
    Dim.STRESS: {
        "fc_allowed": ("fc,given", "allowable stress of the concrete, as given"),
        "fs_allowed": ("fs,given", "allowable stress of the steel, as given"),
    },
    Dim.LENGTH: {
        "yt": ("yt", "distance from the gross centroid to the tension face"),
        "b_compression": ("b", "width of the compression face"),
        "db_tension": ("db", "diameter of the largest tension bar"),
        "short_span": ("la", "short clear span"),
        "long_span": ("lb", "long clear span"),
        "length": ("l", "span that the load acts on; clear, where coefficients are used"),
        "length_start": ("ln,start", "clear span, or the mean of the two that meet at the start"),
        "length_end": ("ln,end", "clear span, or the mean of the two that meet at the end"),
        "longer_span": ("ln,long", "the longer of two adjacent clear spans"),
        "shorter_span": ("ln,short", "the shorter of the two"),
        "x": ("x", "distance of the section along that span"),
        "x_shear": ("xv", "from the nearer support to the section, or to the critical section if farther"),
        "x_from_peak": ("e", "distance from the greatest span moment"),
        "y_far_bar": ("ys", "height of the extreme bar over the centroid; cracked section, solved"),
        **_in_both_states("y_top", "yc", "height of the most compressed fibre over the centroid"),
        **_in_both_states("y_bottom", "yt", "height of the opposite fibre over the centroid"),
        **_in_both_states("y_bar", "ys", "height of the most stressed bar over the centroid"),
        **_in_both_states("c", "c", "depth in compression"),
    },
    Dim.AREA: {
        "As_compression": ("As'", "area of the steel at the other face"),
        **_in_both_states("A", "A", "transformed area"),
    },
    Dim.INERTIA: {
        "Ig": ("Ig", "second moment of the gross concrete"),
        **_in_both_states("I", "I", "transformed second moment"),
    },
    Dim.FORCE: {"Ps": ("Ps", "service axial force, positive in compression")},
    Dim.MOMENT: {
        "Ms": ("Ms", "service moment"),
        **_in_both_states("M", "Mt", "service moment about the transformed centroid"),
    },
    Dim.LINE_LOAD: {
        "w_dead": ("D", "dead load as given, on the member or the strip"),
        "w_self": ("D,self", "self-weight"),
        "w_live": ("L", "live load, on the member or the strip"),
        "w_other": ("w,other", "the combination's other loads, each times its factor"),
        "w_variable": ("wL", "service loads other than D"),
        "w_lasting": ("w,perm", "those of them that are taken as permanent"),
    },
    Dim.NONE: {
        "n_given": ("n,given", "modular ratio, as given"),
        "factor_dead": ("γD", "the combination's factor on D"),
        "factor_live": ("γL", "the combination's factor on L"),
        "k_span": ("k", "divisor of the greatest moment, by statics or from the table"),
        "k_start": ("k,start", "divisor of the moment at the start, from the table"),
        "k_end": ("k,end", "divisor of the moment at the end, from the table"),
        "k_shear": ("kv", "factor on the shear at the nearer support, from the table"),
        "k_shear_most": ("kv,max", "the greater of the two supports' factors"),
        "C_edge": ("C-", "coefficient of the moment at a continuous edge, from the table"),
        "C_dead": ("C+,D", "coefficient of the span moment from dead load, from the table"),
        "C_live": ("C+,L", "coefficient of the span moment from live load, from the table"),
        "load_share": ("W", "share of the load that goes this way, from the table"),
        "edge_case": ("case", "the tables' case, by the continuous edges"),
        "sustained": ("ψ", "share of the variable loads that is sustained"),
        "span_over_deflection": ("l/Δ", "least span over deflection, from the table"),
        "diagram": ("diagram", "which diagram the action comes from"),
        "steel_model": ("model", "which model of least steel is asked for"),
        **_in_both_states("creep", "kc", "2 where creep doubles that bar's stress, else 1"),
    },
}

FACTS = {
    "by_density": ("the modulus follows the density", "the concrete is normal"),
    "has_n": ("modular_ratio is given", "modular_ratio is not given"),
    "working_stress": ("allowable: working-stress", "the limit is as given"),
    "bending_alone": ("there is no axial force", "the general case holds"),
    "served": ("a service moment gives the bars' stress", "no service moment is given"),
    "attached": ("it carries partitions", "it carries no partitions"),
    "has_loads": ("loads are given", "no loads are given"),
    "has_sideways_load": ("loads has wind or earthquake", "the loads are of gravity"),
    "asks_deflection": ("deflection is given", "deflection is not given"),
    "beyond_loads": ("other actions exceed those of loads", "loads govern"),
    "lifted": ("a combination lifts it", "no combination lifts it"),
    "has_neighbours": ("the adjacent spans are given", "an adjacent span is not given"),
    "held_start": ("the start is restrained", "the start is unrestrained"),
    "held_end": ("the end is restrained", "the end is unrestrained"),
    "ribbed": ("a joist within the code's limits", "not a joist"),
    "one_way": ("the panel spans one way", "the panel spans two ways"),
    "polygonal": ("a polygon", "not a polygon"),
    "flange_in_compression": ("the flange is in compression", "no flange is in compression"),
}
