"""The inputs of walls, as in `symbols`."""

from rccheck.units import Dim

BY_DIM: dict[Dim, dict[str, tuple[str, str]]] = {
    Dim.LENGTH: {
        "thickness": ("h", "thickness of the wall"),
        "lw": ("lw", "length of the wall"),
        "hw": ("hw", "height of the whole wall"),
        "wall_lc": ("lc", "height between lateral supports"),
        "db_vertical": ("db,l", "diameter of the distributed vertical bars"),
        "db_horizontal": ("db,t", "diameter of the horizontal bars"),
        "s_vertical": ("s,l", "spacing of the distributed vertical bars"),
        "s_horizontal": ("s,t", "spacing of the horizontal bars"),
    },
    Dim.AREA: {
        "Ab_vertical": ("Ab,l", "area of one distributed vertical bar"),
        "Ab_horizontal": ("Ab,t", "area of one horizontal bar"),
        "A_untied": ("Ast,free", "area of the vertical bars that no ties enclose"),
        "A_distributed": ("Ast,dist", "area of the distributed vertical bars"),
    },
    Dim.MOMENT: {"My_given": ("My", "factored moment out of plane, as given")},
    Dim.INERTIA: {
        "wall_Ise": ("Ise", "second moment of the vertical bars about the middle of the thickness")
    },
    Dim.NONE: {
        "wall_k": ("k", "effective length factor"),
        "curtains": ("n,c", "curtains of bars"),
    },
}

FACTS = {
    **dict.fromkeys(("needs_compression_bars", "exposure_given"), ("", "")),
    "basement": ("it is a basement wall of one storey", ""),
    **dict.fromkeys(("wall_second_order", "wall_magnified", "has_in_plane", "has_out_of_plane"), ("", "")),
}
