"""The constants of ACI 318M (N, mm, MPa) and ACI 318 (lb, in, psi).

The SI values are rounded by up to 5 %, so neither set is converted from the other.
"""

from dataclasses import Field, dataclass, field, fields
from typing import Any

EPS_CU = 0.003
BLOCK_STRESS = 0.85  # of f'c
PHI_TENSION = 0.90
PHI_TIED = 0.65
PHI_SPIRAL = 0.75
PHI_SHEAR = 0.75
LAMBDA = {"normal": 1.0, "sand-lightweight": 0.85, "all-lightweight": 0.75}
SPAN_OVER_DEPTH: dict[str, dict[str, float]] = {
    "beam": {"simple": 16, "one-end-continuous": 18.5, "continuous": 21, "cantilever": 8},
    "slab": {"simple": 20, "one-end-continuous": 24, "continuous": 28, "cantilever": 10},
}


def _both(si: float, us: float) -> Any:
    return field(metadata={"SI": si, "US": us})


@dataclass(frozen=True)
class Constants:
    Es: float = _both(200_000, 29_000_000)
    least_fc: float = _both(17, 2500)
    test_shortfall: float = _both(3.5, 500)
    test_shortfall_up_to: float = _both(35, 5000)
    greatest_root_fc: float = _both(8.3, 100)
    grade_40: float = _both(280, 40_000)
    grade_60: float = _both(420, 60_000)
    grade_80: float = _both(550, 80_000)
    grade_100: float = _both(690, 100_000)
    spiral_fyt_before_grade_100: float = _both(700, 100_000)
    beta1_from: float = _both(28, 4000)
    beta1_interval: float = _both(7, 1000)
    beta1_to: float = _both(55, 8000)

    least_steel_by_root: float = _both(0.25, 3)
    least_steel_floor: float = _both(1.4, 200)
    slab_spacing: float = _both(450, 18)
    crack_stress: float = _both(280, 40_000)
    crack_spacing: float = _both(380, 15)
    crack_spacing_cap: float = _both(300, 12)
    skin_from_depth: float = _both(900, 36)
    practical_spacing: float = _both(50, 2)  # not from the code: no remedy suggests closer stirrups
    clear_spacing: float = _both(25, 1)
    column_clear_spacing: float = _both(40, 1.5)
    depth_fy_divisor: float = _both(700, 100_000)
    depth_by_density: float = _both(0.0003, 0.005)
    lightest_density: float = _both(1440, 90)
    light_depth_to_density: float = _both(1840, 115)

    cover_on_ground: float = _both(75, 3)
    cover_in_weather: float = _both(50, 2)
    cover_inside: float = _both(40, 1.5)  # also small bars in weather, and large bars in slabs
    cover_in_slabs: float = _both(20, 0.75)
    # Bar classes end a little above No. 16, 25, 32 and 36, so that bars of those diameters belong to them.
    no_16: float = _both(16.1, 0.634)
    no_25: float = _both(25.5, 1.004)
    no_29: float = _both(28.8, 1.134)
    no_32: float = _both(32.4, 1.276)
    no_36: float = _both(36.1, 1.421)

    vc_simple: float = _both(0.17, 2)
    vc_by_steel: float = _both(0.66, 8)
    vc_ceiling: float = _both(0.42, 5)
    size_effect_depth: float = _both(250, 10)
    vc_detailed: float = _both(0.16, 1.9)
    vc_detailed_steel: float = _both(17, 2500)
    vc_detailed_ceiling: float = _both(0.29, 3.5)
    vc_compression_divisor: float = _both(14, 2000)
    vc_tension_divisor: float = _both(3.5, 500)
    vc_axial_factor: float = _both(0.29, 0.002)
    vs_limit: float = _both(0.66, 8)
    vs_halves_spacing: float = _both(0.33, 4)
    vs_one_bent_group: float = _both(0.25, 3)
    least_stirrups_by_root: float = _both(0.062, 0.75)
    least_stirrups_floor: float = _both(0.35, 50)
    stirrups_from: float = _both(0.083, 1)
    shallow_beam: float = _both(250, 10)
    shallow_beam_in_slab: float = _both(600, 24)
    stirrup_embedment: float = _both(0.17, 0.014)
    stirrup_spacing: float = _both(600, 24)
    torsion_threshold: float = _both(0.083, 1)
    torsion_cracking: float = _both(0.33, 4)
    least_torsion_steel: float = _both(0.42, 5)
    least_torsion_leg: float = _both(0.175, 25)
    torsion_spacing: float = _both(300, 12)
    least_eccentricity: float = _both(15, 0.6)

    modulus: float = _both(4700, 57_000)
    modulus_by_density: float = _both(0.043, 33)
    rupture: float = _both(0.62, 7.5)
    direct_tension: float = _both(0.606, 7.3)
    working_low_stress: float = _both(140, 20_000)
    working_high_stress: float = _both(165, 24_000)
    working_high_grade: float = _both(400, 60_000)
    working_small_bar: float = _both(10, 0.375)
    working_small_bar_stress: float = _both(200, 30_000)
    working_short_span: float = _both(3600, 144)

    punching_plain: float = _both(0.33, 4)
    punching_with_studs: float = _both(0.25, 3)
    punching_by_perimeter: float = _both(0.083, 1)
    punching_with_stirrups: float = _both(0.5, 6)
    least_plate_depth: float = _both(150, 6)
    plain_flexure: float = _both(0.42, 5)
    plain_shear: float = _both(0.11, 4 / 3)
    plain_allowance: float = _both(50, 2)

    short_slab_span: float = _both(3000, 120)
    rib_width: float = _both(100, 4)
    rib_gap: float = _both(750, 30)
    topping: float = _both(50, 2)
    panel_fy_divisor: float = _both(1400, 200_000)
    panel_thickness: float = _both(90, 3.5)

    wall_squat: float = _both(0.25, 3)
    deep_beam_shear_limit: float = _both(0.83, 10)
    deep_beam_spacing: float = _both(300, 12)
    friction_stress: float = _both(5.5, 800)
    rough_friction_base: float = _both(3.3, 480)
    rough_friction_stress: float = _both(11, 1600)
    wall_shear_limit: float = _both(0.83, 10)
    wall_web: float = _both(0.27, 3.3)
    wall_flexure: float = _both(0.05, 0.6)
    wall_flexure_arm: float = _both(0.1, 1.25)
    two_curtains: float = _both(250, 10)
    thinnest_wall: float = _both(100, 4)
    basement_wall: float = _both(190, 7.5)

    no_19: float = _both(19.2, 0.756)
    bond: float = _both(1.1, 40 / 3)
    bond_small: float = _both(1.4, 50 / 3)
    bond_spaced: float = _both(1.7, 20)
    bond_spaced_small: float = _both(2.1, 25)
    bond_by_root: float = _both(0.24, 0.02)
    bond_by_fy: float = _both(0.043, 0.0003)
    least_development: float = _both(300, 12)
    least_compression_length: float = _both(200, 8)
    top_bar_depth: float = _both(300, 12)
    close_bars: float = _both(150, 6)
    confining_pitch: float = _both(100, 4)
    least_hook: float = _both(150, 6)
    hook_divisor: float = _both(23, 55)
    hook_fc_divisor: float = _both(105, 15_000)
    hook_side_cover: float = _both(65, 2.5)
    hook_tail_cover: float = _both(50, 2)
    lap_by_fy: float = _both(0.071, 0.0005)
    lap_by_high_fy: float = _both(0.13, 0.0009)
    lap_weak_fc: float = _both(21, 3000)

    small_tie: float = _both(9.5, 0.375)
    large_tie: float = _both(12.7, 0.5)
    unheld_bar_gap: float = _both(150, 6)
    greatest_spiral_gap: float = _both(75, 3)


def _value(constant: Field[Any], system: str) -> float:
    return float(constant.metadata[system])


CONSTANTS = {system: Constants(*(_value(c, system) for c in fields(Constants))) for system in ("SI", "US")}
