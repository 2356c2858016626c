"""Isolated footings."""
