"""The inputs of torsion, as in `symbols`."""

from rccheck.formula.inputs import Symbol, symbols_of
from rccheck.units import Dim

_QUANTITIES = {
    "hoop_width": ("x1", Dim.LENGTH, "width of the closed stirrup, on its centreline"),
    "hoop_height": ("y1", Dim.LENGTH, "height of the closed stirrup, on its centreline"),
    "hoop_area": ("Aoh", Dim.AREA, "area within the closed stirrup's centreline"),
    "hoop_perimeter": ("ph", Dim.LENGTH, "length of the closed stirrup's centreline"),
    "hoop_wall": ("t", Dim.LENGTH, "thinnest wall of the hollow section"),
    "hoop_to_void": ("t,in", Dim.LENGTH, "from the stirrup's centreline to the wall's inner face"),
    "A_enclosed": ("Acp", Dim.AREA, "area within the outer perimeter, without flanges"),
    "A_sides": ("As,sides", Dim.AREA, "area of the skin bars on both faces"),
    "side_share": ("k,sides", Dim.NONE, "share of the stirrup's length that runs up the sides"),
    "As_face": ("As,face", Dim.AREA, "area of the steel at this face"),
    "As_caged": ("As,web", Dim.AREA, "area of that steel which lies within the stirrup"),
    "As_outer": ("As,outer", Dim.AREA, "area of the bars that stand at the tie"),
    "steel_left": ("k,left", Dim.NONE, "share of each of those bars that Al leaves, rounded down"),
    "cage_gap": ("s,bars", Dim.LENGTH, "widest spacing of the bars round the stirrup"),
    "cage_db": ("db,min", Dim.LENGTH, "diameter of the smallest bar at the stirrup"),
    "cage_fewest": ("n", Dim.NONE, "bars in the outer layer of the top or the bottom, whichever has fewer"),
}
_FACTS = {
    "compatibility": ("torsion: compatibility", "the torsion is needed for equilibrium"),
    "has_hoop": ("", ""),
    "hollow": ("the section is hollow", "the section is solid"),
    "stretched": ("bending puts this face in tension", "bending does not put this face in tension"),
}
SYMBOLS = {name: Symbol(*each) for name, each in _QUANTITIES.items()} | symbols_of({}, _FACTS)
