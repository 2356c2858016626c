"""What the seismic rules of all kinds share."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from rccheck.building.building import Building, Member
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.derivations import derived
from rccheck.codes.aci318.group import material_record
from rccheck.codes.aci318.materials import held_to
from rccheck.codes.aci318.rules import ACTIONS, MATERIALS
from rccheck.codes.aci318.seismic.constants import clause_of, constants_of
from rccheck.codes.aci318.seismic.inputs import SeismicInputs
from rccheck.codes.aci318.strength import shear
from rccheck.codes.aci318.strength.shear_rules import transverse_record
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Note, Outcome, remedy, unverified
from rccheck.engine.rule import Fix, Rule
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import Term, exceeds, minimum, sqrt, step, where
from rccheck.members.common.details import Bar, Details
from rccheck.members.common.seismic import system_of
from rccheck.units import Dim

Rules = Callable[[SeismicInputs, Aci318], Sequence[Outcome]]
_NO_CASE = (
    "it is a seismic member, but none of its cases has an earthquake; name them under 'earthquake: cases'"
)


@dataclass
class Rows:
    """Gathers rows for each function of rules. They must be in the order of the members and places."""

    building: Building
    judge: Judge[Aci318]
    _records: dict[Rules, list[Record]] = field(default_factory=lambda: defaultdict(list))
    _told: dict[tuple[str, Rule, int | None], Rules] = field(default_factory=dict)

    def seismic(self, members: Sequence[int]) -> Iterator[tuple[int, Member]]:
        """Those that have a seismic system and cases for it. Their materials are checked."""
        for number in members:
            member = self.building.members[number]
            if system_of(member.details) == "none":
                continue
            if system_of(member.details) in ("special", "gravity", "coupling"):
                walls = hasattr(member.details, "section") or system_of(member.details) == "coupling"
                self.add(_material_rules, number, in_wall_system=walls)
            if member.shaking:
                yield number, member
            else:
                self.tell(number, unverified(None, _NO_CASE))

    def add(self, rules: Rules, member: int, place: Sequence[str] = (), /, **columns: Any) -> None:
        """A row has its member's materials, unless `columns` replaces them."""
        columns["member"], columns["place"] = member, self.judge.label(*place)
        self._records[rules].append(columns)

    def tell(self, member: int, note: Note, rule: Rule = ACTIONS) -> None:
        outcome = Outcome(rule, notes=[note], part="seismic", fix=Fix.NOT_BARS)
        self.add(self._told.setdefault((note.text, rule, note.status), lambda *_: [outcome]), member)

    def run(self) -> None:
        numbers: dict[Details, int] = {}
        details_of = np.array(
            [numbers.setdefault(each.details, len(numbers)) for each in self.building.members]
        )
        listed = list(numbers)
        for rules, records in self._records.items():
            own = columns_of(records)
            used, index = np.unique(details_of[own["member"]], return_inverse=True)
            shared = columns_of(self._of_the_member(listed[i]) for i in used.tolist())
            x = SeismicInputs(len(records)).join(shared, index).replacing(own)
            self.judge.run(rules, x.deriving(partial(derived, self.building)))

    def _of_the_member(self, details: Details) -> Record:
        system = system_of(details)
        return {
            **material_record(details),
            "special": system in ("special", "gravity", "coupling"),
            "outside": system == "gravity",
            "intermediate": system == "intermediate",
            "omega0": self.building.earthquake.omega0,
            "detailed_vc": False,
        }


def hoop_record(bar: Bar | None, spacing: float, legs: int) -> Record:
    """The inputs of one set of hoops."""
    return {**transverse_record(bar, spacing), "legs": legs}


def by_grade(x: SeismicInputs, code: Aci318, *counts: int) -> Term:
    """A multiple of db for Grade 420, for Grade 550 and, if it is given, for Grade 690."""
    k = code.constants
    higher = where(exceeds(x.fy, k.grade_80), counts[-1], counts[1])
    return where(exceeds(x.fy, k.grade_60), higher, counts[0]) * x.db_small


def close_spacing(d: Term, db: Term, ds: Term, code: Aci318) -> Term:
    """The maximum spacing near a support, in an intermediate frame (18.4.2.4) or at a perimeter (9.7.7.1)."""
    return minimum(d / 4, 8 * db, 24 * ds, constants_of(code).twelve_inches)


def confining_fy(x: SeismicInputs, code: Aci318) -> Term:
    """fyt as far as it may be used for confinement."""
    return held_to(x.fyt, code.constants.grade_100, "fyt,c", clause_of(code, "grade"))


def frame_shear_strength(x: SeismicInputs, code: Aci318, no_concrete: Term, beam: bool) -> tuple[Term, Term]:
    """Vc and Vs of a beam or a column, at its minimum axial force."""
    usual = shear.shear_strength(x.renamed({"P": "P_least"}), x.V_analysis, x.V_analysis * x.d, code, beam)
    k = code.constants
    limit = where(
        x.special & ~x.outside, k.grade_80 if code.edition.seismic.high_grades else k.grade_60, k.grade_60
    )
    steel = where(x.has_stirrups, x.legs * x.Ab * minimum(x.fyt, limit) * x.d / x.s, 0)
    most = step("Vs,max", shear.section_limit(code) * sqrt(x.fc) * x.bw * x.d, Dim.FORCE)
    return step("Vc,e", where(no_concrete, 0, usual.Vc), Dim.FORCE), step(
        "Vs", minimum(steel, most), Dim.FORCE
    )


def _material_rules(x: SeismicInputs, code: Aci318) -> list[Outcome]:
    k, own, clause = code.constants, constants_of(code), clause_of(code, "concrete")
    least = step("f'c,min", where(exceeds(x.fy, k.grade_80), own.strong_fc, own.least_fc), Dim.STRESS, clause)
    grades = (k.grade_100, k.grade_80) if code.edition.seismic.high_grades else (k.grade_60, k.grade_60)
    grade = step("fy,max", where(x.in_wall_system, *grades), Dim.STRESS, clause_of(code, "grade"))
    stronger, lower = (
        remedy("use concrete of at least {fc:up}", fc=least),
        remedy("use bars of at most {fy:down}", fy=grade),
    )
    tests = remedy("lightweight concrete of this strength needs tests; use normal concrete, or a lower 'fc'")
    return [
        Outcome(MATERIALS, least, x.fc, [stronger], part="fc, seismic", clause=clause),
        Outcome(
            MATERIALS,
            x.fc,
            step("f'c,max", own.strong_fc, Dim.STRESS),
            [tests],
            applies=x.lightweight,
            part="lightweight, seismic",
            clause=clause,
        ),
        Outcome(MATERIALS, x.fy, grade, [lower], part="fy, seismic", clause=clause_of(code, "grade")),
    ]
