"""What the code asks of a two-way slab."""
