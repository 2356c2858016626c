"""How terms become steps. Each expected value is worked in its test."""

import math

import numpy as np
import pytest

from rccheck.formula.inputs import Input, Inputs
from rccheck.formula.sheet import write_steps
from rccheck.formula.terms import cbrt, exceeds, maximum, minimum, reaches, sin, step, where
from rccheck.units import SI, Dim


class Letters(Inputs):
    a, b, c = (Input(name, Dim.NONE, name) for name in "abc")
    V = Input("V", Dim.FORCE, "shear")


def row(**values):
    return (
        Letters(1)
        .join({name: np.array([float(v)]) for name, v in values.items()})
        .take(np.arange(1), traced=True)
    )


def last_step(body, dim=Dim.NONE):
    return write_steps([step("y", body, dim)], SI)[-1]


@pytest.mark.parametrize(
    ("formula", "expression", "value"),
    [
        (lambda x: x.a - (x.b - x.c), "8 - (-2 - 4)", 14),
        (lambda x: x.a / (x.b * x.c), "8/(-2*4)", -1),
        (lambda x: x.b**2, "(-2)**2", 4),
        (lambda x: -(x.c**2), "-4**2", -16),
        (lambda x: (x.b**2) ** 3, "((-2)**2)**3", 64),
        (lambda x: cbrt(x.c + 4), "(4 + 4)**(1/3)", 2),
        (lambda x: sin(x.a + 22), "sin((8 + 22)*pi/180)", 0.5),
        (lambda x: minimum(x.a, x.b, x.c), "min(8, -2, 4)", -2),
    ],
)
def test_brackets_stand_where_python_needs_them(formula, expression, value):
    found = last_step(formula(row(a=8, b=-2, c=4)))
    assert (found.expression, found.value) == (expression, pytest.approx(value))


def test_only_the_branch_taken_is_shown():
    x = row(a=1, b=2, c=3)
    steps = write_steps([step("y", where(x.a > 5, x.b, 2 * x.c))], SI)
    assert [each.symbol for each in steps] == ["a", "c", "y"]
    assert (steps[-1].formula, steps[-1].note) == ("2*c", "because a = 1 ≤ 5")


def test_a_small_difference_gets_the_digits_it_needs():
    x = row(a=1000.0001, b=1000)
    assert last_step(x.a - x.b).expression == "1000.0001 - 1000"


def test_units_are_converted_only_where_they_must_be():
    x = row(V=2000, a=500)
    assert last_step(2 * x.V, Dim.FORCE).expression == "2*2"
    assert last_step(x.V * x.a, Dim.MOMENT).expression == "2e3*500/1e6"


def test_an_expression_holds_no_infinity():
    x = row(a=3, b=math.inf, c=5)
    assert last_step(minimum(x.a, 4 * x.b / 3, x.c)).expression == "min(3, 5)"
    assert last_step(x.a / x.b).expression is None


def test_a_missing_number_is_never_the_least_or_the_greatest():
    x = row(a=3, b=math.nan)
    assert np.isnan([minimum(x.a, x.b).value, maximum(x.b, x.a).value]).all()


def test_rounding_does_not_cross_a_limit():
    x = row(a=0.1 + 0.2, b=0.3)
    assert not exceeds(x.a, x.b).value.item()
    assert reaches(x.b, x.a).value.item()
