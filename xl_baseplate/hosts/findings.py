"""What setting up a host can report."""

from dataclasses import dataclass
from enum import Enum

from xl_baseplate.core.errors import InputError


class HostError(InputError):
    """A spreadsheet program could not be set up. The message says why, and what to do."""


class Verdict(Enum):
    OK = "ok"
    NOTE = "note"
    PROBLEM = "problem"


@dataclass(frozen=True)
class Finding:
    verdict: Verdict
    text: str
    fix: str = ""


def ok(text: str) -> Finding:
    return Finding(Verdict.OK, text)


def note(text: str, fix: str = "") -> Finding:
    return Finding(Verdict.NOTE, text, fix)


def problem(text: str, fix: str) -> Finding:
    return Finding(Verdict.PROBLEM, text, fix)
