"""What the name of a load says about it."""

import re
from functools import lru_cache

from .cases import EARTHQUAKES, LoadCase

_DIGITS = re.compile(r"\d+")
_STEP = re.compile(r" step \S+$")
_NUMBERED = re.compile(r"^(?:(?:LC|LF|load case|load|case) ?)?\d+(?:[ :_)]+|[.-] | ?- ?)+(?=[^\W\d])", re.IGNORECASE)
_KIND_MARK = re.compile(r" ?\((ST|RS|ES)\)$")
_WORD_ENDS = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[^\W\d])(?=\d)|(?<=\d)(?=[^\W\d])")
_COMBINATION = re.compile(
    r"\d[.,]\d+ ?[*x×(]? ?[^\W\d]|\d[.,]\d+ ?\(|^[^\W\d]+ ?[*x×] ?\d[.,]\d|ψ|\bpsi"
    r"|(?<![a-z])(?:uls|sls|lrfd|asd|elu|els|gzt|gzg|str|equ|geo|comb\w*|cmb|cb[a-z]?|co|env\w*|[ud]+(?:stl|con)\w*"
    r"|ultimate comb|strength|factored|\(c\))(?![a-z])",
    re.IGNORECASE,
)
_INTENSITY = re.compile(r"\d+(?:[.,]\d+)? ?(?:kPa|kN\S*|psf|ksf|m/s|mph|mm?|deg)\b", re.IGNORECASE)
_AUTOMATIC = re.compile(r"U?D(Stl|Con)")  # the design combinations that ETABS and SAP2000 name
_SUM = re.compile(r" ?(?:[+&±]|\band\b|\bwith\b|\bplus\b) ?| - |(?<=[A-Z])-(?=[A-Z])")

_AXIS = r"(?:[xyz]|ns|ew)?(?:p|n|pos|neg)?"
# A word tells the type wherever it stands, and the first type that matches is taken.
_WORDS = {
    "spectrum": rf"spectr\w*|spec{_AXIS}|rsa?{_AXIS}|response",
    "earthquake": rf"(?:earth)?quake\w*|seism\w*|sism\w*|séisme|erdbeben|(?:eq[lk]?|elf){_AXIS}",
    "wind": rf"wind{_AXIS}|windload|windward|tornado|vent|viento|vento|wl{_AXIS}",
    "snow": r"snow\w*|schnee\w*|neige|nieve|sl",
    "rain": r"rain|ponding",
    "roof live": r"rooflive|liveroof|rll|llr|lr|lroof|qr",
    "removable dead": r"partitions?|services|ballast|removable|collateral|mep|future",
    "dead": r"(?:super)?dead(?:load)?|self|selfweight|selfwt|permanent|sw|s?i?dl|sdead|finishes|cladding|eigengewicht",
    "live": r"(?:reducible)?live(?:load)?|imposed|ll|occupancy|nutzlast|storage",
    "earth": r"earth|soil|backfill",
    "fluid": r"fluids?|liquid|hydrostatic",
    "thermal": r"therm\w*|temp|temperature",
}
# A symbol tells it only as the first word.
_SYMBOLS = {
    "dead": r"d|g|gk|sd",
    "live": r"l|q|qk",
    "snow": r"s|su|sk",
    "wind": rf"w[uk]?{_AXIS}",
    "earthquake": rf"e[uhl]?{_AXIS}",
}
_AFTER_A_SYMBOL = re.compile(rf"\d+|{_AXIS}|up|down|left|right|uplift|north|south|east|west|[nsew]|load|dir|ecc")
# Cranes have rules of their own, and these others are not what their neighbouring word suggests.
_NEVER_GUESSED = re.compile(r"crane|notional|\bmass\b|\btotal\b|\bno\b|\bwithout\b|\bsls\b|\bservice\b|\bmodal\b")
_CATEGORIES = {"storage": "storage", "plant": "machinery", "office": "office", "parking": "parking"}
_BEFORE_A_DIRECTION = r"(?:\b|^(?:e[uhl]?|eq[lk]?|elf|rsa?|spec|quake|seismic))"
# The first that matches is taken. The compass may lie either way on the model's axes, so it has names of its own.
_DIRECTIONS = {
    name: re.compile(rf"{_BEFORE_A_DIRECTION}(?:{words})(?:p|n|pos|neg)?\b")
    for name, words in {
        **{axis.upper(): axis for axis in "xyz"},
        "NS": "n ?s|north|south|(?<= )[ns]$",
        "EW": "e ?w|east|west|(?<= )[ew]$",
    }.items()
}
_SENSES = ("left", "right", "l", "r", "pos", "neg", "positive", "negative", "plus", "minus", "p", "n")
# Not Cpi, nor 'Wind + internal', which are often the whole wind with that pressure in it.
_INTERNAL = re.compile(
    r"(?i)(?:(?:wind(?: loads?)?|w[lk]?)[ _:,(-]*int(?:ernal)?|internal[ _-]*wind(?: loads?)?)"
    r"(?:[ _]*(?:pressure|suction|pos(?:itive)?|neg(?:ative)?|[-+(\d.)]))*"
)
_ECCENTRIC = re.compile(r"(?i)(?<=\d) ?[-+±] ?e$")  # not the east


