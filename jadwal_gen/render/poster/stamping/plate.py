"""A plate: a PDF that WeasyPrint has drawn, from which each place's poster is stamped."""

import io
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pydyf

from ....keys.logo import Logo
from . import pictures
from .marks import Box, Mark, find_marks
from .pdf_objects import content_of, deflated, follow
from .stamp_font import Run, StampFont

_POINTS_PER_PX = 0.75


class PictureStamp(NamedTuple):
    source: Logo | str  # a text is drawn as its QR code
    grey: bool


@dataclass
class Stamps:
    """What one page of one place's poster puts on the plate."""

    texts: dict[str, str] = field(default_factory=dict)  # by their marks
    shrunk: dict[str, float] = field(default_factory=dict)  # the share of its mark's size that a text has, if less
    pictures: dict[str, PictureStamp] = field(default_factory=dict)  # by the ids of their boxes


class PlatePage(NamedTuple):
    entries: dict[str, Any]  # of its PDF dictionary
    anchors: dict[str, Box]
    marks: list[Mark]
    between_marks: list[bytes]  # the drawing that follows each mark


class _Finished(pydyf.Object):  # type: ignore[misc]
    """An object that is the same in every copy, and so is serialised only once."""

    data = b""

    def __init__(self, pdf_object: Any) -> None:
        super().__init__()
        if isinstance(pdf_object, pydyf.Stream) and "Filter" not in pdf_object.extra:
            pdf_object.compress = True
        self.data = pdf_object.data


class Plate:
    def __init__(self, document: Any, zoom: float, font_files: list[bytes]) -> None:
        """`document` is a weasyprint.Document, and `font_files` are those that it may have set marks in."""
        self._points_per_px = _POINTS_PER_PX * zoom
        drawn = []
        document.write_pdf(zoom=zoom, uncompressed_pdf=True, finisher=lambda _, pdf: drawn.append(pdf))
        (pdf,) = drawn
        page_dictionaries = [follow(pdf, reference) for reference in pdf.page_references]
        self.pages = [
            _plate_page(pdf, dictionary, page.anchors, font_files)
            for dictionary, page in zip(page_dictionaries, document.pages, strict=True)
        ]
        self._resources = dict(follow(pdf, page_dictionaries[0]["Resources"]))
        self._fonts = dict(follow(pdf, self._resources["Font"]))
        for font in self._fonts.values():
            _give_every_glyph_a_text(follow(pdf, follow(pdf, font)["ToUnicode"]))
        self._info = dict(pdf.info)
        # The slots' ids would otherwise become bookmarks for other documents to link to.
        self._catalog = {key: value for key, value in pdf.catalog.items() if key != "Names"}
        # Objects keep their numbers in a copy. Those that a copy makes for itself leave a gap.
        remade = {id(each) for each in (pdf.info, *page_dictionaries)}
        first_own = len(pydyf.PDF().objects)
        self._objects = [
            _Finished(pydyf.Dictionary() if id(each) in remade else each) for each in pdf.objects[first_own:]
        ]

    def has_marks_for(self, stamps: list[Stamps]) -> bool:
        """Whether every text has exactly one mark to take its place."""
        return all(
            sorted(mark.text for mark in page.marks if mark.text in own.texts) == sorted(own.texts)
            for page, own in zip(self.pages, stamps, strict=True)
        )

    def stamped(self, stamps: list[Stamps], title: str, author: str) -> bytes:
        """A copy of the PDF, with each page's stamps on it."""
        pdf = pydyf.PDF()
        for each in self._objects:
            pdf.add_object(each)
        pdf.catalog.update(self._catalog)
        pdf.info.update(self._info, Title=pydyf.String(title))
        if author:
            pdf.info["Author"] = pydyf.String(author)
        resources = pydyf.Dictionary(self._resources | {"XObject": pydyf.Dictionary(self._resources["XObject"])})
        pdf.add_object(resources)
        stamper = _TextStamper()
        for page, own in zip(self.pages, stamps, strict=True):
            drawing = [stamper.drawing(page, own), b"Q", self._pictures(pdf, resources["XObject"], page, own)]
            stream = deflated(b"\n".join(drawing))
            pdf.add_object(stream)
            contents = pydyf.Array([page.entries["Contents"], stream.reference])
            pdf.add_page(pydyf.Dictionary(page.entries | {"Contents": contents, "Resources": resources.reference}))
        resources["Font"] = pydyf.Dictionary(self._fonts | stamper.embed_fonts(pdf))
        output = io.BytesIO()
        pdf.write(output)
        return output.getvalue()

    def _pictures(self, pdf: pydyf.PDF, images: dict[str, bytes], page: PlatePage, stamps: Stamps) -> bytes:
        scale, page_top = self._points_per_px, page.entries["MediaBox"][3]
        drawing = [f"q {scale:.6f} 0 0 {-scale:.6f} 0 {page_top:.6f} cm".encode()]  # to CSS pixels, from the top
        for box_id, (source, grey) in stamps.pictures.items():
            box = page.anchors.get(box_id)
            if box is None or box[0] >= box[2] or box[1] >= box[3]:
                continue  # the design's CSS hides it
            if isinstance(source, str):
                drawing.append(pictures.draw_qr(source, box))
                continue
            name = f"{box_id}-{source.digest[:8]}"
            if name not in images:
                images[name] = pictures.embed_image(pdf, source, box, scale, grey=grey)
            drawing.append(pictures.draw_image(name, source, box))
        return b"\n".join([*drawing, b"Q"])


