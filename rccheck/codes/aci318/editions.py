"""What differs between the editions, and between the unit systems."""

from dataclasses import dataclass
from typing import NamedTuple

from rccheck.codes.aci318.clauses import CLAUSES
from rccheck.codes.aci318.constants import CONSTANTS, Constants
from rccheck.units import UnitSystem


class Edition(NamedTuple):
    name: str
    position: int  # in each entry of CLAUSES
    tension_controlled_strain: float | None  # None: εty + 0.003
    least_strain: float | None  # None: tension-controlled
    grade_100: bool  # bars up to 690 MPa, held to 550 in Po and As,min
    beta1_steps_down: bool  # to 0.65 at 55 MPa, a little before its line gets there
    shear_by_steel_ratio: bool  # with the size effect, leg spacing and biaxial shear
    slab_minimum_by_grade: bool
    flange_from_clear_span: bool
    tension_in_vc_as_divisor: bool  # Nu/(3.5Ag) for 0.29Nu/Ag
    inclined_spacing_by_line: bool  # the 45-degree line alone spaces inclined stirrups, without d/2
    opening_reach: float = float("inf")  # in slab depths; before 318-19, all along a column strip
    inertia_by_flexibility: bool = False  # Bischoff's effective inertia, for Branson's
    hooks_by_spacing: bool = False  # ldh grows with db^1.5, and with hooks that stand close
    wall_shear_by_aspect: bool = False  # αc on the whole section, for Vc on 0.8lw
    wall_spacing_from_half_vc: bool = False  # lw limits the spacing above 0.5φVc, not only above φVc
    footing_spacing_depths: float = 2  # the maximum spacing of a footing's bars, over its thickness
    single_curvature_positive: bool = False  # the sign of M1/M2


EDITIONS = {
    edition.name: edition
    for edition in (
        Edition(
            "ACI 318-19",
            position=0,
            tension_controlled_strain=None,
            least_strain=None,
            grade_100=True,
            beta1_steps_down=True,
            shear_by_steel_ratio=True,
            slab_minimum_by_grade=False,
            flange_from_clear_span=True,
            tension_in_vc_as_divisor=True,
            inclined_spacing_by_line=False,
            opening_reach=4,
            inertia_by_flexibility=True,
            hooks_by_spacing=True,
            wall_shear_by_aspect=True,
        ),
        Edition(
            "ACI 318-14",
            position=1,
            tension_controlled_strain=0.005,
            least_strain=0.004,
            grade_100=False,
            beta1_steps_down=True,
            shear_by_steel_ratio=False,
            slab_minimum_by_grade=True,
            flange_from_clear_span=True,
            tension_in_vc_as_divisor=True,
            inclined_spacing_by_line=False,
        ),
        Edition(
            "ACI 318-11",
            position=2,
            tension_controlled_strain=0.005,
            least_strain=0.004,
            grade_100=False,
            beta1_steps_down=False,
            shear_by_steel_ratio=False,
            slab_minimum_by_grade=True,
            flange_from_clear_span=False,
            tension_in_vc_as_divisor=False,
            inclined_spacing_by_line=True,
            wall_spacing_from_half_vc=True,
            footing_spacing_depths=3,
            single_curvature_positive=True,
        ),
    )
}


def clause_of(topic: str, edition: Edition) -> str | None:
    return CLAUSES[topic][edition.position]


@dataclass(frozen=True)
class Code:
    """One edition in one unit system."""

    edition: Edition
    k: Constants

    @classmethod
    def named(cls, edition: str, units: UnitSystem) -> "Code":
        return cls(EDITIONS[edition], CONSTANTS[units.name])

    def clause(self, topic: str) -> str | None:
        return clause_of(topic, self.edition)
