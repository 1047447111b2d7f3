"""The way from the home page to the screen, in a browser that lacks what Chromium 56 lacks.

`make lint` checks the scripts' syntax.
"""

from playwright.sync_api import expect

from tests.browser.offline import wait_until_saved
from tests.browser.screen.support import Screen
from tests.support import build

NOW = "2027-01-04T09:00+07:00"
WITHOUT_NEWER_FUNCTIONS = """
for (const [owner, names] of [
  [String.prototype, "padStart padEnd trimStart trimEnd matchAll replaceAll at"],
  [Array.prototype, "flat flatMap at findLast"],
  [Element.prototype, "replaceChildren toggleAttribute"],
  [Object, "fromEntries hasOwn"],
  [Promise.prototype, "finally"],
]) {
  for (const name of names.split(" ")) {
    const original = owner[name];
    owner[name] = function (...given) {
      if (/^(?:.*\\n){2}.*http:/.test(new Error().stack)) throw new TypeError(`Chromium 56 has no ${name}`);
      return original.apply(this, given);
    };
  }
}"""
OLD_FETCH = """
const newFetch = fetch;
self.fetch = (request, options) => {
  if (options && request.mode === "navigate") return Promise.reject(new TypeError("before Chromium 68"));
  return newFetch(request, options);
};
"""


def test_the_screen_is_reached_from_the_home_page(tmp_path, serve, visit):
    site = build(tmp_path, "[Klaten, Solo]", "--only", "html")
    (site / "sw.js").write_text(OLD_FETCH + (site / "sw.js").read_text())
    host, page = serve(site), visit("about:blank", NOW)
    page.add_init_script(WITHOUT_NEWER_FUNCTIONS)
    page.goto(host.url)
    wait_until_saved(page)
    page.fill("#query", "Delanggu")
    page.press("#query", "Enter")
    expect(page.locator("#countdown")).to_contain_text("lagi")
    page.get_by_role("link", name="Layar masjid").click()
    assert Screen(page).text("name") == "Kabupaten Klaten"


def test_a_parking_page_does_not_replace_the_screens_offline_copy(site, serve, visit):
    host = serve(site)
    screen = Screen(visit(f"{host.url}layar.html?tempat=kota-bandung", NOW))
    wait_until_saved(screen.page, f"{host.url}kota-bandung/")
    for host.parking_page, host.online in ((b"<h1>This domain is for sale</h1>", True), (None, False)):
        screen.page.evaluate("localStorage.clear()")
        screen.restart()
        assert screen.text("name") == "Kota Bandung"


def test_a_page_from_a_users_own_template_counts_as_ours(tmp_path, serve, visit):
    (tmp_path / "own/pages").mkdir(parents=True)
    own = '<h1>Kami</h1>{% block main %}{% endblock %}<script src="assets/site.js"></script>'
    (tmp_path / "own/pages/base.html").write_text(own)
    host = serve(build(tmp_path, "site: {templates: own}\nlocations: [Klaten, Solo]", "--only", "html"))
    page = visit(host.url)
    wait_until_saved(page)
    host.online = False
    page.reload()
    expect(page.locator("h1").first).to_have_text("Kami")
