"""The installed app's icon: a crescent, inside the circle that Android's masks keep."""

import io

from PIL import Image, ImageDraw

ICON_SIZES = (192, 512)
_GREEN, _GOLD = (11, 93, 68), (240, 206, 120)
_OVERSAMPLING = 3


def icon_png(size: int) -> bytes:
    side = size * _OVERSAMPLING
    mask = Image.new("L", (side, side))
    draw = ImageDraw.Draw(mask)
    draw.circle((0.5 * side, 0.5 * side), 0.3 * side, fill=15)
    draw.circle((0.61 * side, 0.42 * side), 0.25 * side, fill=0)
    # Sixteen steps from green to gold smooth the edge and keep the file to a few kilobytes.
    icon, output = mask.reduce(_OVERSAMPLING), io.BytesIO()
    icon.putpalette([round(a + (b - a) * step / 15) for step in range(16) for a, b in zip(_GREEN, _GOLD, strict=True)])
    icon.save(output, "PNG", optimize=True)
    return output.getvalue()
