"""What the code asks of a joist."""
