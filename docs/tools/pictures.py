"""Draw the README's pictures from the sample config. Needs the `test` extra and Chromium.

python docs/tools/pictures.py
"""

import io
import shutil
import tempfile
from datetime import date, datetime
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

from jadwal_gen import build_site, load_config
from jadwal_gen.cli import run

DOCS = Path(__file__).resolve().parent.parent
SAMPLE = DOCS.parent / "locations.yaml"
HEIGHT, GAP = 760, 16


def poster(folder, place, design):
    path = folder / f"{design}.png"
    run(["poster", place, "--config", str(SAMPLE), "--hijri-year", "1448", "--design", design, "--out", str(path)])
    return Image.open(path)


def phone(browser, site, now, scheme):
    page = browser.new_page(viewport={"width": 360, "height": 720}, device_scale_factor=2, color_scheme=scheme)
    page.clock.set_fixed_time(datetime.fromisoformat(now))
    page.goto((site / "kota-bandung/index.html").as_uri(), wait_until="networkidle")
    return Image.open(io.BytesIO(page.screenshot()))


def side_by_side(name, images):
    scaled = [
        image.convert("RGB").resize((image.width * HEIGHT // image.height, HEIGHT), Image.LANCZOS) for image in images
    ]
    sheet, left = Image.new("RGB", (sum(image.width + GAP for image in scaled) + GAP, HEIGHT + 2 * GAP), "#d9d6cc"), GAP
    for image in scaled:
        sheet.paste(image, (left, GAP))
        left += image.width + GAP
    sheet.save(DOCS / "images" / name, optimize=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        folder = Path(scratch)
        site = build_site(load_config(SAMPLE), folder / "site", today=date(2026, 12, 18), only=["html"]).out
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        phones = [
            phone(browser, site, "2027-01-12T03:52+07:00", "light"),
            phone(browser, site, "2027-02-15T17:38+07:00", "dark"),
        ]
        klasik = poster(folder, "Kota Bandung", "klasik")
        side_by_side("overview.png", [klasik, *phones])
        side_by_side(
            "designs.png",
            [klasik, poster(folder, "Masjid Al-Ikhlas", "modern"), poster(folder, "Kota Makassar", "hemat")],
        )
