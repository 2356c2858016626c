"""The names of unfactored loads."""

from rccheck.codes.aci318.loads.combinations import load_name, usual_load_name
from rccheck.reading.fields import Reading


def read_load_name(name: str, reading: Reading) -> str:
    """In one spelling. Under the code's combinations, DL and dead both mean D."""
    name = name.strip()
    return load_name(name if reading.own_loads else usual_load_name(name))
