"""A thick wall has two curtains of bars."""

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.group import Group
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.engine.outcomes import Outcome, remedy
from rccheck.engine.rule import Rule
from rccheck.formula.terms import exceeds, step, where
from rccheck.members.wall.details import WallDetails

RULE = Rule(
    id="curtains",
    summary="Layers of bars in a thick wall",
    demand="minimum number",
    capacity="number",
    clauses={
        "ACI 318-25": "11.7.2.3",
        "ACI 318-19": "11.7.2.3",
        "ACI 318-14": "11.7.2.3",
        "ACI 318-11": "14.3.4",
    },
)


def check(walls: Group[WallDetails, WallInputs]) -> None:
    """Checks the number of curtains (11.7.2.3)."""
    walls.run(_rules, walls.member_rows())


def _rules(x: WallInputs, code: Aci318) -> list[Outcome]:
    thick = exceeds(x.thickness, code.constants.two_curtains) & ~x.basement
    least = step("n,min", where(thick, 2, 1), clause=code.edition.clause_of(RULE))
    return [Outcome(RULE, least, x.curtains, [remedy("use two curtains of bars ('curtains: 2')")])]
