"""Private. Finds the joints of a building."""
