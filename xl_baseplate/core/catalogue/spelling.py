"""What the finders share: one spelling for typed text, sizes with fractions, and the wording of suggestions."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from ..units import KSI, STRESS

SIZE = r"(?:[0-9]{1,2}[ -])?[0-9]{1,2}/[0-9]{1,2}|[0-9]{1,5}(?:\.[0-9]{1,17})?|\.[0-9]{1,17}"
INCH_MARK = r'"|INCHES|INCH|IN\.?'

_LOOKALIKES = str.maketrans(
    dict.fromkeys("×✕✖⨯*хХ", "X")
    | dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("“”″", '"')
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("\u200b\u200c\u200d\u2060\ufeff", "")
    # A footnote mark must not unfold to one more digit.
    | dict.fromkeys("⁰¹²³⁴⁵⁶⁷⁸⁹", "^")
    # Without the space, 1½ would unfold to 11/2.
    | {fraction: f" {fraction}" for fraction in "¼½¾⅛⅜⅝⅞"}
)


def tidy(text: str) -> str:
    """Upper case, with single plain spaces, X for every times sign and a decimal point for a decimal comma."""
    text = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES)).translate(_LOOKALIKES)
    text = " ".join(text.upper().replace("''", '"').split())
    return re.sub(r" ?([/-]) ?", r"\1", re.sub(r"(?<=[0-9]),(?=[0-9])", ".", text))


def size_of(text: str) -> float | None:
    """The value of text that matches SIZE. None for a fraction that no rule shows: 11/8 is a mistyped 1 1/8."""
    if "/" not in text:
        return float(text)
    *whole, top, bottom = (int(part) for part in re.split("[ /-]", text))
    return sum(whole) + top / bottom if 0 < top < bottom and bottom in (2, 4, 8, 16, 32, 64) else None


def grade_key(name: str) -> str:
    """A grade's name without its spaces, its hyphens and the words that add nothing."""
    text = re.sub(r"ASTM|GRADE|GR\.?", "G", tidy(name))
    return re.sub(r"(?<!^)G(?=[0-9A-C])|^G(?=[A-Z])", "", re.sub(r"[ _,()-]", "", text))


def alike(key: str, names_by_key: Mapping[str, str]) -> list[str]:
    """The names whose keys begin with this one, else those that look most like it."""
    begun = [known for known in names_by_key if key and known.startswith(key)]
    return [names_by_key[near] for near in begun[:3] or get_close_matches(key[:40], names_by_key, 3, 0.55)]


def strength_text(strength: float) -> str:
    """A strength in the unit that it was most likely typed in."""
    return STRESS.text(strength, "US" if abs(strength / KSI - round(strength / KSI)) < 1e-6 else "SI")


def either(names: Iterable[str]) -> str:
    *others, last = names
    return f"{', '.join(others)} or {last}" if others else last


def quoted(text: str) -> str:
    """Typed text as a message repeats it."""
    text = " ".join(text.split())
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


def unknown(kind: str, name: str, nearest: list[str], remedy: str) -> str:
    guess = f" Did you mean {either(nearest)}?" if nearest else ""
    return f"{quoted(name)} is not a known {kind}.{guess} {remedy}"
