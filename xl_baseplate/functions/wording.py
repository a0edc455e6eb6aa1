"""The readers' messages are written for the command line. These are the same messages for a cell."""

import re

_REMEDIES_IN_A_CELL = {
    ", or use --code": "",
    ", or name the decimal mark with --decimal": "",
    "with --code all,": "to compare codes,",
    ', as in --load-units "kN, kNm" or "kip, kip-ft"': " in the headers, as in FZ [kN]",
}
_FLAG = re.compile(r"(?<=\s)(?=--[a-z])")


def for_a_cell(message: str) -> str:
    """A flag gives way to a remedy that a cell has, and is otherwise said to be the command's."""
    for with_flag, without in _REMEDIES_IN_A_CELL.items():
        message = message.replace(with_flag, without)
    return message if "xl-baseplate check" in message else _FLAG.sub("the check command's ", message, count=1)
