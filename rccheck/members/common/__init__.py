"""What every kind of member has: bars, materials, anchorage, and limits in service."""
