"""What a user can set. Each key is declared once, with its spellings, its default and how its value is read."""
