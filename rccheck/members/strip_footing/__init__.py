"""Private. The kind `strip_footing`: a continuous footing under a wall."""
