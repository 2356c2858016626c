"""Which steel `design` looks for, and which of what it finds is better than what is there."""

from __future__ import annotations

from collections.abc import Sequence

from rccheck.design.context import AS_GIVEN
from rccheck.design.families import Family, Proposal
from rccheck.design.mass import steel_mass
from rccheck.design.proposals import findings, propose, with_proposals
from rccheck.design.search.trials import Findings
from rccheck.project.project import Project
from rccheck.results.model import MemberResult, Status


def improvements(
    project: Project,
    wanted: Sequence[Family],
    results: dict[int, MemberResult],
    failing: set[int],
    only_add: bool,
) -> list[tuple[Family, Proposal]]:
    old = findings(project, sorted(member for family in wanted for member in family.members))
    proposals = _proposed(project, wanted, old, _waived(project, results, old), only_add=only_add)
    return _better(project, wanted, proposals, old, failing=failing)


def _waived(
    project: Project, results: dict[int, MemberResult], old: dict[int, Findings]
) -> dict[int, set[str]]:
    if not project.building.waivers:
        return {}
    checks = {i: results[i].checks for i, found in old.items() if found and i in results}
    return {
        i: {c.rule for c in each if c.status is Status.WAIVED} & {f.rule for f in old[i]}
        for i, each in checks.items()
    }


def _proposed(
    project: Project,
    wanted: Sequence[Family],
    old: dict[int, Findings],
    waived: dict[int, set[str]],
    only_add: bool,
) -> list[Proposal]:
    """What is unverified or waived was judged elsewhere with the steel as given, so none of it is cut."""
    floors = {
        i: AS_GIVEN
        for i, found in old.items()
        if only_add
        or (
            (waived.get(i) or any(f.unverified for f in found))
            and not any(f.rule == "max-steel" and f.rule not in waived.get(i, ()) for f in found)
        )
    }
    proposals = propose(project, wanted, floors)
    # A waived rule that no bars pass must not keep the other rules from being mended.
    blocked = [
        i for i, each in enumerate(wanted) if proposals[i].keys is None and any(map(waived.get, each.members))
    ]
    for i, proposal in zip(
        blocked, propose(project, [wanted[i] for i in blocked], floors, waived), strict=True
    ):
        proposals[i] = proposal if proposal.keys else proposals[i]
    return proposals


def _better(
    project: Project,
    wanted: Sequence[Family],
    proposals: Sequence[Proposal],
    old: dict[int, Findings],
    failing: set[int],
) -> list[tuple[Family, Proposal]]:
    """Steel that passes gives way only to lighter steel, and steel that fails only if that mends a rule."""
    pairs = list(zip(wanted, proposals, strict=True))
    revised, units = with_proposals(project, pairs), project.building.units
    new = findings(revised, list(old))
    kept = []
    for family, proposal in pairs:
        rules = [({f.rule for f in old[i]}, {f.rule for f in new[i]}) for i in family.members]
        harmless = all(first >= second for first, second in rules)
        all_details = (each.building.members[family.members[0]].details for each in (project, revised))
        was, now = (steel_mass(details, units).amount for details in all_details)
        if failing.isdisjoint(family.members):
            kept += [(family, proposal)] if harmless and now < was * (1 - 1e-9) else []
        elif harmless and any(first > second for first, second in rules):
            kept.append((family, proposal))
        else:
            broken = sorted(rule for first, second in rules for rule in second - first)
            kept.append(
                (family, Proposal(None, proposal.obstacle or next(iter(broken), None), proposal.complete))
            )
    return kept
