"""Compares what MadGraph computes from feynct's UFO models with independent values. See docs/ufo.md.

Usage: ./run.sh madgraph MG5_FOLDER [reference] [poles] [decays] [cards] [gauge]
"""

import csv
import functools
import json
import math
import os
import pathlib
import re
import sys
import tempfile
from collections.abc import Callable, Iterator
from typing import Any

from madgraph import Failure, MadGraph, Momentum, run

ROOT = pathlib.Path(__file__).resolve().parents[2]
COMPLEX_POINT = ("--slha", str(ROOT / "examples/mssm-complex.slha"))
LIGHT = ("--massless", "e,mu,u,d,s,c")
ALL_LIGHT = ("--massless", "e,mu,tau,u,d,s,c,b")
SCALE = 200.0
ALPHA_S = 0.118

# A name, and what gives the relative deviation and its limit.
Check = tuple[str, Callable[[], tuple[float, float]]]


def two_to_two(energy: float, masses: list[float], cosine: float) -> list[Momentum]:
    incoming = pair(energy, masses[0], masses[1], 1)
    return incoming + pair(energy, masses[2], masses[3], cosine)


def pair(energy: float, first: float, second: float, cosine: float) -> list[Momentum]:
    size = math.sqrt((energy**2 - (first + second) ** 2) * (energy**2 - (first - second) ** 2)) / (2 * energy)
    x, z = size * math.sqrt(1 - cosine**2), size * cosine
    return [(math.hypot(size, first), x, 0, z), (math.hypot(size, second), -x, 0, -z)]


def infrared_poles(momenta: list[Momentum], masses: list[float], casimirs: list[float], s_channel: float,
                   flavours: int) -> tuple[float, float]:
    """The single and the double pole in QCD, over the Born and alpha_s/(2 pi).

    `s_channel` is the mean Casimir operator of the two incoming particles together. With four coloured legs, it
    fixes all colour correlations where t = u.
    """
    coloured = [k for k, casimir in enumerate(casimirs) if casimir > 0]

    def correlation(i: int, j: int) -> float:
        if len(coloured) < 4:
            return (sum(casimirs) - 2 * casimirs[i] - 2 * casimirs[j]) / 2
        return (s_channel - casimirs[i] - casimirs[j]) / 2 if (i < 2) == (j < 2) else -s_channel / 4

    single = -sum(casimirs[k] if masses[k] else 11 / 2 - flavours / 3 if casimirs[k] == 3 else 2 for k in coloured)
    for i, j in ((i, j) for i in coloured for j in coloured if i < j):
        s = 2 * (momenta[i][0] * momenta[j][0] - sum(a * b for a, b in zip(momenta[i][1:], momenta[j][1:])))
        if masses[i] and masses[j]:
            velocity = math.sqrt(1 - (2 * masses[i] * masses[j] / s) ** 2)
            single += correlation(i, j) * math.log((1 - velocity) / (1 + velocity)) / velocity
        else:
            single += 2 * correlation(i, j) * math.log(SCALE * (masses[i] + masses[j] or SCALE) / s)
    return single, -sum(casimirs[k] for k in coloured if not masses[k])


