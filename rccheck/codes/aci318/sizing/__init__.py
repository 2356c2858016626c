"""What the code tells the search for bars, and the design tables."""
