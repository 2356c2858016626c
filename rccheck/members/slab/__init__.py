"""One-way slabs."""
