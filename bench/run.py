"""Measures the figures of docs/benchmark.md and prints them as its tables.

Usage: ./run.sh bench [speed] [commands] [scan] [gallery] [size] [scaling]
"""

import os
import pathlib
import re
import sys
import tempfile
import time
from collections.abc import Sequence
from typing import Any

import synthetic
from measuring import POINT, heading, measure, row
from side_by_side import compare

GALLERY = ["xsm", "idm", "octet", "sextet", "leptoquark", "singlet-doublet", "wino", "quintuplet", "top-partner",
           "seesaw1", "seesaw2", "scotogenic", "b-l", "mu-tau", "left-right", "rpv", "dirac-gauginos"]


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
        timed("`generate mssm --format ufo-nlo`", ["generate", "mssm", *output, "--format", "ufo-nlo", "--slha", POINT,
                                                   "--massless", "e,mu,u,d,s,c"], "60 s, 2 GB", runs=1)

    def speed(self) -> None:
        compare(self.program, self.work)

    def scan(self) -> None:
        heading("Scans", "Points", "Threads", "Wall time", "Points a second", "Memory")
        for points, threads in ((1000, 2), (10000, 2), (10000, 1)):
            start = time.monotonic()
            _, megabytes = measure([self.program, "scan", "mssm", "--slha", POINT, "--vary", "TB=3:40", "--vary", "MUE=300:1000",
                                    "--random", points, "--constants", "-j", threads, "-o", os.devnull], runs=1)
            seconds = time.monotonic() - start
            row(points, threads, f"{seconds:.0f} s", f"{points / seconds:.0f}", f"{megabytes:.0f} MB")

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
            row("MSSMCT.mod of feynct", ours, "set FEYNCT_TEST_DATA to compare", "60 %")
            return
        theirs = tokens(couplings(self.published))
        row("MSSMCT.mod of FeynArts 3.12", theirs, "", "")
        row("MSSMCT.mod of feynct", ours, f"{100 * ours / theirs:.0f} %", "60 %")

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
    parts = ["speed", "commands", "scan", "gallery", "size", "scaling"]
    chosen = sys.argv[2:] or parts
    if not set(chosen) <= set(parts):
        print(__doc__, file=sys.stderr)
        sys.exit(2)
    os.environ["FEYNCT_CACHE"] = ""
    with tempfile.TemporaryDirectory() as work:
        benchmark = Benchmark(sys.argv[1], pathlib.Path(work))
        for part in chosen:
            getattr(benchmark, part)()


if __name__ == "__main__":
    main()
