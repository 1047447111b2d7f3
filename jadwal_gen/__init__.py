"""Islamic prayer timetables as a static site, printable posters and calendar feeds.

The names here are the public API. Every submodule is private, and may change in any release.
"""

from .api import build_site, compute_schedule, find_place, load_config
from .errors import InputError, JadwalError
from .version import __version__

__all__ = ["InputError", "JadwalError", "__version__", "build_site", "compute_schedule", "find_place", "load_config"]
