"""What the keys do. Each command is a coroutine that takes the screen; `keys` lists them."""
