"""Evenly spaced values between two limits."""

from __future__ import annotations

import math

import numpy as np

from rccheck.design.search.hoops import SLACK


def steps_between(least: float, greatest: float, step: float) -> list[float]:
    counts = np.arange(math.ceil(least / step * SLACK), math.floor(greatest / step / SLACK) + 1)
    return [round(float(count * step), 6) for count in counts]
