"""Runs MadGraph5_aMC@NLO on a UFO model, for squared matrix elements at given momenta."""

import pathlib
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass

Momentum = tuple[float, ...]

DRIVER = """
      program driver
      implicit none
      include 'nexternal.inc'
      include 'coupl.inc'
      double precision p(0:3, nexternal), values(0:3, 0:99), accuracy(0:99), scale
      integer status
      values = 0
      call setpara('../../Cards/param_card.dat')
      read (*, *) scale, p
      {call}
      write (*, '(a, 4es25.16e3)') 'RESULT', values(:, 0)
      end
"""
TREE_CALL = "call smatrix(p, values(0, 0))"
LOOP_CALL = """mu_r = scale
      call update_as_param()
      call ml5_0_sloopmatrix_thres(p, values, -1d0, accuracy, status)"""


class Failure(Exception):
    pass


def run(command: list[str], folder: pathlib.Path, text: str = "") -> str:
    result = subprocess.run(command, cwd=folder, input=text, text=True, capture_output=True, check=False)
    if result.returncode != 0:
        raise Failure(f"{' '.join(command)} failed in {folder}:\n{(result.stdout + result.stderr)[-1000:]}")
    return result.stdout


@dataclass
class Values:
    """|M0|^2, and the terms of 2 Re(M0* M1) in 1, 1/epsilon and 1/epsilon^2."""

    born: float
    finite: float
    single: float
    double: float


@dataclass
class Process:
    folder: pathlib.Path

    def use_card(self, card: str) -> None:
        """Without widths, which would break gauge invariance."""
        lines = card[: card.index("DECAY")] + "".join(f"DECAY {code} 0\n" for code in re.findall(r"DECAY (\d+)", card))
        (self.folder.parents[1] / "Cards/param_card.dat").write_text(lines)

    def at(self, momenta: list[Momentum], scale: float = 200) -> Values:
        numbers = " ".join(repr(x) for momentum in momenta for x in momentum)
        output = run(["./check"], self.folder, f"{scale} {numbers}\n")
        if "RESULT" not in output:
            raise Failure(f"no result in {self.folder}:\n{output[-600:]}")
        return Values(*map(float, output.split("RESULT")[1].split()[:4]))


@dataclass
class MadGraph:
    home: pathlib.Path
    work: pathlib.Path

    def commands(self, model: pathlib.Path, lines: list[str]) -> tuple[pathlib.Path, str]:
        folder = pathlib.Path(tempfile.mkdtemp(dir=self.work))
        (folder / "commands").write_text("\n".join([f"import model {model}", *lines, ""]))
        output = run([sys.executable, str(self.home / "bin/mg5_aMC"), "commands"], folder)
        (folder / "log").write_text(output)
        return folder, output

    def process(self, model: pathlib.Path, text: str) -> Process:
        folder, output = self.commands(model, [f"generate {text}", "output standalone out --noeps=True"])
        found = list(folder.glob("out/SubProcesses/P*"))
        if len(found) != 1:
            raise Failure(f"MadGraph wrote no code for {text} in {folder}:\n{output[-600:]}")
        driver = DRIVER.format(call=LOOP_CALL if "[" in text else TREE_CALL)
        (found[0] / "check_sa.f").unlink()
        (found[0] / "check_sa.f").write_text(driver)
        # Optimizing takes far longer than one point does.
        run(["make", "check", "FFLAGS=-O0 -w -fPIC -ffixed-line-length-132 -fallow-argument-mismatch"], found[0])
        process = Process(found[0])
        process.use_card((model / "param_card.dat").read_text())
        return process
