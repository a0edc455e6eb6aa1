"""Rows of cells to bases and loads, and results to rows."""
