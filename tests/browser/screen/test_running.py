"""Left alone on a wall: offline, through rebuilds, and for a long time."""

import shutil
from datetime import timedelta

import pytest

from tests.browser.offline import wait_until_saved
from tests.browser.screen.support import (
    CONFIG,
    FRIDAY_IN_RAMADAN,
    MINUTE,
    MONDAY,
    MOSQUE,
    SECOND,
    Screen,
    clock,
    times_of,
    wib,
)
from tests.support import TODAY, build, ok

MORNING = wib(f"{MONDAY}T09:00")
KLATEN = "iqamah: 10\nlocations: [Kabupaten Klaten]\n"

COUNT_TIMERS = """
    window.timers = new Set();
    const [start, repeat] = [setTimeout, setInterval];
    window.setTimeout = (run, ...rest) => {
        const id = start((...values) => { timers.delete(id); run(...values); }, ...rest);
        timers.add(id);
        return id;
    };
    window.setInterval = (...all) => { const id = repeat(...all); timers.add(id); return id; };
"""
COUNT_REQUESTS = """
    window.openRequests = 0;
    const send = XMLHttpRequest.prototype.send;
    XMLHttpRequest.prototype.send = function () {
        openRequests++;
        this.addEventListener("loadend", () => openRequests--);
        send.call(this);
    };
"""
COUNT_TONES = """
    window.tones = 0;
    Object.defineProperty(BaseAudioContext.prototype, "state", { value: "running" });
    OscillatorNode.prototype.start = () => tones++;
    OscillatorNode.prototype.stop = () => {};
"""
COUNT_LOCKS = """
    window.locks = [];
    navigator.wakeLock.request = async () => locks[locks.push({}) - 1];
"""


def test_it_restarts_with_no_network(screens, serve, visit):
    host = serve(screens)
    screen = Screen(visit(f"{host.url}layar.html?tempat={MOSQUE}", MORNING.isoformat()))
    wait_until_saved(screen.page)
    host.online = False
    screen.page.context.new_cdp_session(screen.page).send("Network.clearBrowserCache")
    times = times_of(screens, MOSQUE, FRIDAY_IN_RAMADAN)
    screen.page.clock.set_fixed_time(times["magrib"])
    screen.restart()
    assert screen.state == "adzan"
    assert screen.card("magrib") == clock(times["magrib"])
    screen.page.wait_for_function("logo.naturalWidth > 0")


def test_it_works_from_a_site_on_disk(screens, visit):
    screen = Screen(visit(f"{(screens / 'layar.html').as_uri()}?tempat={MOSQUE}", MORNING.isoformat()))
    assert screen.card("asar") == clock(times_of(screens, MOSQUE, MONDAY)["asar"])
    screen.page.wait_for_function("logo.naturalWidth > 0")


def test_the_commands_one_file_asks_for_nothing(screens, visit, tmp_path):
    out = tmp_path / "layar.html"
    ok("screen", MOSQUE, "--config", screens.parent / "locations.yaml", "--today", TODAY, "--out", out)
    times = times_of(screens, MOSQUE, FRIDAY_IN_RAMADAN)
    page, requests = visit("about:blank", (times["magrib"] + 4 * MINUTE).isoformat(), offline=True), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(out.as_uri())
    screen = Screen(page)
    assert screen.state == "iqamah"
    assert screen.card("magrib", "iqamah") == clock(times["magrib"] + 7 * MINUTE)
    page.wait_for_function("logo.naturalWidth > 0")
    assert [url for url in requests if not url.startswith("data:")] == [out.as_uri()]


def test_a_correction_arrives_by_itself_but_not_during_a_prayer(tmp_path, serve, running):
    site = build(tmp_path, KLATEN, "--only", "html")
    times = times_of(site, "kabupaten-klaten", MONDAY)
    screen = running(f"{serve(site).url}layar.html", times["zuhur"] - 20 * MINUTE)
    build(tmp_path, KLATEN + "adjust: {asar: 2}", "--only", "html")
    screen.page.clock.fast_forward(11 * 60_000)
    screen.page.get_by_text(clock(times["asar"] + 2 * MINUTE), exact=True).wait_for()

    build(tmp_path, KLATEN + "adjust: {asar: 4}", "--only", "html")
    screen.page.clock.fast_forward(9 * 60_000)
    screen.restart()  # which asks the site at once, just as the adzan begins
    screen.page.wait_for_function("screenSource.newCopy", polling=50)
    screen.page.clock.fast_forward(19 * 60_000)
    assert screen.state == "prayer"
    assert screen.card("asar") == clock(times["asar"] + 2 * MINUTE)
    screen.page.clock.fast_forward(60_000)
    assert screen.card("asar") == clock(times["asar"] + 4 * MINUTE)


