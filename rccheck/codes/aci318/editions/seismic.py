"""What differs between the editions in seismic design."""

from __future__ import annotations

from dataclasses import dataclass, replace


@dataclass(frozen=True, kw_only=True, eq=False)
class SeismicEdition:
    clauses: dict[str, str]  # by topic
    high_grades: bool  # above 420 MPa in special systems
    confinement_by_load: bool  # kf and kn
    roof_exemption: bool  # from the rule of the strong column
    joints_by_continuity: bool  # with the shear of joints in other frames
    joint_depth_by_beam: bool
    column_bond: bool
    intermediate_spacing_by_grade: bool
    amplified_wall_shear: bool  # with the end bars and the drift capacity of walls
    wall_widths: bool  # with the other limits that came with them
    wall_shear_by_height: bool  # Ωv and ωv of 318-25, with its limit on f'c and its rule for φ
    wide_beams: bool  # the larger of the two widths, and a smaller overhang
    bond_by_hoops: bool  # Ktr may replace the limit on ld, and gravity columns have none
    confined_by_area: bool  # a beam covers a share of the joint's face, not of its width
    diagonal_hoops_by_grade: bool
    si_joint_factor: float  # for 15 in psi
    drift_factor: float
    least_drift: float


# Each topic's clause in 318-11, and in the later editions.
_CLAUSES = {
    "concrete": ("21.1.4", "19.2.1.1"),
    "grade": ("21.1.5.2", "20.2.2.4"),
    "phi": ("9.3.4", "21.2.4.1"),
    "ordinary beam": ("21.2.2", "18.3.2"),
    "ordinary column shear": ("21.2.3", "18.3.3"),
    "intermediate moments": ("21.3.4.1", "18.4.2.2"),
    "intermediate beam shear": ("21.3.3.1", "18.4.2.3"),
    "intermediate beam hoops": ("21.3.4.2", "18.4.2.4"),
    "intermediate column shear": ("21.3.3.2", "18.4.3.1"),
    "intermediate column hoops": ("21.3.5.2", "18.4.3.3"),
    "beam size": ("21.5.1", "18.6.2.1"),
    "beam steel": ("21.5.2.1", "18.6.3.1"),
    "moments": ("21.5.2.2", "18.6.3.2"),
    "beam laps": ("21.5.2.3", "18.6.3.3"),
    "beam hoops": ("21.5.3", "18.6.4"),
    "beam shear": ("21.5.4", "18.6.5"),
    "column size": ("21.6.1", "18.7.2.1"),
    "strong column": ("21.6.2.2", "18.7.3.2"),
    "column steel": ("21.6.3", "18.7.4"),
    "column length": ("21.6.4.1", "18.7.5.1"),
    "column legs": ("21.6.4.2", "18.7.5.2"),
    "column hoops": ("21.6.4.3", "18.7.5.3"),
    "confinement": ("21.6.4.4", "18.7.5.4"),
    "column middle": ("21.6.4.5", "18.7.5.5"),
    "column shear": ("21.6.5", "18.7.6"),
    "joint depth": ("21.7.2.3", "18.8.2.3"),
    "joint hoops": ("21.7.3", "18.8.3"),
    "joint shear": ("21.7.4.1", "18.8.4"),
    "joint hook": ("21.7.5.1", "18.8.5.1"),
    "other joint ties": ("11.10.2", "15.3.1"),
    "other joint shear": ("11.10.2", "15.4.2"),
    "wall steel": ("21.9.2", "18.10.2"),
    "wall shear": ("21.9.4", "18.10.4"),
    "boundary": ("21.9.6", "18.10.6"),
    "boundary element": ("21.9.6.4", "18.10.6.4"),
    "boundary ties": ("21.9.6.5", "18.10.6.5"),
    "coupling": ("21.9.7", "18.10.7"),
    "slab drift": ("21.13.6", "18.14.5"),
    "pier": ("21.9.8", "18.10.8"),
}
SEISMIC_11 = SeismicEdition(
    clauses={topic: numbers[0] for topic, numbers in _CLAUSES.items()},
    high_grades=False,
    confinement_by_load=False,
    roof_exemption=True,
    joints_by_continuity=False,
    joint_depth_by_beam=False,
    column_bond=False,
    intermediate_spacing_by_grade=False,
    amplified_wall_shear=False,
    wall_widths=False,
    wall_shear_by_height=False,
    wide_beams=False,
    bond_by_hoops=False,
    confined_by_area=False,
    diagonal_hoops_by_grade=False,
    si_joint_factor=1.2,
    drift_factor=1.0,
    least_drift=0.007,
)
SEISMIC_14 = replace(
    SEISMIC_11,
    clauses={topic: numbers[1] for topic, numbers in _CLAUSES.items()},
    confinement_by_load=True,
    roof_exemption=False,
    joint_depth_by_beam=True,
    wall_widths=True,
    drift_factor=1.5,
    least_drift=0.005,
)
SEISMIC_19 = replace(
    SEISMIC_14,
    high_grades=True,
    roof_exemption=True,
    joints_by_continuity=True,
    column_bond=True,
    intermediate_spacing_by_grade=True,
    amplified_wall_shear=True,
)
SEISMIC_25 = replace(
    SEISMIC_19,
    clauses=SEISMIC_19.clauses | {"other joint ties": "15.7.1", "other joint shear": "15.5"},
    wall_shear_by_height=True,
    wide_beams=True,
    bond_by_hoops=True,
    confined_by_area=True,
    diagonal_hoops_by_grade=True,
    si_joint_factor=1.3,
)
