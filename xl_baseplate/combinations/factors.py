"""The load factors of each standard, as data.

A line is a sum of terms. A term is a product of factors, then a symbol: D dead, L live, Lr roof live, S snow, R rain,
W wind, E earthquake, H earth, F fluid, T thermal. (a | b) is one of a and b; [a | b] is one of them, or neither.
A named factor is looked up in the standard's `values`, or by the case's category in its `by_category`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

Lines = Mapping[str, str]

_SYMBOLS = {
    **{"dead": "D", "removable dead": "D", "live": "L", "roof live": "Lr", "snow": "S", "rain": "R", "wind": "W"},
    **{"earthquake": "E", "spectrum": "E", "earth": "H", "fluid": "F", "thermal": "T"},
}


@dataclass(frozen=True, slots=True, kw_only=True)
class Standard:
    """`by_category` has a row for each type, or 'type category'. `apart` holds types that never act together."""

    title: str
    code: str
    sets: Mapping[str, Lines]
    symbols: Mapping[str, str] = field(default_factory=lambda: _SYMBOLS)
    values: Mapping[str, float] = field(default_factory=dict)
    by_category: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    apart: tuple[tuple[str, str], ...] = ()


def _each_with(more: str, lines: Lines) -> Lines:
    return {name: f"{line} + {more}" for name, line in lines.items()}


# 2.3.1 and 2.3.6; 2.4.1 and 2.4.5. Earth that resists is left out, which is the safe side of 0.9.
_ASCE_SETS = {
    "LRFD": _each_with(
        "[1.6 H] + [1.2 T]",
        {
            "LRFD 1": "1.4 D",
            "LRFD 2": "1.2 D + 1.6 L + [0.5 Lr | s_with S | 0.5 R]",
            "LRFD 3": "1.2 D + (1.6 Lr | s_lead S | 1.6 R) + [f1 L | 0.5 W]",
            "LRFD 4": "1.2 D + 1.0 W + [f1 L] + [0.5 Lr | s_with S | 0.5 R]",
            "LRFD 5": "0.9 D + 1.0 W",
            "LRFD 6": "1.2 D + 0.2 SDS D + ρ E + [f1 L] + [s_quake S]",
            "LRFD 7": "0.9 D + -0.2 SDS D + ρ E",
        },
    ),
    "ASD": _each_with(
        "[1.0 H] + [1.0 T]",
        {
            "ASD 1": "1.0 D",
            "ASD 2": "1.0 D + 1.0 L",
            "ASD 3": "1.0 D + (1.0 Lr | s_asd S | 1.0 R)",
            "ASD 4": "1.0 D + 0.75 L + (0.75 Lr | 0.75 s_asd S | 0.75 R)",
            "ASD 5": "1.0 D + 0.6 W",
            "ASD 6": "1.0 D + 0.45 W + [0.75 L] + [0.75 Lr | 0.75 s_asd S | 0.75 R]",
            "ASD 7": "0.6 D + 0.6 W",
            "ASD 8": "1.0 D + 0.7 0.2 SDS D + 0.7 ρ E",
            "ASD 9": "1.0 D + 0.525 0.2 SDS D + 0.525 ρ E + [0.75 L] + [s_asd_quake S]",
            "ASD 10": "0.6 D + -0.7 0.2 SDS D + 0.7 ρ E",
        },
    ),
}
_LOW_DEAD_WITH_EARTH = {"LRFD": {"LRFD 5 (H)": "0.9 D + 1.6 H"}, "ASD": {"ASD 7 (H)": "0.6 D + 1.0 H"}}
_NEVER_HALVED = ("assembly", "parking", "heavy vehicles", "storage", "machinery")


def _asce(edition: str, **snow: float) -> Standard:
    return Standard(
        title=f"ASCE {edition}",
        code="AISC",
        sets={name: {**lines, **_LOW_DEAD_WITH_EARTH[name]} for name, lines in _ASCE_SETS.items()},
        symbols=_SYMBOLS | {"fluid": "D"},
        values={"f1": 1.0, **snow},
        by_category={f"live {category}": {"f1": 1.0} for category in _NEVER_HALVED},
    )


_NBC_2020 = Standard(
    title="NBC 2020, Table 4.1.3.2.-A",
    code="CSA",
    sets={
        "strength": _each_with(
            "[1.5 H] + [1.5 F] + [1.25 T]",
            {
                "Case 1": "1.4 D",
                "Case 1 (H)": "0.9 D + (1.5 H | 1.5 F)",
                "Case 2": "(1.25 D | 0.9 D) + 1.5 L + [1.0 S | 0.4 W]",
                "Case 3": "(1.25 D | 0.9 D) + 1.5 S + [with_snow L | 0.4 W]",
                "Case 4": "(1.25 D | 0.9 D) + 1.4 W + [companion L | 0.5 S]",
                "Case 5": "1.0 D + 1.0 E + [companion L] + [0.25 S]",
            },
        )
    },
    symbols=_SYMBOLS | {"roof live": "L", "rain": "S"},
    values={"with_snow": 1.0, "companion": 0.5},
    by_category={f"live {use}": {"with_snow": 1.5, "companion": 1.0} for use in ("storage", "machinery")},
    apart=(("roof live", "snow"), ("roof live", "rain")),
)

_AS_1170 = Standard(
    title="AS/NZS 1170.0:2002, 4.2",
    code="AS",
    sets={
        "strength": _each_with(
            "[1.5 H] + [1.5 F] + [1.25 T]",
            {
                "4.2.2(a)": "1.35 D",
                "4.2.2(b)": "1.2 D + 1.5 L",
                "4.2.2(c)": "1.2 D + 1.5 ψl L",
                "4.2.2(d)": "1.2 D + 1.0 W + [ψc L]",
                "4.2.2(e)": "0.9 D + 1.0 W",
                "4.2.2(f)": "1.0 D + 1.0 E + [ψE L]",
                "4.2.2(g)": "1.2 D + (1.0 S | 1.2 R) + [ψc L]",
                "4.2.1": "0.9 D + (1.5 L | 1.5 H | 1.5 F)",  # stability: a loaded cantilever lifts its backspan
                "4.2.1 (W)": "0.9 D + 1.0 W + ψc L",
                "4.2.1 (S)": "0.9 D + (1.0 S | 1.2 R) + [ψc L]",
            },
        )
    },
    symbols=_SYMBOLS | {"roof live": "L"},
    by_category={  # Table 4.1
        "live": {"ψl": 0.4, "ψc": 0.4, "ψE": 0.3},
        **{f"live {use}": {"ψl": 0.6, "ψc": 0.6, "ψE": 0.6} for use in ("storage", "assembly", "heavy vehicles")},
        "live machinery": {"ψl": 1.0, "ψc": 1.2, "ψE": 1.0},
        "roof live": {"ψl": 0.0, "ψc": 0.0, "ψE": 0.0},
    },
)

_VARIABLE = ("L", "Lr", "S", "W", "F", "T")


def _each_leading(name: str, permanent: str) -> Lines:
    def others(leading: str) -> str:
        return " + ".join(f"[1.5 ψ0 {symbol}]" for symbol in _VARIABLE if symbol != leading)

    return {name: permanent} | {f"{name} {lead}": f"{permanent} + 1.5 {lead} + {others(lead)}" for lead in _VARIABLE}


def _psi(psi0: float, psi2: float) -> dict[str, float]:
    return {"ψ0": psi0, "ψ2": psi2}


_EN_1990 = Standard(
    title="EN 1990:2002",
    code="EN",
    sets={
        "6.10": _each_leading("6.10", "(1.35 D | 1.0 D) + [1.35 H]"),
        "6.10ab": {
            "6.10a": " + ".join(("(1.35 D | 1.0 D) + [1.35 H]", *(f"[1.5 ψ0 {symbol}]" for symbol in _VARIABLE))),
            **_each_leading("6.10b", "(ξ 1.35 D | 1.0 D) + [ξ 1.35 H]"),
        },
        "EQU": _each_leading("EQU", "(1.1 D | 0.9 D) + [1.1 H]"),
        "seismic": {"6.12b": "1.0 D + 1.0 E + [1.0 H] + [ψ2 L] + [ψ2 S] + [ψ2 F]"},
    },
    symbols=_SYMBOLS | {"rain": "S"},
    values={"ξ": 0.85},
    by_category={  # Table A1.1
        "live": _psi(0.7, 0.6),
        **{f"live {use}": _psi(0.7, 0.3) for use in ("home", "office", "heavy vehicles")},
        **dict.fromkeys(("live storage", "live machinery", "fluid"), _psi(1.0, 0.8)),
        "roof live": _psi(0.0, 0.0),
        **dict.fromkeys(("snow", "rain"), _psi(0.5, 0.0)),
        "snow high": _psi(0.7, 0.2),
        **dict.fromkeys(("wind", "thermal"), _psi(0.6, 0.0)),
    },
    apart=(("roof live", "snow"), ("roof live", "wind")),  # EN 1991-1-1, 3.3.2
)
UK_VALUES = {"ξ": 0.925}
UK_BY_CATEGORY = {"wind": _psi(0.5, 0.0), "roof live": _psi(0.7, 0.0)}

STANDARDS = {
    "ASCE7-22": _asce("7-22", s_lead=1.0, s_with=0.3, s_quake=0.15, s_asd=0.7, s_asd_quake=0.1),
    "ASCE7-16": _asce("7-16", s_lead=1.6, s_with=0.5, s_quake=0.2, s_asd=1.0, s_asd_quake=0.75),
    "NBC2020": _NBC_2020,
    "AS1170": _AS_1170,
    "EN1990": _EN_1990,
}
