"""Cover, spacing, ties, development and laps, which several kinds of member share."""
