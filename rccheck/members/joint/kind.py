"""The kind `joint`. Joints are found from the geometry, and nobody types one."""

from rccheck.members.builders.builder import BuildError, MemberBuilder
from rccheck.members.common.details import Details
from rccheck.members.keys.member import MemberKeys
from rccheck.members.kind import Kind


class Joint(MemberKeys):
    noun = "a joint"


def _refuse(_: MemberBuilder) -> Details:
    raise BuildError(
        ("kind",),
        "kind: rccheck finds each joint itself; remove this member, and give its column and beams "
        "coordinates",
    )


KIND = Kind(keys=Joint, required=(), build=_refuse, upright=True, exported_as=(), search=None)
