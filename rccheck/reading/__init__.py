"""Private: how text becomes values: files, YAML with its lines, numbers with units, and keys.
It knows no kind of member."""
