"""How soon live traffic reaches the screen, and whether a long watch wears radioassist down."""
