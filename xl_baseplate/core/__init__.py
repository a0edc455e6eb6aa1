"""The model, units, step recorder, catalogues and the mechanics that every code shares."""
