"""The inputs of columns."""

from __future__ import annotations

from typing import TypeVar

from rccheck.codes.aci318.detailing.inputs import BondInputs
from rccheck.codes.aci318.service.inputs import ServiceInputs
from rccheck.codes.aci318.strength.inputs import InteractionInputs, TorsionInputs
from rccheck.formula.inputs import Column, Fact, Input, Inputs
from rccheck.formula.terms import Term
from rccheck.units import Dim

X = TypeVar("X", bound=Inputs)


class _ByAxis:
    """An input that each axis has. In its symbol and its meaning, # stands for the axis."""

    def __init__(self, symbol: str, dim: Dim = Dim.NONE, meaning: str = "") -> None:
        self.symbol, self.dim, self.meaning = symbol, dim, meaning

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, about: About, owner: type | None = None) -> Term:
        term: Term = getattr(about.rows, f"{self.name}_{about.axis}")
        return term


class About:
    """The inputs of slenderness for bending about one axis. `lu` is the column `lu_x` or `lu_y`."""

    lu = _ByAxis("lu,#", Dim.LENGTH, "unsupported length, for bending about #")
    k = _ByAxis("k#", Dim.NONE, "effective length factor")
    k_braced = _ByAxis("k#,ns", Dim.NONE, "effective length factor with no sway")
    depth = _ByAxis("h#", Dim.LENGTH, "depth of the section, for bending about #")
    Ig = _ByAxis(
        "Ig,#",
        Dim.INERTIA,
        "second moment of the gross concrete about #, or about the weak axis if the principal axes are "
        "not x and y",
    )
    Ise = _ByAxis("Ise,#", Dim.INERTIA, "second moment of the bars about #")
    Q = _ByAxis("Q#", Dim.NONE, "stability index of the storey")
    sum_Pu = _ByAxis("ΣPu,#", Dim.FORCE, "factored load on the storey")
    sum_Pc = _ByAxis("ΣPc,#", Dim.FORCE, "critical load of the storey")
    first = _ByAxis("M#", Dim.MOMENT, "factored moment about # at this station, as given")
    first_sway = _ByAxis("M#,s", Dim.MOMENT, "the part of it from sidesway")
    near = _ByAxis("M#,a", Dim.MOMENT, "factored moment about # at one end, as given")
    near_sway = _ByAxis("M#,a,s", Dim.MOMENT, "the part of it from sidesway")
    far = _ByAxis("M#,b", Dim.MOMENT, "the same at the other end; it has the same sign in single curvature")
    far_sway = _ByAxis("M#,b,s", Dim.MOMENT, "the part of it from sidesway")
    peak = _ByAxis("M#,max", Dim.MOMENT, "maximum moment about # in this case, as given")
    least_sign = _ByAxis("sign", Dim.NONE, "sign of the minimum moment")
    sway = _ByAxis("the column sways", meaning="the column is braced")
    linear = _ByAxis(
        "the end moments are known", meaning="the end moments are not known, or a load acts between them"
    )
    loaded = _ByAxis("")
    parted = _ByAxis("")
    stray = _ByAxis("")
    all_short = _ByAxis("")
    least = _ByAxis("the minimum moment about # is applied")

    def __init__(self, rows: Inputs, axis: str) -> None:
        self.rows, self.axis = rows, axis


def _with_both_axes(inputs: type[X]) -> type[X]:
    for name, each in vars(About).items():
        for axis in "xy" if isinstance(each, _ByAxis) else ():
            declared = Input(each.symbol.replace("#", axis), each.dim, each.meaning.replace("#", axis))
            declared.name = f"{name}_{axis}"
            setattr(inputs, declared.name, declared)
    return inputs


@_with_both_axes
class SlenderInputs(ServiceInputs):
    """Slenderness. `About` has the inputs that differ by axis."""

    beta_given = Input("βdns,given", Dim.NONE, "sustained share of the axial force, as given")

    rectangular = Fact("the section is a rectangle")
    skew = Fact()
    gross_stiffness = Fact("stiffness: gross")
    bar_stiffness = Fact("stiffness: with-bars")
    first_order = Fact("", "the analysis includes sway")
    second_order = Fact("the moments are second-order")
    along = Fact("the section lies between the ends", "the section is at the action's station")


class ColumnInputs(InteractionInputs, SlenderInputs, TorsionInputs, BondInputs):
    """Columns."""

    bar_count = Input("n", Dim.NONE, "number of bars")
    As_outer = Input("As,outer", Dim.AREA, "area of the bars next to the tie")
    steel_left = Input("k,left", Dim.NONE, "share of each of those bars that Al leaves, rounded down")

    circular = Fact()

    As_x = Column()
    As_y = Column()
    bw_x = Column()
    bw_y = Column()
    d_x = Column()
    d_y = Column()
    detailed_vc_x = Column()
    detailed_vc_y = Column()
    h_x = Column()
    h_y = Column()
    has_shear_x = Column()
    has_shear_y = Column()
    leg_axis = Column()
    legs_x = Column()
    legs_y = Column()
    symmetric = Column()