def _give_every_glyph_a_text(to_unicode: Any) -> None:
    """Part of an Arabic ligature stands for no text, and some readers would copy out its glyph's number instead."""
    zero_width_joiner = b"<200d>"
    to_unicode.stream = [content_of(to_unicode).replace(b"<>", zero_width_joiner)]


def _plate_page(pdf: Any, page: Any, anchors: dict[str, Box], font_files: list[bytes]) -> PlatePage:
    """Cuts the page's drawing at its marks. What comes before the first stays in the PDF, as all copies share it."""
    marks, stream = find_marks(pdf, page, anchors, font_files), follow(pdf, page["Contents"])
    drawing = content_of(stream)
    starts = [mark.start for mark in marks] + [len(drawing)]
    stream.stream = [b"q", drawing[: starts[0]]]
    between = [drawing[mark.end : next_start] for mark, next_start in zip(marks, starts[1:], strict=True)]
    return PlatePage(dict(page), anchors, marks, between)


class _TextStamper:
    """Writes texts in the place of their marks, and remembers which glyphs that took."""

    def __init__(self) -> None:
        self._runs: dict[StampFont, dict[Run, None]] = defaultdict(dict)
        self._names: dict[StampFont, bytes] = {}

    def drawing(self, page: PlatePage, stamps: Stamps) -> bytes:
        parts = []
        for mark, following in zip(page.marks, page.between_marks, strict=True):
            # The user's own text can look like a mark, and then stays as it is.
            text, share, style = stamps.texts.get(mark.text, mark.text), stamps.shrunk.get(mark.text, 1.0), mark.style
            run = style.shape(text)
            assert run is not None, "only text that its font can shape is given a mark"
            self._runs[style.font][run] = None
            name = self._names.setdefault(style.font, b"Stamp%d" % len(self._names))
            shift_left = (run.width - mark.width / share) * style.align
            parts.append(
                b"/%s %g Tf[%d%s]TJ %s%s"
                % (name, style.size * share, round(shift_left), run.operands, mark.font_operator, following)
            )
        return b"".join(parts)

    def embed_fonts(self, pdf: pydyf.PDF) -> dict[str, bytes]:
        """The reference of each font, by the name that the drawing calls it."""
        references = {}
        for font, runs in self._runs.items():
            glyphs = dict(glyph for run in runs for glyph in run.glyphs)
            references[self._names[font].decode()] = font.embed(pdf, tuple(sorted(glyphs.items())))
        return references