def without_step(name: str) -> str:
    """'EQX' for 'EQX step 2': the steps of one case are alternatives."""
    return _STEP.sub("", name)


def title_of(name: str) -> str:
    """'DL' for '1 DL', 'LC1 - DL' or 'DL(ST)'."""
    return _KIND_MARK.sub("", _NUMBERED.sub("", without_step(name)))


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", _WORD_ENDS.sub(" ", title_of(name)).casefold())


def without_sense(name: str) -> list[str]:
    """The same for 'EQ+' and 'EQ-', or for 'Quake left' and 'Quake right'."""
    return [word for word in _words(name) if word not in _SENSES]


def _direction_of(name: str) -> str:
    text = " ".join(_words(_ECCENTRIC.sub("", name)))
    return next((each for each, pattern in _DIRECTIONS.items() if pattern.search(text)), "")


def _type_of(words: list[str]) -> str:
    if not words or _NEVER_GUESSED.search(" ".join(words)):
        return ""
    found = [kind for kind, pattern in _WORDS.items() if any(re.fullmatch(pattern, word) for word in words)]
    if found[:1] == ["live"] and "roof" in words:
        found[0] = "roof live"
    families = {kind.split()[-1].replace("spectrum", "earthquake") for kind in found}
    if found:
        return found[0] if len(families) == 1 else ""
    if all(map(_AFTER_A_SYMBOL.fullmatch, words[1:])):
        return next((kind for kind, pattern in _SYMBOLS.items() if re.fullmatch(pattern, words[0])), "")
    return ""


@lru_cache(maxsize=4096)
def named_like_combination(name: str) -> bool:
    """As in 1.2D+1.6L, DL + LL or ULS 3. 'Wind +X' and 'EQX+E' are cases."""
    if _COMBINATION.search(_INTENSITY.sub("", without_step(name))):
        return True
    types = [kind for part in _SUM.split(title_of(name)) if (kind := _type_of(_words(part)))]
    families = {kind.split()[-1] for kind in types}
    return len(families) > 1 and not families.isdisjoint(("dead", "live"))


@lru_cache(maxsize=4096)
def guessed_case(name: str, stated: str = "") -> LoadCase:
    """`stated` is its type in the source, such as LIVE or LinRespSpec. The type is blank if neither tells."""
    words = _words(name)
    by_name = _type_of(words)
    if named_like_combination(name):
        # 'Wind ULS' is a combination to some, and to others the ultimate wind case.
        types = {_type_of([word]) for word in words if not _AUTOMATIC.match(name)} - {""}
        by_name = "" if len(types) == 1 and "dead" not in types else "combination"
    by_source = "spectrum" if re.search(r"(?i)spec", stated) or name.endswith("(RS)") else _type_of(_words(stated))
    says_more = by_name.endswith(by_source) or by_name == "combination" or (by_name, by_source) == EARTHQUAKES[::-1]
    kind = "ignore" if stated.casefold() == "ignore" else by_name if says_more else by_source
    category = next((_CATEGORIES[word] for word in words if word in _CATEGORIES), "") if kind == "live" else ""
    direction = _direction_of(name) if kind in EARTHQUAKES else ""
    with_wind = "wind" if kind == "wind" and _INTERNAL.fullmatch(title_of(name)) else ""
    return LoadCase(name, kind, category, direction=direction, accompanies=with_wind)


def is_a_type_of_load(stated: str) -> bool:
    return bool(_type_of(_words(stated)))


@lru_cache(maxsize=64)
def are_plainly_cases(names: frozenset[str]) -> bool:
    """All are named like cases, or one is the dead load and none a combination. L1, L2, L3 could be anything."""
    alike = {_DIGITS.sub("1", name) for name in names}  # so that thousands of numbered rows cost one guess
    types = {name: guessed_case(name).type for name in alike}
    if "combination" in types.values():
        return False
    telling = {name: kind for name, kind in types.items() if kind and not re.fullmatch(r"[A-Za-z] ?\d+", name)}
    if all(types.values()):
        return bool(telling) or (len(set(types.values())) > 1 and "dead" in types.values())
    return any(kind == "dead" and len(title_of(name)) > 1 for name, kind in telling.items())
