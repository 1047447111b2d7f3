"""What to tell someone who typed a key that does not belong where it stands."""

from difflib import get_close_matches

from ..keys.declaring import Key, key_spelt, keys_inside
from ..messages import Message, listed
from . import outline as known


def _where_it_belongs(typed: str) -> Message | None:
    if key_spelt(typed, known.TOP_LEVEL):
        return Message("it belongs at the start of a line; check the indentation.")
    if key_spelt(typed, known.LIST_ITEM):
        return Message("it belongs under an item of `locations:`; check the indentation.")
    for parent in known.TOP_LEVEL:
        if key_spelt(typed, keys_inside(parent.shape)):
            return Message("it belongs under `{parent}:`; check the indentation.", parent=parent.label)
    return None


def key_hint(typed: str, allowed: tuple[Key, ...]) -> Message:
    if typed.isdigit():
        return Message("inside {{ }} a comma ends a value; write decimals with a point there.")
    if ":" in typed:
        return Message("put a space after the colon.")
    if typed.startswith(("-", "–", "—", "•")):
        return Message("start an item with a plain dash and a space.")
    if home := _where_it_belongs(typed):
        return home
    close = get_close_matches(typed[:40].lower(), [spelling for key in allowed for spelling in key.spellings], n=1)
    if close:
        return Message("did you mean {choice}?", choice=close[0])
    if key_spelt("text", allowed):  # the long form of what may also be plain text
        return Message("if this is text with a colon or a comma in it, put all of it in double quotes.")
    return Message(
        "the keys here are {keys}.",
        keys=listed(key.label for key in allowed),
    )
