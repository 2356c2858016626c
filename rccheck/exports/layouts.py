"""The layouts of force tables: what each header holds, and each program's signs and axes."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from rccheck.building.building import FORCES, PARTS
from rccheck.reading.fields import HABITS

# A force's name in rccheck and its sign: for a beam or a slab, and for a column.
Meaning = tuple[tuple[str, int], tuple[str, int]]


REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks", "description")  # headers of free text


def header_key(header: str) -> str:
    return re.sub(r"[\s_.-]", "", header).casefold()


@dataclass(frozen=True)
class Layout:
    program: str
    roles: Mapping[str, str]  # by header
    forces: Mapping[str, Meaning]  # by header
    required: tuple[str, ...]
    things: str = ""  # that the table lists
    kind: str | None = None  # of the members that those must be

    @property
    def from_program(self) -> bool:
        return self is not PLAIN

    @cached_property
    def _roles(self) -> dict[str, str]:
        return {
            header_key(name): role for name, role in {**self.roles, **{f: f for f in self.forces}}.items()
        }

    def role(self, header: str) -> str | None:
        """A role, or the name of a force as the table's program spells it."""
        if self.program == "Robot" and header.count("/") >= 2:  # Bar/Node/Case, in any language
            return "compound"
        return self._roles.get(header_key(header))

    def roles_of(self, headers: Sequence[str]) -> list[str | None]:
        """In a plain table, Mu stands for M unless M is there too."""
        roles = list(map(self.role, headers))
        if self.from_program:
            return roles
        habits = (HABITS.get(header_key(header)) for header in headers)
        return [
            role or (habit if habit in self.forces and habit not in roles else None)
            for role, habit in zip(roles, habits, strict=True)
        ]


def _same(name: str, sign: int = 1) -> Meaning:
    return (name, sign), (name, sign)


PLAIN = Layout(
    "plain table",
    roles={"member": "member", "id": "member", "case": "case", "at": "at", "load": "load"},
    forces={name: _same(name) for name in FORCES | PARTS},
    required=("member",),
)

# Tension is positive. Axis 2 is rccheck's y, and axis 3 its x.
_CSI_FORCES: dict[str, Meaning] = {
    "P": _same("P", -1),
    "V2": (("V", 1), ("Vy", 1)),
    "V3": _same("Vx"),
    "T": _same("T"),
    "M2": _same("My"),
    "M3": (("M", 1), ("Mx", 1)),
}
_CSI_ROLES = {
    "Output Case": "case",
    "Case Type": "case type",
    "Step Type": "step type",
    "Step Number": "step",
    "StepNum": "step",
    "Station": "at",
    "Elem Station": "element station",
}
_ETABS_ROLES = _CSI_ROLES | {
    "Story": "storey",
    "Storey": "storey",
    "Unique Name": "unique name",
    "Combo": "design case",
    "Load Case/Combo": "earlier case",
    "CaseCombo": "earlier case",
    "Load": "earlier case",
    "Loc": "at",
    "Element": "element",
    "Location": "location",
}
_ETABS_THINGS = {"beam": "beam", "column": "column", "brace": None, "pier": None, "spandrel": "beam"}

# Global axes, and forces on the structure. The footing takes their opposites.
_REACTIONS = (_same("Vx", -1), _same("Vy", -1), _same("P"), _same("Mx"), _same("My", -1), _same("T", -1))
REACTIONS = "joint reactions"

LAYOUTS = (
    *(
        Layout(
            program=program,
            roles=roles,
            forces=dict(zip(headers.split(), _REACTIONS, strict=True)),
            required=required,
            things=REACTIONS,
            kind="support",
        )
        for program, roles, headers, required in (
            (
                "ETABS",
                _ETABS_ROLES | {"Label": "label", "Joint Label": "label"},
                "FX FY FZ MX MY MZ",
                ("storey", "label"),
            ),
            ("SAP2000", _CSI_ROLES | {"Joint": "label"}, "F1 F2 F3 M1 M2 M3", ("label",)),
        )
    ),
    *(
        Layout(
            program="ETABS",
            roles=_ETABS_ROLES | {thing: "label"},
            forces=_CSI_FORCES,
            required=("storey", "label"),
            things=f"{thing}s",
            kind=kind,
        )
        for thing, kind in _ETABS_THINGS.items()
    ),
    Layout(
        program="SAP2000",
        roles=_CSI_ROLES | {"Frame": "label", "FrameElem": "element"},
        forces=_CSI_FORCES,
        required=("label",),
        things="frames",
    ),
    Layout(
        program="STAAD.Pro",
        roles={"Beam": "label", "Member": "label", "L/C": "case", "Node": "node"},
        # As at the start node, where a positive Mz hogs. Local y is rccheck's y, and local z its x.
        forces={
            "Fx": _same("P"),
            "Fy": (("V", 1), ("Vy", 1)),
            "Fz": _same("Vx"),
            "Mx": _same("T"),
            "My": _same("My"),
            "Mz": (("M", -1), ("Mx", -1)),
        },
        required=("label", "case", "node"),
        things="beam ends",
    ),
    Layout(
        program="Robot",
        roles={},
        # Local z is rccheck's y, and local -y its x.
        forces={
            "FX": _same("P"),
            "FY": _same("Vx"),
            "FZ": (("V", 1), ("Vy", 1)),
            "MX": _same("T"),
            "MY": (("M", 1), ("Mx", 1)),
            "MZ": _same("My"),
        },
        required=("compound",),
        things="bars",
    ),
    PLAIN,
)
