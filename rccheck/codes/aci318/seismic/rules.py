"""The rules for earthquakes, and the kinds of member that they apply to."""

from rccheck.codes.aci318 import rules
from rccheck.engine.rule import Fix, Rule

CAPACITY_SHEAR = Rule(
    id="capacity-shear",
    summary="Shear strength for the shear at which the member yields in bending",
    demand="Ve",
    capacity="phi Vn",
    strength=True,
)
DIAGONAL_SHEAR = Rule(
    id="diagonal-shear",
    summary="The diagonal bars of a coupling beam",
    demand="Vu, or Mu",
    capacity="phi Vn, or phi Mn",
    strength=True,
)
STRONG_COLUMN = Rule(
    id="strong-column",
    summary="The columns at a joint are stronger than its beams",
    demand="1.2 times the beams' Mn",
    capacity="the columns' Mn",
    strength=True,
)
JOINT_SHEAR = Rule(
    id="joint-shear",
    summary="Shear strength of a joint",
    demand="the bars' forces, less the column's shear",
    capacity="phi Vn",
    strength=True,
)
JOINT_DEPTH = Rule(
    id="joint-depth",
    summary="Depth of a joint, for the bars and the beams in it",
    demand="minimum depth",
    capacity="the column's depth",
)
MOMENT_RATIO = Rule(
    id="moment-ratio",
    summary="A seismic beam has some strength for each sign of moment",
    demand="a share of the greater Mn",
    capacity="the lesser Mn",
)
SEISMIC_SIZE = Rule(
    id="seismic-size",
    summary="Proportions of a member of a special system",
    demand="minimum size",
    capacity="its size",
    fix=Fix.NOT_BARS,
)
HOOP_SPACING = Rule(
    id="hoop-spacing",
    summary="Spacing of hoops, in a hinge zone and outside it",
    demand="spacing",
    capacity="its limit",
    fix=Fix.CLOSER_HOOPS,
)
HOOP_LENGTH = Rule(
    id="hoop-length",
    summary="Length that has the close hoops",
    demand="lo, or 2h",
    capacity="that length",
)
CONFINEMENT = Rule(
    id="confinement",
    summary="Amount of the hoops that confine a core",
    demand="Ash/s, or rho s",
    capacity="what is provided",
    fix=Fix.MORE_HOOPS,
)
BOUNDARY_ELEMENT = Rule(
    id="boundary-element",
    summary="A special wall has a boundary element where it needs one",
    demand="c, a stress, or the length required",
    capacity="its limit, or the length with ties",
)
SLAB_DRIFT = Rule(
    id="slab-drift",
    summary="A flat slab can follow the drift of an earthquake",
    demand="the drift ratio, or the shear reinforcement required",
    capacity="its limit, or what is provided",
)

SEISMIC_RULES = [each for each in globals().values() if isinstance(each, Rule)]

# The topic of each rule's clause in a special system. A check in another system names its own clause.
TOPICS = {
    "beam": {
        CAPACITY_SHEAR: "beam shear",
        DIAGONAL_SHEAR: "coupling",
        MOMENT_RATIO: "moments",
        SEISMIC_SIZE: "beam size",
        HOOP_SPACING: "beam hoops",
        HOOP_LENGTH: "beam hoops",
        CONFINEMENT: "coupling",
        rules.BAR_COUNT: "beam steel",
    },
    "column": {
        CAPACITY_SHEAR: "column shear",
        SEISMIC_SIZE: "column size",
        HOOP_SPACING: "column hoops",
        HOOP_LENGTH: "column length",
        CONFINEMENT: "confinement",
        JOINT_SHEAR: "joint shear",
    },
    "wall": {
        CAPACITY_SHEAR: "wall shear",
        BOUNDARY_ELEMENT: "boundary",
        SEISMIC_SIZE: "boundary element",
        HOOP_SPACING: "boundary element",
        CONFINEMENT: "boundary element",
    },
    "punching": {SLAB_DRIFT: "slab drift"},
    "joint": {
        STRONG_COLUMN: "strong column",
        JOINT_SHEAR: "joint shear",
        JOINT_DEPTH: "joint depth",
        SEISMIC_SIZE: "beam size",
        HOOP_SPACING: "joint hoops",
        CONFINEMENT: "joint hoops",
        rules.TIE_SUPPORT: "column legs",
        rules.DEVELOPMENT: "joint hook",
    },
}
