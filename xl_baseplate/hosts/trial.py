"""The one formula that `install` and `doctor` have a host compute."""

import math

from xl_baseplate.hosts.findings import Finding, ok, problem

FORMULA = '=BP_BEARING("AISC",4,10,10)'
ANSWER = 221  # kip: 0.65 x 0.85 x 4 ksi x 100 in2
STATUS_FORMULA = "=XL_BASEPLATE_STATUS()"


def judge_trial(host: str, answer: object, status: object, fix: str) -> Finding:
    if isinstance(answer, int | float) and math.isclose(answer, ANSWER):
        return ok(f"{host} computed {FORMULA} and gave {ANSWER}.")
    has_reason = isinstance(status, str) and status not in ("", "ready") and not status.startswith("#")
    reason = f" It says: {status}" if has_reason else ""
    return problem(f"{host} did not give {ANSWER} for {FORMULA}.{reason}", fix)
