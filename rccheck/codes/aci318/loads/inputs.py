"""The inputs of the moments and shears of uniform loads."""

from rccheck.codes.aci318.inputs import MemberInputs
from rccheck.formula.inputs import Column, Fact, Input
from rccheck.units import Dim


class SpanLoadInputs(MemberInputs):
    """A station of a span under uniform loads."""

    length = Input("l", Dim.LENGTH, "span that the load acts on; clear, where coefficients are used")
    length_start = Input("ln,start", Dim.LENGTH, "clear span, or the mean of the two that meet at the start")
    length_end = Input("ln,end", Dim.LENGTH, "clear span, or the mean of the two that meet at the end")
    x = Input("x", Dim.LENGTH, "distance of the section along that span")
    x_shear = Input(
        "xv", Dim.LENGTH, "from the nearer support to the section, or to the critical section if farther"
    )
    x_from_peak = Input("e", Dim.LENGTH, "distance from the maximum span moment")
    w_live = Input("L", Dim.LINE_LOAD, "live load, on the member or the strip")
    w_other = Input("w,other", Dim.LINE_LOAD, "the combination's other loads, each times its factor")
    factor_dead = Input("γD", Dim.NONE, "the combination's factor on D")
    factor_live = Input("γL", Dim.NONE, "the combination's factor on L")
    k_start = Input("k,start", Dim.NONE, "divisor of the moment at the start, from the table")
    k_end = Input("k,end", Dim.NONE, "divisor of the moment at the end, from the table")
    k_shear = Input("kv", Dim.NONE, "factor on the shear at the nearer support, from the table")
    k_shear_most = Input("kv,max", Dim.NONE, "the greater of the two supports' factors")
    C_edge = Input("C-", Dim.NONE, "coefficient of the moment at a continuous edge, from the table")
    C_dead = Input("C+,D", Dim.NONE, "coefficient of the span moment from dead load, from the table")
    C_live = Input("C+,L", Dim.NONE, "coefficient of the span moment from live load, from the table")
    load_share = Input("W", Dim.NONE, "share of the load that goes this way, from the table")
    diagram = Input("diagram", Dim.NONE, "which diagram the action comes from")

    held_start = Fact("the start is restrained", "the start is unrestrained")
    held_end = Fact("the end is restrained", "the end is unrestrained")

    at = Column()
    case = Column()
    service = Column()
