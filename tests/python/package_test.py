"""Tests the installed package against its command. `.ci/run python` installs it, and runs this outside the checkout."""

import concurrent.futures
import json
import math
import pathlib
import pickle
import subprocess
import sys
import threading
import time

import distributed
import numpy as np
import pandas as pd
import pytest

import feynct

SLHA = feynct.SHIPPED_FOLDER / "examples/mssm-complex.slha"
GRID = {"TB": [5, 0, 20], "MUE": [600, 500 + 300j]}
QUESTIONS = ["MNeu[1]", "dMUE1", "width(stop2 -> neu1 t)"]
SCHEME = {"$SfScheme[_, _]": "Automatic"}


def command(*words):
    """With no compiler in reach."""
    program = pathlib.Path(sys.executable).with_name("feynct")
    return subprocess.run([program, *map(str, words)], text=True, capture_output=True, check=False,
                          env={"PATH": "", "FEYNCT_CACHE": ""})


@pytest.fixture(scope="module")
def mssm():
    return feynct.load("mssm")


@pytest.fixture(scope="module")
def serial(mssm):
    with concurrent.futures.ThreadPoolExecutor(1) as one:
        return pd.DataFrame(mssm.scan(GRID, QUESTIONS, SCHEME, slha=SLHA, executor=one))


def test_it_is_installed_outside_the_checkout():
    assert feynct.SHIPPED_FOLDER.is_relative_to(sys.prefix)
    assert feynct.__version__ in command("--version").stdout


def test_numbers_equal_those_of_eval(mssm):
    point = mssm.point(SCHEME, slha=SLHA, TB=12)
    printed = json.loads(command("eval", "mssm", "--slha", SLHA, "--set", "TB=12", "--set", "$SfScheme[_, _]=Automatic",
                                 "--json", "--constants", "ZNeu[2, 3]").stdout)
    expected = {name: complex(*pair) for name, pair in printed.items()}
    assert point["ZNeu"][1, 2] == expected.pop("ZNeu[2, 3]")
    assert len(expected) > 400 and point.constants() == expected
    assert isinstance(point["dMUE1"], complex) and point["dMUE1"] == expected["dMUE1"]
    assert point["TB"] == 12 and point["MNeu"].dtype == np.float64
    np.testing.assert_allclose(point["ZNeu"] @ point["ZNeu"].conj().T, np.eye(4), atol=1e-14)


def test_decays_equal_those_of_the_command(mssm):
    printed = json.loads(command("decay", "mssm", "--slha", SLHA, "--json", "stop1").stdout)["decays"]
    found = mssm.point(slha=SLHA).decays("stop1")
    assert [(one.channel, one.width) for one in found] == [(one["channel"], one["width"]) for one in printed]
    assert math.isclose(sum(one.br for one in found), 1)


def test_errors_have_the_message_of_the_command(tmp_path):
    broken = tmp_path / "broken.yaml"
    broken.write_text("format: 1\nname: broken\ninclude: sm\nfeilds: {}\n")
    cases = [(feynct.InputError, lambda: feynct.load(broken), ["show", broken]),
             (feynct.InputError, lambda: feynct.load("sm").point()["dZe2"], ["eval", "sm", "dZe2"]),
             (feynct.InputError, lambda: feynct.load("sm").point(slha="none.slha"), ["eval", "sm", "--slha", "none.slha"]),
             (feynct.PointError, lambda: feynct.load("sm").point(MW=100), ["eval", "sm", "--set", "MW=100"])]
    for kind, ask, words in cases:
        with pytest.raises(kind) as raised:
            ask()
        assert str(raised.value) == command(*words).stderr.strip()


def test_warnings_are_warnings(mssm):
    with pytest.warns(feynct.ModelWarning, match="near-singular"):
        mssm.point(slha=SLHA).constants()


def test_a_vertex_shows_as_latex():
    vertex = feynct.load("sm").vertex("H", "Z", "Z")
    assert repr(vertex) == command("show", "sm", "H", "Z", "Z").stdout
    assert vertex._repr_latex_().startswith("$$") and "\\delta" in vertex._repr_latex_()


def test_it_checks_and_generates(tmp_path):
    model = feynct.load("xsm")
    assert model.check() == json.loads(command("check", "xsm", "--json").stdout)
    (file,) = model.generate(tmp_path / "module", "feynarts")
    command("generate", "xsm", "--format", "feynarts", "-o", tmp_path / "command")
    assert file.read_text() == (tmp_path / "command" / file.name).read_text()


def test_a_pickled_point_needs_no_file(tmp_path):
    (tmp_path / "mine.yaml").write_text("format: 1\nname: mine\ninclude: sm\nparameters: {MH: {default: 99}}\n")
    (tmp_path / "mine.slha").write_text("BLOCK MASS\n 24 80\n")
    point = feynct.load(tmp_path / "mine.yaml").point(slha=tmp_path / "mine.slha")
    for file in tmp_path.iterdir():
        file.unlink()
    reader = "import pickle, sys; print(pickle.load(sys.stdin.buffer)['MH + MW'])"
    assert subprocess.check_output([sys.executable, "-c", reader], input=pickle.dumps(point)) == b"179.0\n"


def test_other_threads_run_during_numerics(mssm):
    point, ticks = mssm.point(slha=SLHA), 0
    worker = threading.Thread(target=point.decays)
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)  # This thread now gets a turn only where the worker gives it one.
    try:
        worker.start()
        while worker.is_alive():
            ticks += 1
            time.sleep(1e-4)
    finally:
        sys.setswitchinterval(interval)
    assert ticks > 10


def test_a_scan_holds_its_points_in_order(mssm, serial):
    assert list(serial["TB"]) == [5, 5, 0, 0, 20, 20]
    assert list(serial["error"] != "") == list(serial["dMUE1"].isna()) == [False, False, True, True, False, False]
    point = mssm.point(SCHEME, slha=SLHA, TB=20, MUE=500 + 300j)
    assert list(serial.loc[5, QUESTIONS]) == [point["MNeu[1]"], point["dMUE1"], point.decays("stop2", "neu1", "t")[0].width]
    pd.testing.assert_frame_equal(pd.DataFrame(mssm.scan(serial[list(GRID)], QUESTIONS, SCHEME, slha=SLHA)), serial,
                                  check_exact=True)


def test_a_scan_on_a_dask_cluster_equals_the_serial_one(mssm, serial):
    with (distributed.LocalCluster(n_workers=2, threads_per_worker=1, processes=True, host="127.0.0.1",
                                   dashboard_address=None) as cluster,
          distributed.Client(cluster) as client):
        table = mssm.scan(GRID, QUESTIONS, SCHEME, slha=SLHA, executor=client.get_executor())
        assert list(client.run(lambda dask_worker: dask_worker.state.executed_count > 0).values()) == [True, True]
    pd.testing.assert_frame_equal(pd.DataFrame(table), serial, check_exact=True)
