"""What the code asks of a slab at a column."""
