"""What the code asks of a beam."""
