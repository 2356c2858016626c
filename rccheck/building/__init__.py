"""Private: the whole building as the checks see it: its members, and their actions as columns."""
