"""The search itself: trial members, judged by the checks in order of mass."""
