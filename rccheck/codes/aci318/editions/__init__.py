"""The editions, one file each. An edition is the one before it, with its differences named."""
