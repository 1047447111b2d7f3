"""`slot` and `picture`, with which a design shows what differs from one place to the next."""

import re
import unicodedata
from collections import Counter
from typing import NamedTuple

from markupsafe import Markup, escape

from ..content.grid import Cell, GridRow
from ..content.own_text import Paragraph, paragraphs
from ..content.page import Picture
from .marks import Style, clock_mark, line_mark
from .plate import PictureStamp, Stamps
from .typesetting import Lines, set_lines

_LEFT_TO_RIGHT_KINDS = {"L", "EN", "ES", "ET", "CS", "NSM", "WS", "S", "ON"}  # Unicode's bidirectional classes
_SPACES = re.compile(r"[ \t]+")


class ParagraphKey(NamedTuple):
    text: str
    repeat: int  # how often the same text came before it on the page


def marked_rows(rows: list[GridRow]) -> tuple[list[GridRow], dict[str, str]]:
    """The rows with a mark for each clock, and the clocks by their marks."""
    clocks: dict[str, str] = {}

    def marked(cell: Cell) -> Cell:
        mark = clock_mark(len(clocks))
        if cell.text.endswith("*"):
            mark += "*"
        clocks[mark] = cell.text
        return Cell(mark, cell.classes, True)

    return [
        GridRow([marked(cell) if cell.is_clock else cell for cell in row.cells], row.classes) for row in rows
    ], clocks


class Slots:
    """For one rendering of a design.

    Without `styles`, each paragraph gets one mark, from which its style can be learnt. With them, it gets a mark for
    each line that it needs. A paragraph that cannot be stamped, such as an Arabic one, goes on the plate as it is.
    """

    def __init__(self, styles: dict[ParagraphKey, Style] | None = None, *, stamping: bool = True) -> None:
        self.stamps = Stamps()
        self.first_marks: dict[ParagraphKey, str] = {}
        self._styles, self._stamping = styles, stamping
        self._seen: Counter[str] = Counter()

    def slot(self, text: object, shrink: bool = False) -> Markup:
        """Text with its line breaks. With `shrink`, it gets smaller before it takes a second line."""
        return Markup("".join(self._paragraph(paragraph, shrink) for paragraph in paragraphs(str(text))))

    def picture(self, picture: Picture, grey: bool = False) -> Markup:
        box_id = f"picture-{len(self.stamps.pictures)}"
        self.stamps.pictures[box_id] = PictureStamp(picture.source, grey)
        style = f"display:inline-block;vertical-align:top;width:{picture.width}em;height:{picture.height}em"
        return Markup(f'<span class="picture" id="{box_id}" style="{style}"></span>')

    def _paragraph(self, paragraph: Paragraph, shrink: bool) -> str:
        text = _SPACES.sub(" ", paragraph.text)
        key = ParagraphKey(text, self._seen[text])
        self._seen[text] += 1
        is_plain = text.isascii() or set(map(unicodedata.bidirectional, text)) <= _LEFT_TO_RIGHT_KINDS
        if self._styles is None:
            # A name that will not be stamped still needs its style, to be shrunk by.
            lines = Lines([text] if is_plain or shrink else None)
        elif style := self._styles.get(key):
            lines = set_lines(text, style, shrink=shrink, can_stamp=is_plain and self._stamping)
        else:
            lines = Lines(None)
        content = str(escape(text)) if lines.texts is None else self._marks(key, lines.texts, lines.stamp_share)
        attributes = f'dir="{paragraph.direction}"'
        if paragraph.all_arabic:
            attributes += ' class="arabic" lang="ar"'
        if lines.plate_share < 1:
            content = f'<span style="display:block;font-size:{lines.plate_share:.1%}">{content}</span>'
        return f'<span style="display:block" {attributes}>{content}</span>'

    def _marks(self, key: ParagraphKey, lines: list[str], share: float) -> str:
        spans = []
        for line in lines:
            mark = line_mark(len(self.stamps.texts))
            self.first_marks.setdefault(key, mark)
            self.stamps.texts[mark], self.stamps.shrunk[mark] = line, share
            spans.append(f'<span style="display:block" id="{mark}">{mark}</span>')
        return "".join(spans)
