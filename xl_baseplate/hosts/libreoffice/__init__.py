"""LibreOffice Calc: an extension that carries the calculation, and Basic wrappers that reach it."""
