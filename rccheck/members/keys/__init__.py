"""The keys that several kinds of member share, and the notation of bars."""
