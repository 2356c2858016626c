"""The provisions of strength that several kinds of member share."""
