"""The kind `slab`."""

from rccheck.members.kind import Kind
from rccheck.members.slab.build import build_slab
from rccheck.members.slab.keys import Slab

KIND = Kind(
    keys=Slab,
    required=("h", "fc", "fy", "cover"),
    build=build_slab,
    upright=False,
    exported_as=(),
    search="zones",
    partners={"loads": ("span", "support")},
)
