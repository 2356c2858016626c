"""The inputs of a pour's acceptance."""

from rccheck.formula.inputs import Fact, Input, Inputs
from rccheck.units import Dim


class PourInputs(Inputs):
    """The strength tests of a pour."""

    fc_specified = Input("f'c,spec", Dim.STRESS, "strength specified for the pour")
    lowest_test = Input("f,low", Dim.STRESS, "the lowest strength test")
    test = Input("f1", Dim.STRESS, "first of the three tests in a row that have the lowest mean")
    second_test = Input("f2", Dim.STRESS, "the second")
    third_test = Input("f3", Dim.STRESS, "the third")
    mean_so_far = Input("f,all", Dim.STRESS, "mean of all the tests")

    given = Fact()
