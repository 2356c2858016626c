"""Private: where each action lies along its member, and the forces between its stations."""
