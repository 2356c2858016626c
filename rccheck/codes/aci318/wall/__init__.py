"""What the code asks of a wall."""
