"""Times this build, release 1.0.0 and LanHEP in turns, so that a busy host slows all alike."""

import json
import os
import pathlib
import shutil
import subprocess
from collections.abc import Callable, Mapping, Sequence

from measuring import POINT, ROOT, heading, measure, row

RELEASE = "f80ac1b"


def released_source() -> pathlib.Path:
    """The release, built as this project's README said then. It is kept for the next run."""
    source = ROOT / "build-released"
    if not (source / "CMakeLists.txt").exists():
        source.mkdir(exist_ok=True)
        subprocess.run(["tar", "-x", "-C", source], input=subprocess.check_output(["git", "-C", ROOT, "archive", RELEASE]),
                       check=True)
    measure([source / "run.sh", "--version"], runs=1)
    return source


def best_of(rounds: int, tasks: Mapping[str, Callable[[], Mapping[str, float]]]) -> dict[str, dict[str, float]]:
    """The least of each figure of each task."""
    results = [{name: task() for name, task in tasks.items()} for _ in range(rounds)]
    return {name: {key: min(one[name][key] for one in results) for key in results[0][name]} for name in tasks}


def timing(*command: object, folder: pathlib.Path | None = None) -> Callable[[], dict[str, float]]:
    return lambda: dict(zip(("seconds", "megabytes"), measure(command, runs=1, folder=folder)))


def compare_commands(programs: Sequence[object], work: pathlib.Path) -> None:
    generate = ["generate", "mssm", "--format", "feynarts", "-o", work / "timed"]
    cached = ["env", f"FEYNCT_CACHE={work}/cache", programs[0]]
    tasks = {"ours": timing(programs[0], *generate), "released": timing(programs[1], *generate),
             "`show` of one vertex": timing(*cached, "show", "mssm", "H", "Z", "gamma"),
             "`eval` of one mass": timing(*cached, "eval", "mssm", "--slha", POINT, "MNeu[1]")}
    if lanhep := os.environ.get("LANHEP"):
        model = shutil.copytree(pathlib.Path(lanhep, "minsusy"), work / "minsusy")
        tasks["LanHEP"] = timing(pathlib.Path(lanhep, "lhep").resolve(), "-fa", "susy.mdl", folder=model)
    best = {name: figures["seconds"] for name, figures in best_of(15, tasks).items()}
    ours, released = best.pop("ours"), best.pop("released")
    row("`generate mssm --format feynarts`", f"{ours:.2f} s", f"1.0.0: {released:.2f} s", f"{ours / released:.2f}", "about 0.5")
    if theirs := best.pop("LanHEP", None):
        row("The same", "", f"LanHEP: {theirs:.2f} s", f"{ours / theirs:.2f}", 0.2)
    for name, seconds in best.items():
        row(f"{name}, asked again", f"{seconds:.3f} s", "`generate`", f"{seconds / ours:.2f}", 0.25)


def compare(program: str, work: pathlib.Path) -> None:
    sources = {"ours": ROOT, "released": released_source()}
    programs = [program, sources["released"] / "build/feynct"]
    heading("Beside release 1.0.0 and LanHEP", "Task", "CPU time", "Compared with", "Ratio", "Goal")
    compare_commands(programs, work)

    for (name, source), one in zip(sources.items(), programs):
        measure([one, "generate", "mssm", "-o", work / name], runs=1)
        measure(["cmake", "-G", "Ninja", "-S", source / "bench/library", "-B", work / name / "build",
                 f"-DLIBRARY={work / name}/cpp"], runs=1)
    compiling = best_of(2, {name: timing("env", "CCACHE_DISABLE=1", "cmake", "--build", work / name / "build", "--clean-first", "-j1")
                            for name in sources})

    def rebuilding(name: str, one: object) -> Callable[[], Mapping[str, float]]:
        def task() -> Mapping[str, float]:
            measure([one, "generate", "mssm", "-o", work / name], runs=1)
            return timing("env", "CCACHE_DISABLE=1", "cmake", "--build", work / name / "build", "-j1")()
        return task

    again = best_of(2, {name: rebuilding(name, one) for name, one in zip(sources, programs)})

    def running(name: str) -> Callable[[], Mapping[str, float]]:
        return lambda: json.loads(subprocess.check_output([work / name / "build/library_bench", POINT]))

    library = best_of(5, {name: running(name) for name in sources})
    for task, results, key, unit, goal in (("All constants at a point, in the library", library, "constants_ms", "ms", 0.25),
                                           ("Compiling the library, on one core", compiling, "seconds", "s", 0.5),
                                           ("The same, once the model is generated again", again, "seconds", "s", "")):
        ours, released = results["ours"][key], results["released"][key]
        row(task, f"{ours:.1f} {unit}", f"1.0.0: {released:.1f} {unit}", f"{ours / released:.2f}", goal)

    figures = library["ours"]
    heading("The generated C++ library of the MSSM", "Task", "Measured", "Goal")
    row("Memory of the compiler", f"{compiling['ours']['megabytes']:.0f} MB", "1 GB")
    row(f"Spectrum and all {figures['three_point_couplings']} three-point tree couplings",
        f"{figures['spectrum_and_three_point_ms']:.2f} ms", "1 ms")
    row("One decay channel with the constants known: the median", f"{figures['median_decay_ms']:.1f} ms", "20 ms")
    row("The slowest channel", f"{figures['slowest_decay_ms']:.1f} ms", "20 ms")
