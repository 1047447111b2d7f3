"""A schedule gives bytes: a module or package for each format."""
