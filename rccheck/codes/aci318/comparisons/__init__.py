"""Published methods that are no part of ACI 318, and are shown beside it."""
