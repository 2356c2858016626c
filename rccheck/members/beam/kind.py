"""The kind `beam`."""

from rccheck.members.beam.build import build_beam
from rccheck.members.beam.keys import Beam
from rccheck.members.kind import Kind

KIND = Kind(
    keys=Beam,
    required=("section", "fc", "fy", "cover"),
    build=build_beam,
    upright=False,
    exported_as=("beam",),
    search="zones",
    partners={"loads": ("span", "support")},
)
