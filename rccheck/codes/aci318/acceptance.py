"""The acceptance of concrete by its strength tests."""

from rccheck.codes.aci318.code import Aci318
from rccheck.formula.inputs import Rows
from rccheck.formula.terms import Term, exceeds, step, where
from rccheck.units import Dim

TESTS_IN_A_RUN = 3


def least_test(x: Rows, code: Aci318) -> Term:
    fc, k = x.fc_specified, code.constants
    least = where(exceeds(fc, k.test_shortfall_up_to), 0.9 * fc, fc - k.test_shortfall)
    return step("f,min", least, Dim.STRESS, code.clauses.acceptance)


def mean_of_run(x: Rows) -> Term:
    return step("f,mean", (x.test + x.second_test + x.third_test) / TESTS_IN_A_RUN, Dim.STRESS)
