"""WeasyPrint, set up once, and cut off from the disk and the network."""

import io
import logging
import mimetypes
import weakref
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from functools import cache
from types import ModuleType
from typing import Any
from urllib.parse import unquote

from ...errors import JadwalError

# No such host can exist. It only gives relative addresses something to resolve against.
BASE_URL = "https://poster.invalid/"
Resource = tuple[bytes, str | None]

_PANGO_MISSING = """\
posters need the Pango library, which is missing or could not be loaded.
  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:          brew install pango
  Windows:        install MSYS2 (msys2.org), run `pacman -S mingw-w64-x86_64-pango` in its shell,
                  and set WEASYPRINT_DLL_DIRECTORIES to C:\\msys64\\mingw64\\bin
Everything else works without it: jadwal build --only html,ics,data"""


@cache
def load_weasyprint() -> ModuleType:
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):  # it prints its own advice
            import weasyprint
    except (ImportError, OSError) as error:
        raise JadwalError(_PANGO_MISSING) from error
    module: ModuleType = weasyprint
    return module


class _Failures(logging.Handler):
    """WeasyPrint logs a picture that it cannot draw, and carries on without it."""

    def __init__(self) -> None:
        super().__init__(logging.ERROR)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.messages.append(record.getMessage().replace(BASE_URL, ""))


_failures = _Failures()
logging.getLogger("weasyprint").addHandler(_failures)


def take_failures() -> list[str]:
    messages, _failures.messages = _failures.messages, []
    return messages


class Printer:
    """`resources` answers for every name under BASE_URL, and raises LookupError for one it lacks."""

    def __init__(self, resources: Callable[[str], Resource], font_css: str) -> None:
        weasyprint = self._weasyprint = load_weasyprint()
        inline_data = weasyprint.urls.URLFetcher(allowed_protocols=["data"])

        class Fetcher(weasyprint.urls.URLFetcher):  # type: ignore[name-defined,misc]
            def fetch(self, url: str, headers: object = None) -> Any:
                if url.startswith("data:"):
                    return inline_data.fetch(url)
                if not url.startswith(BASE_URL):
                    raise LookupError("a poster loads nothing from outside its templates and its logo")
                name = unquote(url.removeprefix(BASE_URL).partition("#")[0])
                body, media_type = resources(name)
                media_type = media_type or mimetypes.guess_type(name)[0] or "application/octet-stream"
                return weasyprint.urls.URLFetcherResponse(url, body, {"Content-Type": media_type})

        self._fetcher = Fetcher()
        self._fonts = weasyprint.text.fonts.FontConfiguration()
        # It deletes its copies of the fonts when collected, which at exit may never happen.
        weakref.finalize(self, self._fonts.__del__)
        self._stylesheets: dict[str, Any] = {}
        self._stylesheet(font_css)

    def _stylesheet(self, css: str) -> Any:
        if css not in self._stylesheets:
            if len(self._stylesheets) > 32:  # a colour for each of thousands of mosques
                self._stylesheets.clear()
            self._stylesheets[css] = self._weasyprint.CSS(
                string=css, base_url=f"{BASE_URL}poster/", url_fetcher=self._fetcher, font_config=self._fonts
            )
        return self._stylesheets[css]

    def lay_out(self, html: str, css: str) -> Any:
        """A weasyprint.Document."""
        page = self._weasyprint.HTML(string=html, base_url=f"{BASE_URL}poster/", url_fetcher=self._fetcher)
        return page.render(stylesheets=[self._stylesheet(css)], font_config=self._fonts)
