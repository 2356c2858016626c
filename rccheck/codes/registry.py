"""The one list of the design codes."""

from rccheck.codes.aci318.interface import Aci318Code
from rccheck.codes.interface import DesignCode
from rccheck.engine.rule import Rule
from rccheck.members.kinds import KINDS

CODES: tuple[DesignCode, ...] = (Aci318Code(),)
EDITIONS = tuple(edition for code in CODES for edition in code.editions)
NATIONAL = tuple(name for code in CODES for name in code.national)
DEFAULT_EDITION = "ACI 318-19"


def code_of(edition: str) -> DesignCode:
    """The code that has an edition of this name."""
    return next(code for code in CODES if edition in (*code.editions, *code.national))


def clauses_by_kind(code: DesignCode, rule: Rule) -> list[tuple[str, tuple[str, ...]]]:
    """The kinds of member that share a clause for a rule, with that clause in each edition."""
    kinds: dict[tuple[str, ...], list[str]] = {}
    for kind in KINDS:
        by_edition = [code.clauses(kind, edition) for edition in code.editions]
        if rule in by_edition[0]:
            kinds.setdefault(tuple(each[rule] or "-" for each in by_edition), []).append(kind)
    return [(", ".join(names), clauses) for clauses, names in kinds.items()]
