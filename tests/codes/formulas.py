"""Short ways to give one of the code's formulas a single row, in N and mm or in lb and in."""

from collections import defaultdict

import numpy as np
import pytest

from rccheck.codes.aci318.code import Aci318
from rccheck.formula.inputs import Inputs, Symbol
from rccheck.formula.terms import Term
from rccheck.units import SI, US, Dim

SI_19, SI_14, SI_11 = (Aci318.named(f"ACI 318-{year}", SI) for year in (19, 14, 11))
US_19, US_14 = (Aci318.named(f"ACI 318-{year}", US) for year in (19, 14))

both_systems = pytest.mark.parametrize("code", [SI_19, US_19], ids=["SI", "US"])


def pick(code, si, us):
    return si if code.constants is SI_19.constants else us


def row(given=(), **columns):
    symbols = defaultdict(lambda: Symbol("", Dim.NONE, ""))
    return Inputs(symbols, 1).join({name: np.array([each]) for name, each in dict(given, **columns).items()})


def term(number):
    return Term(np.array([float(number)]))


def value(result):
    return result.value.item()


def astride(limit):
    """A limit, and a hundredth more."""
    return limit, 1.01 * limit
