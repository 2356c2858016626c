"""Private: tables of forces that people and other programs write."""
