"""The kind `beam`."""

from rccheck.members.beam.build import build_frame_beam
from rccheck.members.beam.keys import FrameBeam
from rccheck.members.kind import Kind

KIND = Kind(
    keys=FrameBeam,
    required=("section", "fc", "fy", "cover"),
    build=build_frame_beam,
    main_bars=(("bottom", "top", "zones"),),
    upright=False,
    exported_as=("beam",),
    search="zones",
    partners={"loads": ("span", "support")},
)
