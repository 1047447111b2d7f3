"""The links that subscribe a calendar app to a feed. assets/subscribe.js makes them when `site.url` is not set."""

from typing import NamedTuple
from urllib.parse import quote

from markupsafe import Markup

from ...page_text.catalogue import Catalogue
from ...places.place import Place
from .. import addresses
from ..qr import qr_svg


class Subscription(NamedTuple):
    feed: str
    title: str
    file: str
    address: str = ""
    apple: str = ""
    google: str = ""
    outlook: str = ""
    qr: Markup = Markup()


def subscriptions(t: Catalogue, place: Place, site_url: str | None) -> list[Subscription]:
    found = []
    for feed in addresses.FEEDS:
        entry = Subscription(feed, t(f"feed.{feed}", place=place.name), addresses.feed(place.slug, feed))
        if site_url:
            address = addresses.absolute(site_url, entry.file)
            webcal = f"webcal://{address.partition('://')[2]}"
            entry = entry._replace(
                address=address,
                apple=webcal,
                # Google refuses an https address here.
                google=f"https://calendar.google.com/calendar/render?cid={quote(webcal, safe='')}",
                outlook="https://outlook.live.com/calendar/addfromweb"
                f"?url={quote(address, safe='')}&name={quote(entry.title, safe='')}",
                # A scanned https address would import the events once, instead of subscribing.
                qr=qr_svg(webcal),
            )
        found.append(entry)
    return found
