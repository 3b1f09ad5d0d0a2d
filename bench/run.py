"""Measures the figures of docs/benchmark.md and prints them as its tables.

Usage: ./run.sh bench [commands] [gallery] [size] [library] [scaling]
"""

import json
import os
import pathlib
import re
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from typing import Any

import synthetic

ROOT = pathlib.Path(__file__).resolve().parents[1]
POINT = ROOT / "examples/mssm-complex.slha"
GALLERY = ["xsm", "idm", "octet", "sextet", "leptoquark", "singlet-doublet", "wino", "quintuplet", "top-partner",
           "seesaw1", "seesaw2", "scotogenic", "b-l", "mu-tau", "left-right", "rpv", "dirac-gauginos"]


def measure(command: Sequence[object], runs: int = 3, statuses: tuple[int, ...] = (0,)) -> tuple[float, float]:
    """The median CPU seconds of a command and its children, and the peak memory of any of them in MB."""
    seconds, megabytes = [], []
    for _ in range(runs):
        with tempfile.TemporaryFile() as log:
            process = subprocess.Popen([str(word) for word in command], stdout=log, stderr=log)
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


def tokens(text: str) -> int:
    """The names and numbers in Wolfram text, comments aside."""
    return len(re.findall(r"[A-Za-z0-9]+", re.sub(r"\(\*.*?\*\)", "", text, flags=re.S)))


def couplings(path: pathlib.Path) -> str:
    return str(re.findall(r"\nM\$CouplingMatrices = \{(.*?)\n\}", path.read_text(errors="replace"), re.S)[0])


class Benchmark:
    def __init__(self, program: str, work: pathlib.Path) -> None:
        self.program, self.work = program, work
        data = os.environ.get("FEYNCT_TEST_DATA")
        self.published = pathlib.Path(data) / "reference/MSSMCT.mod" if data else None
        measure([program, "generate", "-o", work], runs=1)
        self.generated = work / "MSSMCT.mod"

    def commands(self) -> None:
        heading("Commands", "Task", "CPU time", "Memory", "Goal")

        def timed(task: str, arguments: Sequence[object], goal: str = "", **options: Any) -> None:
            seconds, megabytes = measure([self.program, *arguments], **options)
            row(task, f"{seconds:.2f} s", f"{megabytes:.0f} MB", goal)

        output = ["-o", self.work / "timed"]
        feynarts = [*output, "--format", "feynarts"]
        timed("`generate mssm --format feynarts`", ["generate", "mssm", *feynarts], "1.6 s, 200 MB", runs=5)
        timed("`generate mssm`, with the C++ library", ["generate", "mssm", *output])
        for model in ["sm", "thdm", "nmssm"]:
            timed(f"`generate {model} --format feynarts`", ["generate", model, *feynarts])
        if self.published:
            timed("`diff` of MSSMCT.mod and the published file", ["diff", self.generated, self.published], "5 s",
                  statuses=(0, 1))
        else:
            timed("`diff` of MSSMCT.mod with itself", ["diff", self.generated, self.generated], "5 s")
        timed("`check` of MSSMCT.mod", ["check", self.generated], "30 s, 2 GB", runs=1)
        timed("`eval mssm --constants`", ["eval", "mssm", "--slha", POINT, "--constants"])
        timed("`decay mssm`: all one-loop widths", ["decay", "mssm", "--slha", POINT], "5 s")

    def gallery(self) -> None:
        heading("The gallery", "Model", "`generate`", "`check`", "Memory")

        def both(model: str, *settings: str) -> tuple[float, float, float]:
            generate, megabytes = measure([self.program, "generate", model, "-o", self.work / "timed"])
            check, more = measure([self.program, "check", model, *settings])
            return generate, check, max(megabytes, more)

        units = both("mssm")
        for model in GALLERY:
            generate, check, megabytes = both(model)
            row(f"`{model}`", f"{generate / units[0]:.1f}", f"{check / units[1]:.1f}", f"{megabytes:.0f} MB")
        row("Goal", 10, 10, "1 GB")
        generate, check, megabytes = both("mssm-fv", "--set", "$CKM=True")
        row("`mssm-fv`, checked with `$CKM=True`", f"{generate / units[0]:.1f}", f"{check / units[1]:.1f}",
            f"{megabytes:.0f} MB")
        row("Its goal", 10, 30, "2 GB")

    def size(self) -> None:
        heading("Size of the couplings", "File", "Symbols and numbers", "Share", "Goal")
        ours = tokens(couplings(self.generated))
        if not self.published:
            row("MSSMCT.mod of feynct", ours, "set FEYNCT_TEST_DATA to compare", "75 %")
            return
        theirs = tokens(couplings(self.published))
        row("MSSMCT.mod of FeynArts 3.12", theirs, "", "")
        row("MSSMCT.mod of feynct", ours, f"{100 * ours / theirs:.0f} %", "75 %")

    def library(self) -> None:
        heading("The generated C++ library of the MSSM", "Task", "Time", "Memory", "Goal")
        build = self.work / "library"
        os.environ["CCACHE_DISABLE"] = "1"
        measure(["cmake", "-G", "Ninja", "-S", ROOT / "bench/library", "-B", build, f"-DLIBRARY={self.work}/cpp"], runs=1)
        seconds, megabytes = measure(["cmake", "--build", build, "-j1", "--target", "feynct_mssm"], runs=1)
        row("Compiling at -O2, on one core", f"{seconds:.0f} s", f"{megabytes:.0f} MB", "60 s, 1 GB")
        measure(["cmake", "--build", build], runs=1)
        figures = json.loads(subprocess.check_output([build / "library_bench", POINT]))
        row(f"Spectrum and all {figures['three_point_couplings']} three-point tree couplings",
            f"{figures['spectrum_and_three_point_ms']:.2f} ms", "", "1 ms")
        row("All renormalization constants", f"{figures['constants_ms']:.0f} ms", "", "50 ms")
        row("One channel with the constants known: the median", f"{figures['median_decay_ms']:.1f} ms", "", "20 ms")
        row("The slowest channel", f"{figures['slowest_decay_ms']:.1f} ms", "", "20 ms")

    def scaling(self) -> None:
        heading("Growth with the size of a model", "Doublets", "Coupled to", "Classes", "Entries",
                "Symbols and numbers written", "CPU time", "Per 1000 written", "Memory")
        for all_pairs in (False, True):
            for doublets in (1, 10, 37, 82):
                path = self.work / "synthetic.yaml"
                path.write_text(synthetic.model(doublets, all_pairs))
                seconds, megabytes = measure([self.program, "generate", path, "-o", self.work, "--format", "feynarts"],
                                             runs=3 if doublets < 30 else 1)
                file = self.work / "syntheticCT.mod"
                text = file.read_text()
                written = tokens(text)
                row(doublets, "all others" if all_pairs else "neighbours", text.count("SelfConjugate ->"),
                    couplings(file).count("=="), written, f"{seconds:.2f} s", f"{1e6 * seconds / written:.1f} ms",
                    f"{megabytes:.0f} MB")


def main() -> None:
    parts = ["commands", "gallery", "size", "library", "scaling"]
    chosen = sys.argv[2:] or parts
    if not set(chosen) <= set(parts):
        print(__doc__, file=sys.stderr)
        sys.exit(2)
    with tempfile.TemporaryDirectory() as work:
        benchmark = Benchmark(sys.argv[1], pathlib.Path(work))
        for part in chosen:
            getattr(benchmark, part)()


if __name__ == "__main__":
    main()
