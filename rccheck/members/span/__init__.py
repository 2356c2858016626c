"""What beams, joists and slabs share: zones along a span, with layers of bars at two faces."""
