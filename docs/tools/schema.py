"""Write the JSON Schema for editors from the reader's own keys and choices.

python docs/tools/schema.py > jadwal_gen/config/locations.schema.json
"""

import json
import re

from jadwal_gen.config import keys
from jadwal_gen.config.model import DESIGNS, LANGUAGES, PAPERS_MM, POSTER_FORMATS
from jadwal_gen.hijri.prediction import CALENDARS
from jadwal_gen.hisab.method import HIGH_LATITUDE_RULES, built_in_methods
from jadwal_gen.sky.sun import SUN_MODELS

VALUE = {"type": ["string", "number"]}
OPTIONAL = {"type": ["string", "number", "null"]}


def any_spelling(words):
    """A pattern for these words in any letter case, with or without spaces, dashes or underscores."""

    def spell(word):
        letters = (
            f"[{c.lower()}{c.upper()}]" if c.isalpha() else "[ _-]?" if c in "_-" else re.escape(c) for c in word
        )
        return "".join(letters)

    return f"^({'|'.join(map(spell, words))})$"


def choice(options):
    return {"anyOf": [{"enum": list(options)}, {"type": "string", "pattern": any_spelling(options)}]}


def one_or_list(item):
    return {"anyOf": [item, {"type": "array", "items": item}]}


def reference(name):
    return {"$ref": f"#/definitions/{name}"}


def section(names, own=None):
    fields = {name: (own or {}).get(name) or reference(name) for name in names}
    spellings = {any_spelling([name, *keys.SPELLINGS.get(name, ())]): fields[name] for name in names}
    return {
        "type": ["object", "null"],
        "properties": fields,
        "patternProperties": spellings,
        "additionalProperties": False,
    }


PER_TIME = {"anyOf": [VALUE, section(keys.PER_TIME, dict.fromkeys(keys.PER_TIME, VALUE))]}
FIELDS = {
    "site": ("Settings of the whole site.", section(keys.SITE)),
    "title": ("The site's name.", OPTIONAL),
    "url": ("The published address, for QR codes, the sitemap and subscribe links.", OPTIONAL),
    "language": ("The language of pages, posters and feeds.", choice(LANGUAGES)),
    "years": ("Up to 10 years from 1900 to 2100. Default: this year and next.", one_or_list(OPTIONAL)),
    "templates": ("A folder whose files replace the built-in ones of the same name.", OPTIONAL),
    "method": ("A method's name, or a base with changes.", {"anyOf": [reference("base"), section(keys.METHOD)]}),
    "base": ("A method, as listed by `jadwal methods`.", choice(built_in_methods())),
    "sun": ("The model of the Sun.", choice(SUN_MODELS)),
    "sun_at": ("Whether the Sun is taken once at noon or again at each event.", choice(["noon", "event"])),
    "subuh": ("Degrees below the horizon.", VALUE),
    "isya": ("Degrees below the horizon, or `90 minutes` after Magrib.", VALUE),
    "duha": ("Degrees above the horizon.", VALUE),
    "asar": ("The school for Asar.", choice(["standard", "hanafi"])),
    "imsak": ("Minutes before Subuh.", VALUE),
    "ihtiyat": ("The safety margin in minutes: one number, or one for each time.", PER_TIME),
    "high_latitude": ("How much of a short night a twilight may take.", choice(HIGH_LATITUDE_RULES)),
    "calendar": ("The Hijri calendar. Default: the method's.", choice(CALENDARS)),
    "adjust": ("Minutes on top of the method.", PER_TIME),
    "poster": ("The Ramadan poster.", section(keys.POSTER)),
    "design": ("The poster's design.", choice(DESIGNS)),
    "paper": ("The paper size.", choice(PAPERS_MM)),
    "formats": ("The files to make. Default: [pdf].", one_or_list(choice(POSTER_FORMATS))),
    "organisation": ("The publisher's name.", OPTIONAL),
    "address": ("The publisher's address.", OPTIONAL),
    "logo": ("A PNG, JPEG or SVG file of up to 10 MB.", OPTIONAL),
    "colour": ('A hex code such as "#0b6e4f".', OPTIONAL),
    "note": ("Free text under the table, Arabic included.", OPTIONAL),
    "pasaran": ("Whether to show the Javanese five-day week.", {"type": ["boolean", "string"]}),
    "feed": ("The calendar feeds.", section(keys.FEED)),
    "reminder": ("An alarm this many minutes before. Default: none.", OPTIONAL),
    "duration": ("Each event's length in minutes. Default: 10.", VALUE),
    "month_starts": (
        "Rulings for each calendar, as 1448-09: 2027-02-08.",
        section(CALENDARS, {name: {"type": ["object", "null"]} for name in CALENDARS}),
    ),
    "locations": (
        "Built-in places, provinces and places of your own.",
        {"type": "array", "minItems": 1, "maxItems": 20000, "items": {"anyOf": [VALUE, section(keys.LOCATION)]}},
    ),
    "name": ("A built-in place or, with coordinates, any name.", VALUE),
    "code": ("A kabupaten's or kota's code, such as 33.74.", VALUE),
    "province": ("Every place of a province, or `all`.", VALUE),
    "slug": ("The place's folder in the site. Default: from the name.", VALUE),
    "latitude": ("As -6.985 or 6°59'06\" LS.", VALUE),
    "longitude": ("As 110.3625 or 110°21'45\" BT.", VALUE),
    "coordinates": ("Latitude and longitude, as copied from a map.", one_or_list(VALUE)),
    "elevation": ("Metres above sea level. Default: 0.", VALUE),
    "timezone": ("WIB, WITA, WIT, an IANA name or UTC+7. Default: from the coordinates.", VALUE),
}
SCHEMA = {
    "$schema": "http://json-schema.org/draft-07/schema#",
    "title": "Jadwal's locations.yaml",
    "anyOf": [section(keys.TOP_LEVEL), reference("locations")],
    "definitions": {name: {"description": text, **shape} for name, (text, shape) in FIELDS.items()},
}

if __name__ == "__main__":
    print(json.dumps(SCHEMA, indent=1))
