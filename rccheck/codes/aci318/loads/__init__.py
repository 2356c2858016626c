"""Load combinations, and the moments and shears of uniform loads."""
