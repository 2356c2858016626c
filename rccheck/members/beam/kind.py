"""The kind `beam`."""

from rccheck.members.beam.build import build_beam
from rccheck.members.beam.keys import Beam
from rccheck.members.kind import Kind

KIND = Kind(
    keys=Beam,
    required=("section", "fc", "fy", "cover"),
    build=build_beam,
    main_bars=(("bottom", "top", "zones"),),
    upright=False,
    exported_as=("beam",),
    search="zones",
    partners={"loads": ("span", "support")},
)
