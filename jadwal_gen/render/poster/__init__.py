"""Posters: a sheet of text, laid out to fill one page, as PDF or PNG."""
