"""One PDF to make."""

from dataclasses import dataclass

from ....keys.paper import paper_mm
from ....model import Location
from ..content.sheet import Sheet
from .printer import LAYOUT_WIDTH_MM

STORY_PIXELS = (1080, 1920)
PNG_WIDTH = 1600  # WhatsApp shrinks a larger picture


def layout_height_mm(width: float, height: float) -> float:
    return round(LAYOUT_WIDTH_MM * height / width, 4)


@dataclass(frozen=True)
class Job:
    location: Location
    sheets: list[Sheet]  # a page each
    period: str  # of them all
    story: bool = False

    @property
    def title(self) -> str:
        return f"{self.sheets[0].title} {self.period}, {self.location.place.short_name}"

    @property
    def height_mm(self) -> float:
        """As it is laid out, before it is scaled to its paper."""
        return layout_height_mm(*(STORY_PIXELS if self.story else paper_mm(self.location.poster.paper)))

    @property
    def zoom(self) -> float:
        return 1.0 if self.story else paper_mm(self.location.poster.paper)[0] / LAYOUT_WIDTH_MM
