"""Flat slabs where they rest on a column."""
