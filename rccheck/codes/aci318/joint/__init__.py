"""Private. The rules of joints between beams and columns."""
