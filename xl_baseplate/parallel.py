"""A large job on every core. It starts in this process, and others join in only once it proves to be long.

They are loky's processes, which are spawned on every system and never run the caller's script again. So a notebook
works, and so does a script with no `if __name__ == "__main__"`.
"""

import atexit
import gc
import os
import signal
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from importlib import import_module
from typing import Any, Self

from .core.mapping import Answer, Item

CORES_VARIABLE = "XL_BASEPLATE_CORES"
_SECONDS_WORTH_A_PROCESS = 0.7  # twice what one takes to start
_SECONDS_A_BATCH = 0.1
_BATCHES_IN_HAND = 3
_IDLE_SECONDS = 20  # after which a process ends itself, as it must if this one was killed


class Cores:
    """A `Mapper`, for use in a `with` block."""

    def __init__(self, seconds_worth_a_process: float = _SECONDS_WORTH_A_PROCESS) -> None:
        self._worth = seconds_worth_a_process
        self._pool: Any = None
        self._helpers = 0
        self._may_start = True

    def __enter__(self) -> Self:
        return self

    def __exit__(self, interruption: object, *_: object) -> None:
        self._dismiss(at_once=interruption is not None)

    def expect(self, seconds: float, module: str) -> None:
        """Work of about this length is coming, so the other processes may start now, and import its module."""
        if self._has_helpers(seconds):
            for _ in range(self._helpers):
                self._sent(_load, [module])

    def __call__(self, work: Callable[[Item], Answer], items: Sequence[Item], /) -> Iterator[Answer]:
        batches: deque[tuple[Sequence[Item], Any]] = deque()  # in order: each has its answers, or a future of them
        away: list[Any] = []
        taken, pace = 0, _Pace()
        while taken < len(items):
            if (pace.seconds and self._has_helpers(pace.seconds * (len(items) - taken))) or self._helpers:
                away = [future for future in away if not future.done()]
                while len(away) < self._helpers * min(_BATCHES_IN_HAND, len(items) - taken - 1):
                    fair_share = (len(items) - taken) // (2 * _BATCHES_IN_HAND * self._helpers)
                    batch = items[taken : taken + max(1, min(pace.items_in(_SECONDS_A_BATCH), fair_share))]
                    if future := self._sent(work, batch):
                        away.append(future)
                        batches.append((batch, future))
                        taken += len(batch)
            batches.append(((), [pace.timed(work, items[taken])]))
            taken += 1
            while batches and (isinstance(batches[0][1], list) or batches[0][1].done()):
                yield from self._answers(work, *batches.popleft())
        for batch, answers in batches:
            yield from self._answers(work, batch, answers)

    def _has_helpers(self, seconds_left: float) -> bool:
        """Processes that were started on too low an estimate make way for more."""
        if self._may_start and seconds_left > 2 * self._worth * (1 + 2 * self._helpers):
            self._may_start = False
            try:
                from loky import ProcessPoolExecutor, cpu_count

                allowed = os.environ.get(CORES_VARIABLE, "")
                most = (int(allowed) if allowed.isdecimal() else cpu_count()) - 1
                if (helpers := min(most, int(seconds_left / self._worth))) > self._helpers:
                    self._dismiss(at_once=False)
                    one_thread = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")
                    self._pool = ProcessPoolExecutor(helpers, timeout=_IDLE_SECONDS, initializer=_start, env=one_thread)
                    self._helpers, self._may_start = helpers, helpers < most
            except (ImportError, OSError, NotImplementedError):  # a system that allows no processes
                pass
        return bool(self._helpers)

    def _sent(self, work: Callable[[Item], Answer], batch: Sequence[Item]) -> Any:
        try:
            return self._pool.submit(_work_through, work, batch)
        except (OSError, RuntimeError, AssertionError):  # the last is how a daemon is refused a process
            self._dismiss()
            return None

    def _answers(self, work: Callable[[Item], Answer], batch: Sequence[Item], answers: Any) -> list[Answer]:
        """Whatever went wrong elsewhere is done again here, where a true error is raised as it would be anyway."""
        if isinstance(answers, list):
            return answers
        try:
            return [*answers.result()]
        except Exception:
            self._dismiss()
            return _work_through(work, batch)

    def _dismiss(self, at_once: bool = True) -> None:
        if self._pool is not None:
            self._pool.shutdown(kill_workers=at_once)
            self._pool, self._helpers, self._may_start = None, 0, False


class _Pace:
    """Seconds an item, leaving out the first, which loads modules and tables."""

    def __init__(self) -> None:
        self.seconds, self._count, self._total = 0.0, -1, 0.0

    def items_in(self, seconds: float) -> int:
        return int(seconds / self.seconds) if self.seconds else 1

    def timed(self, work: Callable[[Item], Answer], item: Item) -> Answer:
        start = time.perf_counter()
        answer = work(item)
        self._count += 1
        if self._count:
            self._total += time.perf_counter() - start
            self.seconds = self._total / self._count
        return answer


def _start() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the process that talks to the user
    collect_seldom()


def _load(module: str) -> None:
    import_module(module)
    gc.freeze()  # loky collects garbage every second, and need not scan the modules


def collect_seldom() -> None:
    """A large building is millions of small objects, which the garbage collector would scan again and again."""
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)  # nor need it scan them as the process ends


def _work_through(work: Callable[[Item], Answer], batch: Sequence[Item]) -> list[Answer]:
    return [work(item) for item in batch]
