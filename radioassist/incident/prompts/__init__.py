"""One module for each family of prompts."""
