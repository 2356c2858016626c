import numpy as np
import pytest


@pytest.fixture(autouse=True)
def quiet_branches():
    """A formula works out both sides of a choice, and the side not taken may have no value."""
    with np.errstate(all="ignore"):
        yield
