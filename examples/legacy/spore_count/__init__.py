"""Counts spores."""
