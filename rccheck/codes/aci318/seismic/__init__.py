"""Private. The rules for earthquakes: chapter 18, or chapter 21 of 318-11."""
