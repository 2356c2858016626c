"""The kind `footing`."""

from rccheck.members.footing.build import build_footing
from rccheck.members.footing.keys import Footing
from rccheck.members.kind import Kind

KIND = Kind(
    keys=Footing,
    required=("plan", "h", "column_section", "bottom", "fc", "fy", "cover"),
    build=build_footing,
    upright=True,
    exported_as=("support",),
    search=None,
)
