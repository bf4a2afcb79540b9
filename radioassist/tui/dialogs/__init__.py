"""Questions to the operator. Each keeps to the bottom of the screen, so that a mayday shows above it."""
