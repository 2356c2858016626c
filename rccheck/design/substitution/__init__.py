"""Private. The same design in other materials."""
