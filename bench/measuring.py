"""Runs commands, and prints tables in Markdown."""

import os
import pathlib
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Sequence

ROOT = pathlib.Path(__file__).resolve().parents[1]
POINT = ROOT / "examples/mssm-complex.slha"


def measure(command: Sequence[object], runs: int = 3, statuses: tuple[int, ...] = (0,),
            folder: pathlib.Path | None = None) -> tuple[float, float]:
    """The median CPU seconds of a command and its children, and the peak memory of any of them in MB."""
    seconds, megabytes = [], []
    for _ in range(runs):
        with tempfile.TemporaryFile() as log:
            process = subprocess.Popen([str(word) for word in command], stdout=log, stderr=log, cwd=folder)
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            if process.returncode not in statuses:
                log.seek(0)
                sys.exit(f"error: {' '.join(map(str, command))} failed:\n{log.read().decode()}")
        seconds.append(usage.ru_utime + usage.ru_stime)
        megabytes.append(usage.ru_maxrss / 1024)
    return statistics.median(seconds), max(megabytes)


def row(*cells: object) -> None:
    print("| " + " | ".join(str(cell) for cell in cells) + " |", flush=True)


def heading(title: str, *columns: str) -> None:
    print(f"\n## {title}\n")
    row(*columns)
    print("|" + "---|" * len(columns))
