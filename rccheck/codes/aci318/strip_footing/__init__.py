"""Private. The rules of strip footings, which are those of a footing for one strip."""
