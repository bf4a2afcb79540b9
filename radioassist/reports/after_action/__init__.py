"""The after-action report: one HTML file that needs nothing else."""
