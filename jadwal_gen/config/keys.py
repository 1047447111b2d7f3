"""The keys of each section, and the other spellings that each one answers to."""

import re
import unicodedata
from functools import lru_cache

from ..hisab.method import TIMES

SETTINGS = ("method", "calendar", "adjust", "poster", "feed")
TOP_LEVEL = ("site", *SETTINGS, "month_starts", "locations")
SITE = ("title", "url", "language", "years", "templates")
POSTER = ("design", "paper", "formats", "organisation", "address", "logo", "colour", "note", "pasaran")
FEED = ("reminder", "duration")
METHOD = ("base", "sun", "sun_at", "subuh", "isya", "duha", "asar", "imsak", "ihtiyat", "high_latitude")
PER_TIME = TIMES
LOCATION = (
    *("name", "code", "province", "slug", "latitude", "longitude", "coordinates", "elevation", "timezone"),
    *SETTINGS,
)

SPELLINGS = {
    "locations": ("lokasi", "location"),
    "name": ("nama",),
    "code": ("kode",),
    "province": ("provinsi", "propinsi"),
    "latitude": ("lintang", "lat"),
    "longitude": ("bujur", "lon", "lng", "long"),
    "coordinates": ("koordinat",),
    "elevation": ("ketinggian", "elevasi"),
    "timezone": ("zona_waktu", "zona"),
    "method": ("metode",),
    "calendar": ("kalender",),
    "adjust": ("koreksi",),
    "month_starts": ("awal_bulan",),
    "site": ("situs",),
    "title": ("judul",),
    "language": ("bahasa",),
    "years": ("tahun", "year"),
    "templates": ("templat",),
    "design": ("desain",),
    "paper": ("kertas",),
    "formats": ("format",),
    "organisation": ("organisasi", "organization", "lembaga"),
    "address": ("alamat",),
    "colour": ("warna", "color"),
    "note": ("catatan",),
    "reminder": ("pengingat",),
    "duration": ("durasi",),
    "base": ("dasar",),
    "ihtiyat": ("ihtiyath", "ikhtiyat", "ihtiat"),
    "high_latitude": ("lintang_tinggi",),
    "imsak": ("imsyak",),
    "subuh": ("shubuh", "fajr", "fajar"),
    "terbit": ("syuruq", "syuruk", "shuruq", "sunrise"),
    "duha": ("dhuha", "dluha"),
    "zuhur": ("dzuhur", "dhuhur", "zhuhur", "duhur", "lohor", "zohor", "dhuhr", "zuhr"),
    "asar": ("ashar", "asr", "ashr"),
    "magrib": ("maghrib",),
    "isya": ("isha", "isyak", "ishaa"),
}


def fold(word: str) -> str:
    """The same for any letter case, and with spaces, dashes or underscores."""
    return re.sub(r"[\s_'’-]", "", unicodedata.normalize("NFKC", word).casefold())


_KEYS = {
    fold(spelling): key
    for key in (*TOP_LEVEL, *SITE, *POSTER, *FEED, *METHOD, *PER_TIME, *LOCATION)
    for spelling in (key, *SPELLINGS.get(key, ()))
}


@lru_cache(maxsize=1024)
def canonical(key: str) -> str | None:
    return _KEYS.get(fold(key))
