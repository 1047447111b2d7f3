"""Hisab: a place, dates and a method give instants."""
