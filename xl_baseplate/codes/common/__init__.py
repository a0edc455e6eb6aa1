"""Limit states whose mechanics the codes share. Each code passes in its own strengths and clauses."""
