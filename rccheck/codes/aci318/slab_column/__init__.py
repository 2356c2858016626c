"""Two-way shear and bars around a column, for slabs and footings alike."""
