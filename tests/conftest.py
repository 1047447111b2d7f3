import os

import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("tests.support")

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

SAMPLE = """\
site: {url: "https://example.org/jadwal"}
feed: {reminder: 10}
locations:
  - Kota Bandung
  - Kota Jayapura
  - Kabupaten Nias Utara
  - {name: Masjid Al-Ikhlas, coordinates: "-6.985, 110.3625", method: muhammadiyah, poster: {formats: [pdf, png]}}
  - {name: Reykjavik, coordinates: "64.1466, -21.9426", method: mwl}
  - {name: London, coordinates: "51.5074, -0.1278", method: mwl}
"""


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """Under CI everything is meant to be there, so a skip is a failure."""
    report = yield
    if report.skipped and os.environ.get("CI") == "true":
        report.outcome = "failed"
        report.longrepr = f"skipped under CI: {report.longrepr[2]}"
    return report


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """One built site, which tests only read."""
    from tests.support import build

    return build(tmp_path_factory.mktemp("sample"), SAMPLE)
