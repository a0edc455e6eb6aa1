"""Statics and geometry that belong to no one code.

Loads count by their size, so every problem is turned the same way: the anchors towards +x and +y pull, the plate
bears towards -x and -y, and the nearer concrete edges lie towards +x and +y.
"""
