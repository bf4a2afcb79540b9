"""Listens to fire-service radio, keeps the incident log, and says when a message went unanswered."""
