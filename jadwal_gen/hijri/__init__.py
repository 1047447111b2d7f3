"""The Hijri calendar: month starts by rule and by ruling."""
