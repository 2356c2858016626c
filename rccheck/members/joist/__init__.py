"""Joists: one rib of a ribbed slab, with its topping."""
