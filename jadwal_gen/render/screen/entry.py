"""What a place's page carries for the screen, beside its times."""

from dataclasses import asdict
from functools import cache
from typing import Any

from ...keys.logo import Logo
from ...model import Location
from ...page_text import describe
from ...page_text.catalogue import Catalogue
from ...page_text.whereabouts import area_line
from ..edition import Edition
from ..poster.content.palette import palette


def logo_name(logo: Logo) -> str:
    """Named by its content, so that places which share a logo share its file, and a new logo is fetched anew."""
    return f"logo-{logo.digest[:16]}"


@cache
def _wall_colour(poster_colour: str) -> str:
    return palette(poster_colour).deep


def screen_entry(t: Catalogue, location: Location, edition: Edition) -> dict[str, Any]:
    settings, logo = location.screen, location.poster.logo
    return {
        "announcements": [
            {
                "text": each.text,
                "from": each.first_day and each.first_day.isoformat(),
                "until": each.last_day and each.last_day.isoformat(),
            }
            for each in settings.announcements
        ],
        "minutes": asdict(settings.minutes),
        "tone": settings.tone,
        "rotate": settings.rotate,
        "colour": _wall_colour(location.poster.colour),
        "logo": logo and logo_name(logo),
        "area": area_line(t, location.place),
        "notes": describe.place_notes(t, location),
        "estimated_note": describe.estimated_note(t, location),
        # A device whose clock is earlier than this has lost the date.
        "made": edition.today.replace(day=1).isoformat(),
    }
