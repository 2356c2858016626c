"""What the code asks of a column."""
