"""Private: finds spans, clear lengths and joints from coordinates.
Lengths here are in mm, and z is up.
"""