def test_a_new_page_is_loaded_by_itself_but_not_during_a_prayer(tmp_path, serve, running):
    site = build(tmp_path, KLATEN, "--only", "html")
    host = serve(site)
    screen = running(f"{host.url}layar.html", times_of(site, "kabupaten-klaten", MONDAY)["zuhur"] - MINUTE)
    build(tmp_path, KLATEN + "site: {language: en}", "--only", "html")
    screen.page.clock.fast_forward(15 * 60_000)
    screen.page.wait_for_timeout(300)
    assert screen.page.get_attribute("html", "lang") == "id"
    screen.page.clock.fast_forward(10 * 60_000)
    screen.page.wait_for_selector("html[lang=en]")


def test_a_week_leaves_the_nodes_listeners_and_timers_level(screens, serve, running, tmp_path):
    with_slides = CONFIG.replace(
        "    screen:\n", "    screen:\n      slides: [logo.png, logo.png]\n      background: logo.png\n"
    )
    shutil.copy(screens.parent / "logo.png", tmp_path)
    address = f"{serve(build(tmp_path, with_slides, '--only', 'html')).url}layar.html?tempat={MOSQUE}"
    screen = running(address, wib("2027-02-10T07:00"), COUNT_TIMERS + COUNT_REQUESTS)
    browser = screen.page.context.new_cdp_session(screen.page)
    screen.page.wait_for_selector("#slides img + img", state="attached")
    step, states, slides = 42 * MINUTE, set(), set()

    def count_after(duration):
        for _ in range(duration // step):
            for seconds in (20, step // SECOND - 20):
                screen.page.clock.fast_forward(seconds * 1000)
                slides.add(screen.page.get_attribute("body", "data-slide"))
            states.add(screen.state)
        screen.page.wait_for_function("openRequests === 0", polling=50)
        screen.page.clock.run_for(1000)  # runs the timers that the last answers set
        # Chromium holds on to replaced text until it next lays the page out, which this makes it do.
        screen.page.evaluate("document.body.offsetHeight")
        browser.send("HeapProfiler.collectGarbage")
        return browser.send("Memory.getDOMCounters") | {"timers": screen.page.evaluate("timers.size")}

    first = count_after(3 * step)
    assert count_after(timedelta(weeks=1)) == first
    assert first["timers"] == 1
    assert slides == {"true", "false"}
    assert states == {"normal", "before", "adzan", "iqamah", "prayer", "jumat", "tarawih"}


@pytest.mark.parametrize(("choices", "tones"), [("", 0), ("#nada=1", 2)])
def test_a_tone_marks_the_adzan_and_the_iqamah_only_when_switched_on(screens, serve, running, choices, tones):
    asar = times_of(screens, MOSQUE, MONDAY)["asar"]
    screen = running(f"{serve(screens).url}layar.html?tempat={MOSQUE}{choices}", asar - 5 * SECOND, COUNT_TONES)
    screen.page.clock.run_for("02:10")
    assert screen.state == "prayer"
    screen.page.clock.fast_forward("02:58:00")  # as a device that slept through Magrib's adzan
    assert screen.page.evaluate("tones") == tones


def test_it_takes_the_wake_lock_again_when_it_is_lost(screens, serve, running):
    screen = running(f"{serve(screens).url}layar.html?tempat={MOSQUE}", MORNING, COUNT_LOCKS)
    screen.page.clock.run_for(3000)
    assert screen.page.evaluate("locks.length") == 1
    screen.page.evaluate("locks[0].onrelease()")
    screen.page.clock.run_for(3000)
    assert screen.page.evaluate("locks.length") == 2


def test_a_browser_with_no_wake_lock_worker_or_storage_still_shows_the_times_and_stays_awake(screens, serve, running):
    lacking = """
        delete Navigator.prototype.wakeLock;
        delete Navigator.prototype.serviceWorker;
        Object.defineProperty(window, "localStorage", { get() { throw new Error("blocked"); } });
    """
    screen = running(f"{serve(screens).url}layar.html?tempat={MOSQUE}", MORNING, lacking)
    assert screen.state == "normal"
    assert screen.page.evaluate("awake.paused") is False
    screen.press("Enter", "A")
    assert "tidak dapat menyimpan" in screen.text("panel-status")
