"""A screen whose clock a test sets, and the times that it should show."""

from datetime import datetime, timedelta

from tests.support import days

CONFIG = """\
month_starts: {mabims: {1448-09: 2027-02-08, 1448-10: 2027-03-10}}
locations:
  - Kota Bandung
  - name: Masjid Contoh
    coordinates: -6.985, 110.3625
    poster: {logo: logo.png}
    iqamah: {subuh: 12, zuhur: 10, asar: 2, magrib: 7, isya: 10, jumat: "12:15"}
    screen:
      announcements:
        - Kajian Ahad
        - {text: Zakat fitrah, from: 2027-03-01, until: 2027-03-09}
        - {text: "</script> is only text", until: 2026-01-01}
  - name: Reykjavik
    coordinates: 64.1466, -21.9426
    method: mwl
    screen: {minutes: {before: 10, adzan: 2, prayer: 15}}
  - {name: London, coordinates: "51.5074, -0.1278", method: mwl}
"""
MOSQUE, CITY = "masjid-contoh", "kota-bandung"
SMALL_DISPLAY = {"width": 640, "height": 360}  # laid out as 1080p is, and quicker to draw
SECOND, MINUTE = timedelta(seconds=1), timedelta(minutes=1)

MONDAY, FRIDAY = "2027-01-04", "2027-01-08"
EVE_OF_RAMADAN, FRIDAY_IN_RAMADAN, EVE_OF_IDUL_FITRI = "2027-02-07", "2027-02-12", "2027-03-09"
# The texts that are outside the display, wider than their box, or on top of another.
MISPLACED = """() => {
    const texts = [...document.querySelectorAll("[data-slot], .card p")].filter((each) => each.innerText.trim());
    const shown = texts.filter((each) => each.checkVisibility());
    const overlap = (a, b) =>
        Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 &&
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
    const boxOf = (each) => (each.closest("#now") || each).getBoundingClientRect();
    const isMisplaced = (each, box) =>
        box.left < 0 || box.top < 0 || box.right > innerWidth || box.bottom > innerHeight ||
        each.scrollWidth > each.clientWidth ||
        shown.some((other) => other.parentNode !== each.parentNode && overlap(box, boxOf(other)));
    return shown.filter((each) => isMisplaced(each, boxOf(each))).map((each) => each.innerText);
}"""


def times_of(site, slug, date):
    """A day's instants by name, as `jadwal times` gives them."""
    day = days(slug, "--config", site.parent / "locations.yaml", "--from", date)[0]
    return {name: datetime.fromisoformat(stamp) for name, stamp in day["times"].items()}


def wib(text):
    return datetime.fromisoformat(f"{text}+07:00")


def clock(instant):
    return f"{instant:%H:%M}"


class Screen:
    def __init__(self, page):
        self.page = page
        self.wait_for_timetable()

    def wait_for_timetable(self):
        self.page.wait_for_selector("body:not([data-state=no-timetable])", state="attached")

    def at(self, instant):
        """Sets the clock, and has the screen draw now rather than at its next tick."""
        self.page.clock.set_fixed_time(instant)
        self.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
        return self

    def restart(self):
        self.page.reload()
        self.wait_for_timetable()

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    @property
    def state(self):
        return self.page.get_attribute("body", "data-state")

    @property
    def visible_text(self):
        return " ".join(self.page.inner_text("#stage").split())

    def text(self, element_id):
        return self.page.text_content(f"#{element_id}")

    def card(self, time, part="clock"):
        return self.page.text_content(f".card[data-time={time}] .card-{part}")

    def cards(self, selector=".card"):
        return self.page.eval_on_selector_all(selector, "cards => cards.map((card) => card.dataset.time)")
