"""A spreadsheet of locations gives, for each row, the mapping that would say the same in YAML."""

import hashlib
import re
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from ..errors import mistake
from ..keys.declaring import Key, ListOf, key_spelt, keys_inside, keys_of
from ..keys.poster import PosterSettings
from ..messages import Message
from ..model import Location
from ..places.place import MAX_SLUG_LENGTH, Place, slugify
from ..places.table import built_in_places
from . import outline
from .report import Report
from .sheets.records import Cell, Record, Table, heading_words
from .tree import Mapping, Node, Scalar, Sequence

# What a column means: a location's key, or the way to a key inside one, such as iqamah → subuh.
KeyPath = tuple[Key, ...]

_BUILDING = r"(masjid|mesjid|mush?[oa]ll?a|surau|langgar|tempat)"
# Headings that offices use, which would be odd as keys in YAML. Each is matched against the heading's words.
_USUAL_HEADINGS = {
    "name": rf"(nama )?{_BUILDING}( (dan |atau )?{_BUILDING})?|(mosque|place)( name)?",
    "regency": r"(nama )?(kab|kabupaten|kota) ?(kab|kabupaten|kota)?",
    "district": r"(nama )?(kec|kecamatan)",
    "province": r"(nama )?(prov|provinsi|propinsi)",
    "code": r"kode (wilayah|daerah|kab|kabupaten|kec|kecamatan|kemendagri)( kota)?",
    "coordinates": r"(titik )?koordinat( masjid)?|lat ?(lon|long|lng)|(link |tautan )?(google )?maps",
    "latitude": r"garis lintang",
    "longitude": r"garis bujur",
    "elevation": r"(ketinggian|tinggi|elevasi|elevation) (tempat|m|mdpl)",
    "address": r"alamat (lengkap|masjid|mesjid)",
}
# Any of these in a row's headings makes it a list of places.
_PLACING_KEYS = {"name", "code", "regency", "district", "city", "province"}
_KEYS_OF_CODES = ("code", "regency", "district")
_HASH_LENGTH = 6


@lru_cache(maxsize=4096)
def _meaning_of(heading: str) -> KeyPath | None:
    words = heading_words(heading)
    usual = [name for name, pattern in _USUAL_HEADINGS.items() if re.fullmatch(pattern, " ".join(words))]
    poster = keys_of(Location)["poster"]
    for spelling in (words, usual[:1]):
        if path := _path_spelt(spelling, outline.LOCATION):
            return path
        if path := _path_spelt(spelling, keys_of(PosterSettings).values()):
            return (poster, *path)
    return None


def _path_spelt(words: list[str], among: Iterable[Key]) -> KeyPath | None:
    """The keys that the words spell one after another, each inside the one before."""
    among = tuple(among)
    for length in range(len(words), 0, -1):
        if key := key_spelt("".join(words[:length]), among):
            if length == len(words):
                return (key,)
            if rest := _path_spelt(words[length:], keys_inside(key.shape)):
                return (key, *rest)
    return None


def read_rows(report: Report, path: Path) -> list[Mapping]:
    table = Table(report, path, _meaning_of)
    records = table.records(
        lambda paths: any(each[0].name in _PLACING_KEYS for each in paths), "NAMA MASJID, KAB/KOTA, ALAMAT"
    )
    if path == report.path:
        report.speak_as(word for heading in table.headings.values() for word in heading_words(heading))
    rows = [_as_mapping(record, table.headings) for record in records]
    if not rows and not report.mistakes:
        raise mistake(Message("there are no locations."), Message("add a row for each under the headings.")).at(
            str(path), None
        )
    return rows


def _spelling(key: Key, heading: str) -> str:
    """The heading where it spells the key, as a spelling may say more: under KOTA, Bandung is the city."""
    return heading if key_spelt(heading, [key]) else key.name


def _as_mapping(record: Record[KeyPath], headings: dict[KeyPath, str]) -> Mapping:
    row = Mapping(record.position)
    inner: dict[KeyPath, Mapping] = {(): row}
    for path, cell in record.cells.items():
        for depth in range(1, len(path)):
            if path[:depth] not in inner:
                inner[path[:depth]] = Mapping(cell.position)
                inner[path[: depth - 1]].items += [Scalar(cell.position, path[depth - 1].name), inner[path[:depth]]]
        inner[path[:-1]].items += [Scalar(cell.position, _spelling(path[-1], headings[path])), _as_node(path[-1], cell)]
    return row


def _as_node(key: Key, cell: Cell) -> Node:
    text = _as_typed_code(cell.text) if key.name in _KEYS_OF_CODES else cell.text
    if isinstance(key.shape, ListOf) and "\n" in text:  # an item a line
        return Sequence(cell.position, [Scalar(cell.position, line.strip()) for line in text.splitlines() if line])
    if key.name == "name":
        text = " ".join(text.split())
    return Scalar(cell.position, text, plain=False)


def _as_typed_code(text: str) -> str:
    """Excel makes 33.1 of 33.10. Where a point also parts hours from minutes, it makes a time of 11.01 or 32.17.01."""
    if re.fullmatch(r"\d\d[.,]\d", text):
        return f"{text}0"
    if re.fullmatch(r"\d\d:\d\d:\d\d", text):
        return text.removesuffix(":00").replace(":", ".")
    return re.sub(r"^(\d{4}|\d{6})[.,]0+$", r"\1", text)


def row_slug(place: Place, given: set[str]) -> str:
    """Mosque names repeat, so the kecamatan and regency that the row gives go into its slug. `given` has its keys.

    Addresses and feed UIDs are made of this: it must never change its answer, nor depend on another row.
    """
    regency = built_in_places().get(place.regency or "")
    if (
        "slug" in given
        or "name" not in given
        or regency is None
        or place.slug != slugify(place.name)
        or place.slug == regency.slug
    ):
        return place.slug
    where = [slugify(place.district)] if place.district and given & {"district", "code"} else []
    if given & {"regency", "code"}:
        where.append(regency.slug.replace("-administrasi", ""))
    slug = "-".join([place.slug, *where])
    if len(slug) <= MAX_SLUG_LENGTH:
        return slug
    # Cut short, two long names could be the same; a digest of the whole keeps them apart.
    digest = hashlib.sha256(slug.encode()).hexdigest()[:_HASH_LENGTH]
    ending = f"{where[0][: MAX_SLUG_LENGTH // 2].rstrip('-')}-{digest}"
    return f"{place.slug[: MAX_SLUG_LENGTH - len(ending) - 1].rstrip('-')}-{ending}"
