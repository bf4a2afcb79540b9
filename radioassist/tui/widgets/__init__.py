"""The parts of the screen. Each is shown a scene and draws its share of it."""
