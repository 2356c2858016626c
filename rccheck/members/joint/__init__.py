"""Private. The joint at the top of a column."""