class Comparison:
    def __init__(self, program: str, madgraph: MadGraph) -> None:
        self.program, self.madgraph = program, madgraph
        self.ufo = functools.cache(self.generate)

    def feynct(self, *arguments: str) -> str:
        return run([self.program, *arguments], self.madgraph.work)

    def generate(self, model: str, form: str, *options: str) -> pathlib.Path:
        folder = tempfile.mkdtemp(dir=self.madgraph.work)
        self.feynct("generate", model, "--format", form, "-o", folder, "--order", "tree", *options)
        return next(pathlib.Path(folder).iterdir())

    @staticmethod
    def masses(ufo: pathlib.Path, codes: list[int]) -> list[float]:
        block = re.split(r"BLOCK|DECAY", (ufo / "param_card.dat").read_text().split("BLOCK MASS")[1])[0]
        known = {int(code): abs(float(mass)) for code, mass in re.findall(r"^ +(\d+) +(\S+)", block, re.M)}
        return [known[abs(code)] for code in codes]

    def reference(self) -> Iterator[Check]:
        """MadGraph's own models."""
        if "FEYNCT_TEST_DATA" not in os.environ:
            sys.exit("error: the reference values need FEYNCT_TEST_DATA; see docs/install.md")
        data = pathlib.Path(os.environ["FEYNCT_TEST_DATA"]).resolve() / "ufo"
        models = {"sm": ("sm", "ufo", *LIGHT), "loop_sm": ("sm", "ufo-nlo", *LIGHT),
                  "MSSM_SLHA2": ("mssm", "ufo", *LIGHT, "--slha", str(data / "sps1a-tree.slha"), "--set", "MB=4.18"),
                  "loop_qcd_qed_sm": ("sm", "ufo-nlo", *ALL_LIGHT, "--alpha", "mz", "--set", "Alfa=1/137.035999084")}

        def deviation(row: dict[str, str]) -> tuple[float, float]:
            momenta = [tuple(map(float, one.split(","))) for one in row["momenta"].split()]
            ours = self.madgraph.process(self.ufo(*models[row["model"]]), row["generate"]).at(momenta)
            if row["finite"] == "-":
                return abs(ours.born / float(row["born"]) - 1), 1e-9
            # A pole that is zero is held against the finite part.
            return max(abs(getattr(ours, key) - float(row[key])) / abs(float(row[key]) or float(row["finite"]))
                       for key in ("born", "finite", "single", "double")), 1e-6

        lines = [line for line in (data / "reference.tsv").read_text().splitlines() if not line.startswith("#")]
        for row in csv.DictReader(lines, delimiter="\t"):
            yield f"{row['model']}: {row['process']}", functools.partial(deviation, row)

    def poles(self) -> Iterator[Check]:
        """What the external particles dictate."""

        def qcd(model: tuple[str, ...], codes: list[int], casimirs: list[float], s_channel: float) -> tuple[float, float]:
            ufo = self.ufo(model[0], "ufo-nlo", *model[1:])
            masses = self.masses(ufo, codes)
            momenta = two_to_two(1.5 * sum(masses), masses, 0 if all(casimirs) else 0.6)
            orders = "QED=0" if all(casimirs) else ""
            ours = self.madgraph.process(ufo, "{} {} > {} {} {} [virt=QCD]".format(*codes, orders)).at(momenta)
            unit = ours.born * ALPHA_S / (2 * math.pi)
            single, double = infrared_poles(momenta, masses, casimirs, s_channel, self.masses(ufo, [1, 2, 3, 4]).count(0))
            return (abs(ours.single / unit - single) + abs(ours.double / unit - double)) / abs(single), 1e-8

        # For t = u, two gluons give the pair the colours {T^a, T^b}. In these, triplets are 2/7 singlet and 5/7
        # octet, and octets are 1/6 singlet, 1/3 octet and 1/2 in the 27.
        triplets = ([3, 3, 4 / 3, 4 / 3], 15 / 7)
        mssm = ("mssm", *COMPLEX_POINT, *LIGHT)
        cases: list[tuple[tuple[str, ...], list[int], list[float], float]] = [
            (mssm, [21, 21, 1000021, 1000021], [3, 3, 3, 3], 5),
            (mssm, [21, 21, 1000006, -1000006], *triplets),
            (mssm, [-11, 11, 1000006, -2000006], [0, 0, 4 / 3, 4 / 3], 0),
            (mssm, [2, 21, 1000002, 1000022], [4 / 3, 3, 4 / 3, 0], 0),
            (mssm, [2, -2, 1000021, 1000022], [4 / 3, 4 / 3, 3, 0], 0),
            (("leptoquark", *LIGHT), [21, 21, 42, -42], *triplets),
            (("top-partner", "--massless", "d,s"), [21, 21, 8, -8], *triplets)]
        for case in cases:
            yield "{}: {} {} > {} {}".format(case[0][0], *case[1]), functools.partial(qcd, *case)

        def finite(model: str, codes: list[int]) -> tuple[float, float]:
            ufo = self.ufo(model, "ufo-nlo", "--massless", "e,u,d,s,c")
            masses = self.masses(ufo, codes)
            momenta = two_to_two(1000 + sum(masses), masses, 0.6)
            process = self.madgraph.process(ufo, "{} {} > {} {} [virt=QED]".format(*codes))
            one, other = process.at(momenta), process.at(momenta, 50)
            return (abs(one.single) + abs(one.double) + abs(other.finite - one.finite)) / abs(one.finite), 1e-8

        for model, codes in [("thdm", [12, -12, 25, 36]), ("mu-tau", [12, -12, 14, -14])]:
            yield "{}: {} {} > {} {} has no pole and no MU_R".format(model, *codes), functools.partial(finite, model, codes)

    def decays(self) -> Iterator[Check]:
        """The virtual part of `feynct decay`, whose regulator mass becomes MU_R."""

        def deviation(model: tuple[str, ...], codes: list[int], order: str) -> tuple[float, float]:
            ufo = self.ufo(model[0], "ufo-nlo", *model[1:])
            mass, *daughters = self.masses(ufo, codes)
            has_gluino = 1000021 in codes
            scale = 1000 if has_gluino else SCALE
            text = "{} > {} {} [virt={}]".format(*codes, order)
            ours = self.madgraph.process(ufo, text).at([(mass, 0, 0, 0), *pair(mass, daughters[0], daughters[1], 0.6)], scale)
            decay: dict[str, Any] = json.loads(
                self.feynct("decay", *model, *map(str, codes), "--photon-mass", str(scale), "--json"))["decays"][0]
            expected = decay["qcd_virtual" if order == "QCD" else "ew_virtual"]
            if has_gluino:
                # From MS-bar without heavy particles to DR-bar with them.
                weights = {1000021: 2} | {code: 2 / 3 for code in range(1, 7)} | {
                    base + code: 1 / 6 for base in (1000000, 2000000) for code in range(1, 7)}
                logarithms = [math.log(one / scale) for one in self.masses(ufo, list(weights))]
                expected += ALPHA_S / (2 * math.pi) * (1 / 2 - sum(w * x for w, x in zip(weights.values(), logarithms)))
            return abs(ours.finite / ours.born / expected - 1), 1e-6

        mssm = ("mssm", *COMPLEX_POINT)
        cases = [(("sm",), [6, 5, 24], "QCD"), (("sm",), [6, 5, 24], "QED"), (mssm, [2000006, 1000022, 6], "QCD"),
                 (mssm, [1000021, 1000006, -6], "QCD"), (mssm, [1000037, 1000022, 24], "QED"), (mssm, [36, -15, 15], "QED")]
        for case in cases:
            yield "{}: {} > {} {}, {}".format(case[0][0], *case[1], case[2]), functools.partial(deviation, *case)

    def cards(self) -> Iterator[Check]:
        """Tree-level widths with a card for another point, and the refusal of such a card at one loop."""

        def width(model: str, codes: list[int], first: tuple[str, ...], second: tuple[str, ...]) -> tuple[float, float]:
            process = self.madgraph.process(self.ufo(model, "ufo", *first), "{} > {} {}".format(*codes))
            process.use_card(self.feynct("card", model, "--order", "tree", *second))
            mass, *daughters = self.masses(self.ufo(model, "ufo", *second), codes)
            momenta = [(mass, 0, 0, 0), *pair(mass, daughters[0], daughters[1], 1)]
            decay = json.loads(self.feynct("decay", model, *map(str, codes), "--order", "tree", "--json", *second))
            return abs(process.at(momenta).born * momenta[1][3] / (8 * math.pi * mass**2) / decay["decays"][0]["tree"] - 1), 1e-9

        # At the second point the left-handed selectron is the lighter one.
        other = (*COMPLEX_POINT, "--set", "MSL2[1]=90000", "--set", "Mino3=-900 I", "--set", "TB=4")
        cases = [("mssm", [1000011, 11, 1000022], COMPLEX_POINT, other), ("mssm", [2000006, 5, 1000024], COMPLEX_POINT, other),
                 ("sextet", [9000001, 2, 2], (), ())]
        for case in cases:
            yield "{}: {} > {} {}".format(case[0], *case[1]), functools.partial(width, *case)

        def refusal() -> tuple[float, float]:
            process = self.madgraph.process(self.ufo("sm", "ufo-nlo", *LIGHT), "-11 11 > 1 -1 [virt=QCD]")
            process.use_card(self.feynct("card", "sm", *LIGHT, "--set", "MT=173"))
            return 0 if math.isnan(process.at(two_to_two(1000, [0] * 4, 0.6)).finite) else 1, 0

        yield "sm: a card with another top mass gives no number", refusal

    def gauge(self) -> Iterator[Check]:
        """MadGraph's comparison of the unitary and the Feynman gauge."""

        def failures(model: str) -> tuple[float, float]:
            ufo = self.ufo(model, "ufo")
            processes = ["-11 11 > 24 -24", "6 -6 > 23 25", "24 -24 > 23 23"]
            output = self.madgraph.commands(ufo, [f"check gauge {one} QED<=9" for one in processes])[1]
            passed = re.findall(r"Summary: (\d+)/\1 passed, 0/", output)
            return 0 if len(passed) >= 3 and "Failed" not in output else 1, 0

        for path in sorted((ROOT / "lagrangian").glob("*.yaml")):
            yield path.stem, functools.partial(failures, path.stem)


def main() -> None:
    parts = ["reference", "poles", "decays", "cards", "gauge"]
    chosen = sys.argv[3:] or parts
    if len(sys.argv) < 3 or not set(chosen) <= set(parts) or not pathlib.Path(sys.argv[2], "bin/mg5_aMC").exists():
        print(__doc__, file=sys.stderr)
        sys.exit(2)
    work = pathlib.Path(tempfile.mkdtemp(prefix="feynct-madgraph-"))
    comparison = Comparison(sys.argv[1], MadGraph(pathlib.Path(sys.argv[2]).resolve(), work))
    failed = 0
    for part in chosen:
        for name, check in getattr(comparison, part)():
            if not re.search(os.environ.get("FEYNCT_ONLY", ""), name):
                continue
            try:
                deviation, limit = check()
            except Failure as failure:
                print(failure, file=sys.stderr)
                deviation, limit = math.nan, 0
            failed += not deviation <= limit
            print(f"{'ok    ' if deviation <= limit else 'FAILED'} {part:9} {deviation:8.1e}  {name}", flush=True)
    if failed:
        sys.exit(f"{failed} comparisons failed; MadGraph's files are in {work}")
    run(["rm", "-r", str(work)], ROOT)


if __name__ == "__main__":
    main()
