"""What the builders of all kinds share: a member's merged keys, its anchorage and its service limits."""
