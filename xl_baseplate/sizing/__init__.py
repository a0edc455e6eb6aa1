"""Choosing a base for its loads, and grouping bases into types. Whether a base passes is for `codes` alone to say."""
