"""Where the Sun and the Moon are."""
