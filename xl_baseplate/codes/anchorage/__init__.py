"""Cast-in anchors in concrete. The ACI method serves AISC and CSA; that of EN 1992-4 serves EN and AS."""
