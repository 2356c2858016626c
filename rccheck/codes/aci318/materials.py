"""Material properties, and the limits on them."""

from rccheck.codes.aci318.code import Aci318
from rccheck.formula.terms import Term, clamp, exceeds, minimum, reaches, step, unexplained, where
from rccheck.units import Dim


def greatest_fy(code: Aci318) -> float:
    """The greatest yield strength that a calculation may use (20.2.2.4)."""
    return code.constants.grade_100 if code.edition.grade_100 else code.constants.grade_80


def held_to(strength: Term, limit: float, symbol: str, clause: str | None) -> Term:
    """A yield strength, limited to what may be used. The sheet shows this only where the limit applies."""
    return where(
        unexplained(exceeds(strength, limit)),
        step(symbol, minimum(strength, limit), Dim.STRESS, clause),
        strength,
    )


def design_fy(fy: Term, code: Aci318) -> Term:
    """fy as far as it may be used for flexure and axial force (20.2.2.4)."""
    return held_to(fy, greatest_fy(code), "fy,d", code.clauses.greatest_fy)


def shear_fy(fyt: Term, code: Aci318) -> Term:
    """fyt as far as it may be used for shear (20.2.2.4)."""
    return held_to(fyt, code.constants.grade_60, "fyt,d", code.clauses.greatest_fyt)


def beta1(fc: Term, code: Aci318) -> Term:
    """β1, the depth of the stress block over that of the neutral axis (22.2.2.4.3)."""
    k = code.constants
    factor = clamp(0.85 - 0.05 * (fc - k.beta1_from) / k.beta1_interval, 0.65, 0.85)
    if code.edition.beta1_steps_down:
        factor = where(reaches(fc, k.beta1_to), 0.65, factor)
    return step("β1", factor, clause=code.clauses.beta1)
