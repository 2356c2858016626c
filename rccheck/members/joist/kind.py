"""The kind `joist`."""

from rccheck.members.joist.build import build_joist
from rccheck.members.joist.keys import Joist
from rccheck.members.kind import Kind

KIND = Kind(
    keys=Joist,
    required=("section", "spacing", "fc", "fy", "cover"),
    build=build_joist,
    main_bars=(("bottom", "top", "zones"),),
    upright=False,
    exported_as=("beam",),
    search="zones",
    partners={"loads": ("span", "support")},
)
