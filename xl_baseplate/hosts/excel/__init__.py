"""Excel on Windows: an add-in whose VBA wrappers reach Python through xlwings."""
