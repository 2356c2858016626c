"""What the code asks of beams, joists and slabs alike."""
