"""The kind `two_way_slab`."""

from rccheck.members.kind import Kind
from rccheck.members.two_way_slab.build import build_two_way_slab
from rccheck.members.two_way_slab.keys import TwoWaySlab

KIND = Kind(
    keys=TwoWaySlab,
    required=("h", "spans", "continuous", "short", "long", "loads", "fc", "fy", "cover"),
    build=build_two_way_slab,
    upright=False,
    exported_as=(),
    search="panel",
)
