"""ACI 318-25. The clause numbers of chapter 25 are those of 318-19, because that chapter was not seen."""

from dataclasses import replace

from rccheck.codes.aci318.editions.aci318_19 import ACI_318_19
from rccheck.codes.aci318.editions.seismic import SEISMIC_25

ACI_318_25 = replace(
    ACI_318_19,
    name="ACI 318-25",
    seismic=SEISMIC_25,
    hooks_by_spacing=False,
    snow_at_strength=True,
    phi_by_axial_force=True,
    least_vc=True,
    simple_vc_against_soil=True,
    column_depth_by_size=True,
    growth_at_ends=True,
    hooks_by_size=True,
    doubled_cantilever=True,
    stricter_integrity=True,
    panel_depth_to_grade_80=True,
    clauses=replace(
        ACI_318_19.clauses,
        wall_ties="11.7.5.1",
        phi_by_axial_force="21.2.2.3",
        least_vc="22.5.5.1.1",
        basement_walls="13.3.7.1",
    ),
)
