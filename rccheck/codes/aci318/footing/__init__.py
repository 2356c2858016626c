"""What the code asks of a footing."""
