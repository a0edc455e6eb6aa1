"""Files on disk and DataFrames, in and out."""
