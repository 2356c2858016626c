"""What the code asks of a one-way slab."""
