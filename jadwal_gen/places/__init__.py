"""The built-in table of places, and finding a name in it."""
