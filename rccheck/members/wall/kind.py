"""The kind `wall`."""

from rccheck.members.kind import Kind
from rccheck.members.wall.build_legs import build_any_wall
from rccheck.members.wall.keys import Wall

KIND = Kind(
    keys=Wall,
    required=("thickness", "lw", "hw", "lc", "curtains", "vertical", "horizontal", "fc", "fy", "cover"),
    build=build_any_wall,
    instead={"legs": ("thickness", "lw")},
    main_bars=(("vertical",), ("horizontal",)),
    upright=True,
    exported_as=("pier",),
    search=None,
    first_search="mesh",
)
