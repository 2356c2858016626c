"""The kind `strip_footing`."""

from rccheck.members.kind import Kind
from rccheck.members.strip_footing.build import build_strip_footing
from rccheck.members.strip_footing.keys import StripFooting

KIND = Kind(
    keys=StripFooting,
    required=("width", "h", "wall_thickness", "bottom", "distribution", "fc", "fy", "cover"),
    build=build_strip_footing,
    upright=True,
    exported_as=(),
    search=None,
)
