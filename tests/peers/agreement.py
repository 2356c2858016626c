"""Measures the agreement with each program. `python -m tests.peers.agreement` records it for the manual."""

import importlib
import json
from importlib.metadata import version
from pathlib import Path
from random import Random
from typing import NamedTuple

RECORD = Path(__file__).with_name("agreement.json")


class Trial(NamedTuple):
    program: str
    function: str
    title: str
    sections: int
    tolerance: float


TRIALS = [
    Trial("concreteproperties", "beam_flexure", "φMn of rectangular, T and L beams", 60, 0.005),
    Trial("concreteproperties", "rectangular_column", "Biaxial strength, rectangles", 60, 0.005),
    Trial("concreteproperties", "circular_column", "Biaxial strength, circles", 30, 0.005),
    Trial("concreteproperties", "polygonal_column", "Biaxial strength, L shapes and boxes", 40, 0.005),
    Trial("concreteproperties", "probable_moment", "Mpr of columns, at a random axial force", 30, 0.005),
    Trial("mento", "with_stirrups", "φVn with at least the minimum of stirrups", 80, 0.001),
    Trial("mento", "with_too_few_stirrups", "φVn with less, or none", 60, 0.001),
]


def differences(trial):
    """Each section has a seed of its own, so that one can be run again alone."""
    compare = getattr(importlib.import_module(f"tests.peers.with_{trial.program}"), trial.function)
    return [compare(Random(f"{trial.function} {number}")) for number in range(trial.sections)]


def summary(trial, found):
    return {
        "version": version(trial.program),
        "sections": len(found),
        "worst": round(max(map(abs, found)), 5),
    }


def recorded():
    return json.loads(RECORD.read_text("utf-8"))


if __name__ == "__main__":
    measured = {trial.function: summary(trial, differences(trial)) for trial in TRIALS}
    RECORD.write_text(json.dumps(measured, indent=2) + "\n", "utf-8")
