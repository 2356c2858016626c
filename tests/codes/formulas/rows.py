"""Short ways to give one of the code's formulas a single row, in N and mm or in lb and in."""

import numpy as np
import pytest

from rccheck.codes.aci318.code import Aci318
from rccheck.codes.aci318.common.inputs import PourInputs
from rccheck.codes.aci318.footing.inputs import FootingInputs
from rccheck.codes.aci318.loads.inputs import SpanLoadInputs
from rccheck.codes.aci318.punching.inputs import PunchingInputs
from rccheck.codes.aci318.span.inputs import SpanInputs
from rccheck.codes.aci318.wall.inputs import WallInputs
from rccheck.formula.inputs import Inputs
from rccheck.formula.terms import Term
from rccheck.units import SI, US

SI_19, SI_14, SI_11 = (Aci318.named(f"ACI 318-{year}", SI) for year in (19, 14, 11))
US_19, US_14 = (Aci318.named(f"ACI 318-{year}", US) for year in (19, 14))

both_systems = pytest.mark.parametrize("code", [SI_19, US_19], ids=["SI", "US"])


def pick(code, si, us):
    return si if code.constants is SI_19.constants else us


_INPUTS = (SpanInputs, WallInputs, PunchingInputs, FootingInputs, SpanLoadInputs, PourInputs)


class EveryInput(Inputs):
    """The inputs of all kinds together, so that a name which none declares is an error here too."""

    vars().update({name: each for kind in _INPUTS for name, each in kind.declared.items()})


def row(given=(), **columns):
    return EveryInput(1).join({name: np.array([each]) for name, each in dict(given, **columns).items()})


def term(number):
    return Term(np.array([float(number)]))


def value(result):
    return result.value.item()


def astride(limit):
    """A limit, and a hundredth more."""
    return limit, 1.01 * limit
