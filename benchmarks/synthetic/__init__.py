"""Synthetic radio: scripted incidents, spoken by Kokoro and sent through a simulated channel."""
