"""Two-way slabs on beams or walls."""
