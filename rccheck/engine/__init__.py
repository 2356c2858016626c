"""Private: rules, batches of members, and the judge that decides each status.
It knows no kind of member and no code."""
