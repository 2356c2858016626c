"""Evenly spaced values between two limits."""

from __future__ import annotations

import math

import numpy as np

_SLACK = 1 - 1e-6


def steps_between(least: float, greatest: float, step: float) -> list[float]:
    counts = np.arange(math.ceil(least / step * _SLACK), math.floor(greatest / step / _SLACK) + 1)
    return [round(float(count * step), 6) for count in counts]
