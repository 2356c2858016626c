"""The choice of reinforcement for beams, joists and slabs."""
