"""Elastic sections and their stresses under service loads."""
