"""All the members that a model and its tables of forces give."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from rccheck.building.placement import Fault, ObjectName, Piece, Placement
from rccheck.errors import Source
from rccheck.exports.model.model import Model
from rccheck.exports.objects import ForceObject
from rccheck.project.placing.frames import Frames
from rccheck.project.placing.model_member import ModelMember, ModelMembers, natural_order
from rccheck.project.placing.walls import wall_members

_NOT_IN_THE_MODEL = Fault(
    "model",
    "a table has forces for it, but the model does not have it; use the files of one revision, or add it "
    "under 'members'",
)


def members_of_model(
    frames: Frames,
    source: Source,
    forces: Mapping[ObjectName, ForceObject],
    *,
    typed: Collection[tuple[str, str]] = (),
) -> ModelMembers:
    """`typed` has the storey and label, and also a blank and the id, of each member of the project file."""
    model, structure = frames.model, frames.structure
    members = [*frames.members(forces), *wall_members(model, frames.units)]
    left_out = {name for name in model.frames if not frames.is_concrete(name)}
    left_out |= {name for name, part in model.wall_parts.items() if not model.is_concrete(part.material)}
    for name, each in forces.items():
        if name not in model.frames and name not in model.wall_parts and not each.may_be_unmatched:
            member = ModelMember(
                name=name,
                kind=each.kind or "beam",
                source=each.source,
                sections=(),
                material=None,
                keys={},
                placement=Placement((Piece(name),), faults=(_NOT_IN_THE_MODEL,)),
            )
            if name[1:] not in typed and ("", member.plain_id) not in typed:
                members.append(member)
    storeys = _storeys(model, {member.name.storey for member in members})
    found = ModelMembers(source=source, left_out=left_out, storeys=storeys, structure=structure)
    rank = {storey: number for number, storey in enumerate(storeys)}
    for member in sorted(
        members,
        key=lambda each: (
            rank.get(each.name.storey, -1),
            each.name.family,
            natural_order(each.name.label),
            each.placement.pieces[0].first,
        ),
    ):
        found.add(member)
    return found


def _storeys(model: Model, used: set[str]) -> list[str]:
    """By elevation, or by name where the elevations are not known."""
    tops = {
        name.storey: part.bottom + part.height
        for name, part in model.wall_parts.items()
        if part.bottom is not None and part.height
    }
    tops |= {name.storey: frame.end[2] for name, frame in model.frames.items() if frame.end}
    tops |= {name: level for name, (level, _) in model.storeys.items()}
    names = (used | model.storeys.keys()) - {""}
    if names <= tops.keys():
        return sorted(names, key=lambda name: (tops[name], natural_order(name)))
    if model.storeys:
        return sorted(names, key=lambda name: (tops.get(name, -1e12), natural_order(name)))
    return sorted(names, key=natural_order)
