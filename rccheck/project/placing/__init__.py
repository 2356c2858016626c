"""Private: gives members their place in the building, from a model, from `assign` or from coordinates."""
