"""Every moment coefficient of two-way panels, against Tables 1 to 3 of Al-Ta'an's chapter on them."""

import numpy as np
import pytest
from pytest import approx

from rccheck.codes.aci318.loads import panels

# As printed, in thousandths: m, then Ca of cases 1 to 9, then Cb of cases 1 to 9. A blank is 0.
NEGATIVE = """
    1.00    0  45   0  50  75  71   0  33  61     0  45  76  50   0   0  71  61  33
    0.95    0  50   0  55  79  75   0  38  65     0  41  72  45   0   0  67  56  29
    0.90    0  55   0  60  80  79   0  43  68     0  37  70  40   0   0  62  52  25
    0.85    0  60   0  66  82  83   0  49  72     0  31  65  34   0   0 570  46  21
    0.80    0  56   0  71  83  86   0  55  75     0  27  61  29   0   0  51  41  17
    0.75    0  69   0  76  85  88   0  61  78     0  22  56  24   0   0  44  36  14
    0.70    0  74   0  81  86  91   0  68  81     0  17  50  19   0   0  38  29  11
    0.65    0  77   0  85  87  93   0  74  83     0  14  43  15   0   0  31  24   8
    0.60    0  81   0  89  88  95   0  80  85     0  10  35  11   0   0  24  18   6
    0.55    0  84   0  92  89  96   0  85  86     0   7  28   8   0   0  19  14   5
    0.50    0  86   0  94  90  97   0  89  88     0   6  22   6   0   0  14  10   3
"""
DEAD = """
    1.00   36  18  18  27  27  33  27  20  23    36  18  27  27  18  27  33  23  20
    0.95   40  20  21  30  28  36  31  22  24    33  16  25  24  15  24  31  21  17
    0.90   45  22  25  33  29  39  35  25  26    29  14  24  22  13  21  28  19  15
    0.85   50  24  29  36  31  42  40  29  28    26  12  22  19  11  17  25  17  13
    0.80   56  26  34  39  32  45  45  32  29    23  11  20  16   9  15  22  15  10
    0.75   61  28  40  43  33  48  51  36  31    19   9  18  13   7  12  20  13   7
    0.70   68  30  46  46  35  51  58  40  33    16   7  16  11   5   9  17  11   6
    0.65   74  32  54  50  36  54  65  44  34    13   6  14   9   4   7  14   9   5
    0.60   81  34  62  53  37  56  73  48  36    10   4  11   7   3   6  12   7   4
    0.55   88  35  71  56  38  58  81  52  37     8   3   9   5   2   4   9   5   3
    0.50   95  37  80  59  39  61  89  56  38     6   2   7   4   1   3   7   4   2
"""
LIVE = """
    1.00   36  27  27  32  32  35  32  28  30    36  27  32  32  27  32  35  30  28
    0.95   40  30  31  35  34  38  36  31  32    33  25  29  29  24  29  32  27  25
    0.90   45  34  35  39  37  42  40  35  36    29  22  27  26  21  25  29  24  22
    0.85   50  37  40  43  41  46  45  40  39    26  19  24  23  19  22  26  22  29
    0.80   56  41  45  48  44  51  51  44  42    23  17  22  20  16  19  23  19  17
    0.75   61  45  51  52  47  55  56  49  46    19  14  19  16  13  16  20  16  13
    0.70   68  49  57  57  51  60  63  54  50    16  12  16  14  11  13  17  14  11
    0.65   74  53  64  62  55  64 700  59  54    13  10  14  11   9  10  14  11   9
    0.60   81  58  71  67  59  68  77  65  59    10   7  11   9   7   8  11   9   7
    0.55   88  62  80  72  63  73  85  70  63     8   6   9   7   5   6   9   7   6
    0.50   95  66  88  77  67  78  92  76  67     6   4   7   5   4   5   7   5   4
"""
# By table, m, direction and case. Each printed value breaks the run of its column.
MISPRINTS = {(0, 0.80, 0, 2): 65, (0, 0.85, 1, 7): 57, (2, 0.65, 0, 7): 70, (2, 0.85, 1, 9): 20}


@pytest.mark.parametrize("table", range(3), ids=["negative", "dead", "live"])
def test_the_coefficients_are_the_printed_ones(table):
    rows = np.array((NEGATIVE, DEAD, LIVE)[table].split(), float).reshape(11, 19)
    for m, *printed in rows:
        for (way, column), value in np.ndenumerate(np.reshape(printed, (2, 9))):
            expected = MISPRINTS.get((table, m, way, column + 1), value) / 1000
            assert panels.moment_coefficients(column + 1, m)[way, table] == approx(expected), (m, way, column)
