"""QR codes as inline SVG."""

from itertools import groupby

import segno
from markupsafe import Markup

_QUIET_ZONE = 4  # modules, as the standard asks


def qr_svg(address: str) -> Markup:
    # Any mask is valid, so the time of trying all eight is saved.
    rows = segno.make_qr(address, error="m", mask=2).matrix
    path = []
    for y, row in enumerate(rows):
        path.append(f"M{_QUIET_ZONE} {y + _QUIET_ZONE + 0.5}")
        for dark, run in groupby(row):
            length = len(list(run))
            path.append(f"h{length}" if dark else f"m{length} 0")
    size = len(rows) + 2 * _QUIET_ZONE
    return Markup(
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {size} {size}" aria-hidden="true">'
        f'<rect width="{size}" height="{size}" fill="#fff"/><path stroke="#000" fill="none" d="{"".join(path)}"/></svg>'
    )
