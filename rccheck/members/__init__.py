"""Private: what each kind of member is. A kind has a folder for its keys, details and builder."""
