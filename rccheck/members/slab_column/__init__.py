"""What a slab at a column shares with a footing: a mat of bars around a column."""
