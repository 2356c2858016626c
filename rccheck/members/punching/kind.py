"""The kind `punching`."""

from rccheck.members.kind import Kind
from rccheck.members.punching.build import build_punching
from rccheck.members.punching.keys import Punching

KIND = Kind(
    keys=Punching,
    required=("h", "column_section", "free_edges", "fc", "fy", "cover"),
    build=build_punching,
    upright=True,
    exported_as=(),
    search=None,
    partners={"studs": ("fyt",), "openings": ("moments_about",), "free_edges": ("moments_about",)},
)
