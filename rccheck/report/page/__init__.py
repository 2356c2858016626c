"""Private: a member's page and the front of a report, as text that each format lays out."""
