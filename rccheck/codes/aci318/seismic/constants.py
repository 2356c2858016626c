"""The constants of the seismic rules. Each system of units has its own, which are not conversions."""

from __future__ import annotations

from typing import NamedTuple

from rccheck.codes.aci318.code import Aci318

PROBABLE_STRESS = 1.25  # of fy
PHI_JOINT = 0.85  # also of diagonal bars
PHI_BRITTLE = 0.60


class SeismicConstants(NamedTuple):
    least_fc: float
    strong_fc: float  # the most if lightweight, and the least with the highest grade
    high_fc: float  # above which the axial force sets the confinement
    kf_divisor: float
    four_inches: float
    six_inches: float
    eight_inches: float
    ten_inches: float
    twelve_inches: float
    fourteen_inches: float
    eighteen_inches: float
    hook_divisor: float
    light_hook: float
    bond_divisor: float
    joint_factors: tuple[float, ...]  # by the conditions that it meets, from none to all three
    other_joint_factors: tuple[float, ...]
    root: tuple[float, ...]  # the multiples of √f'c that stand for 1, 2, 3, 4, 6, 8 and 10 in psi
    slab_steel_stress: float  # over √f'c
    heavy_end: float  # over fy, the ratio of end bars that need ties
    storeys_by_height: float
    by_height: float  # of ωv, on the cube root of the height in m or ft
    height_unit: float
    most_wall_fc: float

    def times_root(self, in_psi: int) -> float:
        return self.root[(1, 2, 3, 4, 6, 8, 10).index(in_psi)]


_SI = SeismicConstants(
    least_fc=21,
    strong_fc=35,
    high_fc=70,
    kf_divisor=175,
    four_inches=100,
    six_inches=150,
    eight_inches=200,
    ten_inches=250,
    twelve_inches=300,
    fourteen_inches=350,
    eighteen_inches=450,
    hook_divisor=5.4,
    light_hook=190,
    bond_divisor=1.1,
    joint_factors=(0.7, 1.0, 1.2, 1.7),
    other_joint_factors=(1.0, 1.3, 1.7, 2.0),
    root=(0.083, 0.17, 0.25, 0.33, 0.5, 0.66, 0.83),
    slab_steel_stress=0.29,
    heavy_end=2.8,
    storeys_by_height=0.00028,
    by_height=0.134,
    height_unit=1000,
    most_wall_fc=83,
)
_US = SeismicConstants(
    least_fc=3000,
    strong_fc=5000,
    high_fc=10_000,
    kf_divisor=25_000,
    four_inches=4,
    six_inches=6,
    eight_inches=8,
    ten_inches=10,
    twelve_inches=12,
    fourteen_inches=14,
    eighteen_inches=18,
    hook_divisor=65,
    light_hook=7.5,
    bond_divisor=40 / 3,
    joint_factors=(8, 12, 15, 20),
    other_joint_factors=(12, 15, 20, 24),
    root=(1, 2, 3, 4, 6, 8, 10),
    slab_steel_stress=3.5,
    heavy_end=400,
    storeys_by_height=0.007,
    by_height=0.09,
    height_unit=12,
    most_wall_fc=12_000,
)


def constants_of(code: Aci318) -> SeismicConstants:
    """In the project's units."""
    return (
        _SI._replace(joint_factors=(0.7, 1.0, code.edition.seismic.si_joint_factor, 1.7))
        if code.is_si
        else _US
    )


def clause_of(code: Aci318, topic: str) -> str:
    """The clause of a topic in this edition."""
    return code.edition.seismic.clauses[topic]
