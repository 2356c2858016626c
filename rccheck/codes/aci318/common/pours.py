"""Judges each pour by its strength tests, on the members that were cast from it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from statistics import fmean

import numpy as np

from rccheck.building.building import Building
from rccheck.building.pour import Pour
from rccheck.building.waiver import Waiver
from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.inputs import PourInputs
from rccheck.codes.aci318.rules import CONCRETE_ACCEPTANCE
from rccheck.engine.group import Record
from rccheck.engine.judge import Judge
from rccheck.engine.outcomes import Outcome, remedy, skipped, unverified
from rccheck.formula.inputs import columns_of
from rccheck.formula.terms import Term, exceeds, step, where
from rccheck.results.check_table import UNVERIFIED
from rccheck.units import Dim

TESTS_IN_A_RUN = 3


def least_test(x: PourInputs, code: Aci318) -> Term:
    """The lowest strength that any one test may have (26.12.3.1)."""
    fc, k = x.fc_specified, code.constants
    least = where(exceeds(fc, k.test_shortfall_up_to), 0.9 * fc, fc - k.test_shortfall)
    return step("f,min", least, Dim.STRESS, code.clauses.acceptance)


def mean_of_run(x: PourInputs) -> Term:
    """The mean of three consecutive tests (26.12.3.1)."""
    return step("f,mean", (x.test + x.second_test + x.third_test) / TESTS_IN_A_RUN, Dim.STRESS)


def check_pours(pours: Sequence[Pour], building: Building, judge: Judge[Aci318]) -> list[Waiver]:
    """Checks the acceptance of each pour (26.12.3.1).

    Returns a waiver for each pour that is not accepted, but states its strength in place.
    """
    waivers = []
    for pour in pours:
        member = np.array([i for i, each in enumerate(building.members) if each.id in pour.members], np.intp)
        own = {"member": member, "action": np.full(len(member), -1)}
        described = columns_of([{**_describe(pour), "place": judge.label(f"pour {pour.name}")}])
        before = len(judge.blocks)
        judge.run(_rules, PourInputs(len(member)).join(described, 0 * member).join(own))
        if pour.in_place and any(block.status[0] >= UNVERIFIED for block in judge.blocks[before:]):
            strength = building.units.show(pour.in_place, Dim.STRESS)
            reason = f"the pour is not accepted, and its members are checked at {strength} in place"
            ids = tuple(building.members[i].id for i in member)
            waivers.append(
                Waiver(
                    members=ids,
                    rule=CONCRETE_ACCEPTANCE.id,
                    where=f"pour {pour.name}, *",
                    reason=reason,
                    approved_by=None,
                    expires=None,
                    max_ratio=None,
                    source=pour.source,
                )
            )
    return waivers


def _describe(pour: Pour) -> Record:
    tests = pour.tests
    runs = [tests[i : i + TESTS_IN_A_RUN] for i in range(len(tests) - TESTS_IN_A_RUN + 1)]
    weakest = min(runs, key=sum, default=(math.nan,) * TESTS_IN_A_RUN)
    return {
        **dict(zip(("test", "second_test", "third_test"), weakest, strict=True)),
        "fc_specified": pour.fc,
        "lowest_test": min(tests),
        "mean_so_far": fmean(tests),
        "given": bool(runs),
    }


def _rules(x: PourInputs, code: Aci318) -> list[Outcome]:
    few = "the pour has fewer than three tests"
    low = exceeds(x.fc_specified, x.mean_so_far)
    investigate = remedy("find the concrete's strength in place, and give it as 'in_place' of the pour")
    notes = [
        unverified(
            ~x.given & low, f"{few}, and their mean is below f'c; add the next test, or give 'in_place'"
        ),
        skipped(~x.given, f"{few}; add the next test"),
        investigate,
    ]
    least, mean = least_test(x, code), mean_of_run(x)
    return [
        Outcome(
            CONCRETE_ACCEPTANCE,
            least,
            x.lowest_test,
            [investigate],
            part="lowest test",
            clause=code.clauses.acceptance,
        ),
        Outcome(
            CONCRETE_ACCEPTANCE,
            x.fc_specified,
            mean,
            notes,
            part="three in a row",
            clause=code.clauses.acceptance,
        ),
    ]
