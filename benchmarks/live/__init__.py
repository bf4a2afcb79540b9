"""How soon live traffic reaches the screen, and whether a long watch wears radioassist down."""

import os

# As the command sets them, and before either library loads.
os.environ.setdefault("OMP_WAIT_POLICY", "passive")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
