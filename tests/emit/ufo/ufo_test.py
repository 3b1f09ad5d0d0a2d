"""Imports UFO models as MadGraph does, and holds their numbers against `eval` and known formulas.

Usage: ufo_test.py PROGRAM
"""

import cmath
import functools
import importlib.util
import itertools
import json
import math
import pathlib
import re
import subprocess
import sys
import tempfile
import unittest

PROGRAM = sys.argv.pop(1)
POINT = ("--slha", str(pathlib.Path(__file__).resolve().parents[3] / "examples/mssm-complex.slha"))
LIGHT = ("--massless", "e,mu,u,d,s,c")
WORK = tempfile.TemporaryDirectory()
LOOP = 1 / (16 * math.pi**2)

QED = """format: 1
name: qed
gauge:
  U1Q: {group: U(1), coupling: EL, boson: A}
fields:
  Psi: {type: fermion, U1Q: -1}
  Chi: {type: fermion, U1Q: 1}
potential: PlusHC[M Psi Chi]
parameters:
  EL: {default: 0.3}
  M: {unit: GeV, default: 7}
"""


def feynct(*arguments):
    return subprocess.run([PROGRAM, *arguments], cwd=WORK.name, text=True, capture_output=True, check=False)


def output(*arguments):
    result = feynct(*arguments)
    assert result.returncode == 0, result.stderr
    return result.stdout


def model_file(text):
    path = pathlib.Path(tempfile.mkdtemp(dir=WORK.name), "model.yaml")
    path.write_text(text)
    return str(path)


class Ufo:
    def __init__(self, model, form, *options):
        folder = tempfile.mkdtemp(dir=WORK.name)
        output("generate", model, "--format", form, "-o", folder, "--order", "tree", *options)
        self.folder = next(pathlib.Path(folder).iterdir())
        spec = importlib.util.spec_from_file_location(pathlib.Path(folder).name, self.folder / "__init__.py")
        self.module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(self.module)
        self.use_card((self.folder / "param_card.dat").read_text())

    def use_card(self, card, **changes):
        entries, block = {}, None
        for words in filter(None, (line.split("#")[0].split() for line in card.splitlines())):
            if words[0] == "BLOCK":
                block = words[1]
            elif words[0] == "DECAY":
                block, entries["DECAY", int(words[1])] = None, float(words[2])
            elif block:
                entries[(block, *map(int, words[:-1]))] = float(words[-1])
        self.values = {"cmath": cmath}
        for function in self.module.all_functions:
            self.values[function.name] = eval(f"lambda {','.join(function.arguments)}: {function.expr}", self.values)
        for one in self.module.all_parameters:
            value = entries[(one.lhablock, *one.lhacode)] if one.nature == "external" else eval(one.value, self.values)
            self.values[one.name] = changes.get(one.name, value)

    def rows(self, kind, names, orders=None, pole=0):
        """By colour and Lorentz structure. `kind` is None at the tree level, or the start of a counterterm's type."""
        rows = {}
        for vertex in self.module.all_CTvertices if kind else self.module.all_vertices:
            if sorted(one.name for one in vertex.particles) != sorted(names) or (kind and not vertex.type.startswith(kind)):
                continue
            for (colour, lorentz, *_), coupling in vertex.couplings.items():
                if orders in (None, coupling.order):
                    key = vertex.color[colour], vertex.lorentz[lorentz].structure
                    rows[key] = rows.get(key, 0) + eval(coupling.pole(pole), self.values)
        return rows


ufo = functools.cache(Ufo)


def gell_mann(a, i, j):
    """The generators of SU(3), with indices from 1."""
    if a in (3, 8):
        return (i == j) * ([1, -1, 0] if a == 3 else [3**-0.5, 3**-0.5, -2 * 3**-0.5])[i - 1] / 2
    pair = (1, 2) if a < 3 else (1, 3) if a < 6 else (2, 3)
    value = 0.5 if a in (1, 4, 6) else -0.5j
    return value if (i, j) == pair else value.conjugate() if (j, i) == pair else 0


@functools.cache
def structure_constant(a, b, c):
    return 4 * sum(gell_mann(a, i, j) * gell_mann(b, j, k) * gell_mann(c, k, i)
                   for i, j, k in itertools.product((1, 2, 3), repeat=3)).imag


@functools.cache
def colour_component(text, colours):
    symbols = [(name, list(map(int, indices.split(",")))) for name, indices in re.findall(r"(\w+)\(([-\d,]+)\)", text)]
    functions = {"T": gell_mann, "f": structure_constant, "Identity": lambda i, j: i == j}
    ranges = {k: range(1, 4 if name == "T" and place else 9) for name, ks in symbols for place, k in enumerate(ks) if k < 0}
    total = 0
    for summed in itertools.product(*ranges.values()):
        value = dict(enumerate(colours, 1)) | dict(zip(ranges, summed))
        total += math.prod(functions[name](*(value[k] for k in ks)) for name, ks in symbols)
    return total


# The fields of FeynArts' MSSM by PDG code, with a place for the colour. Light sfermions may exchange their codes.
FIELDS = {22: "V[1]", 23: "V[2]", -24: "V[3]", 21: "V[5,{#}]", 25: "S[1]", 35: "S[2]", 36: "S[3]", -37: "S[5]",
          1000021: "F[15,{#}]", -1000024: "F[12,{1}]", -1000037: "F[12,{2}]", 1000016: "S[11,{3}]"}
FIELDS |= {code: f"F[11,{{{n}}}]" for n, code in enumerate((1000022, 1000023, 1000025, 1000035), 1)}
for g in (1, 2, 3):
    FIELDS |= {10 + 2 * g: f"F[1,{{{g}}}]", 9 + 2 * g: f"F[2,{{{g}}}]", 2 * g: f"F[3,{{{g},#}}]", 2 * g - 1: f"F[4,{{{g},#}}]"}
for s in (1, 2):
    FIELDS |= {10**6 * s + 15: f"S[12,{{{s},3}}]", 10**6 * s + 6: f"S[13,{{{s},3,#}}]", 10**6 * s + 5: f"S[14,{{{s},3,#}}]"}
ROWS = {"ProjP(2,1)": 1, "Gamma(3,2,-1)*ProjP(-1,1)": 1, "Metric(1,3)*Metric(2,4)": 1, "Metric(1,4)*Metric(2,3)": 2}


class TreeLevel(unittest.TestCase):
    def expect_couplings_of_eval(self, model, options):
        """For every vertex of the particles in FIELDS, at the colours where it is largest among a few."""
        expected = {}
        for names in {tuple(vertex.particles) for vertex in model.module.all_vertices}:
            if not all(one.pdg_code in FIELDS or -one.pdg_code in FIELDS for one in names):
                continue
            rows = model.rows(None, [one.name for one in names])
            choices = [{1: (1,), 3: (1, 2), 8: (1, 2, 3)}[abs(one.color)] for one in names]
            colours = max(itertools.product(*choices), key=lambda at: sum(abs(colour_component(c, at)) for c, _ in rows))
            # FeynArts has incoming particles, the two fermions exchanged, and scalars before vectors.
            legs = sorted(zip(names, colours), key=lambda leg: [2, 1, 3].index(leg[0].spin))
            legs[:2] = legs[1::-1] if names[0].spin == 2 else legs[:2]
            fields = [(FIELDS.get(-one.pdg_code) or "-" * (not one.selfconjugate) + FIELDS[one.pdg_code]).replace("#", str(colour))
                      for one, colour in legs]
            sums = expected[f"C[{','.join(fields)}]"] = [0] * 3
            for (colour, lorentz), value in rows.items():
                sums[ROWS.get(lorentz, 0)] += colour_component(colour, colours) * value
        self.assertGreater(len(expected), 700)
        found = json.loads(output("eval", "mssm", *options, "--json", *expected))
        for vertex, sums in expected.items():
            for row, value in zip(found[vertex], sums):
                self.assertAlmostEqual(complex(*row[0]), value, delta=1e-10 * (1 + abs(value)), msg=vertex)

    def test_couplings_equal_those_of_eval(self):
        self.expect_couplings_of_eval(ufo("mssm", "ufo", *POINT), POINT)

    def test_a_card_moves_them_to_another_point(self):
        other = (*POINT, "--set", "TB=4", "--set", "Mino3=-900 I", "--set", "Alfas=0.1", "--set", "MW=79")
        model = Ufo("mssm", "ufo", *POINT)
        model.use_card(output("card", "mssm", "--order", "tree", *other))
        self.expect_couplings_of_eval(model, other)

    def test_the_card_has_the_widths_of_decay(self):
        width = sum(one["width"] for one in json.loads(output("decay", "sm", "t", "--json"))["decays"])
        self.assertAlmostEqual(float(re.search(r"DECAY 6 +(\S+)", output("card", "sm"))[1]), width, 10)

    def test_orders_of_four_squarks_are_split(self):
        vertices = [one for one in ufo("mssm", "ufo", *POINT).module.all_vertices
                    if [abs(leg.pdg_code) for leg in one.particles] == [1000006] * 4]
        orders = {str(coupling.order) for one in vertices for coupling in one.couplings.values()}
        self.assertEqual(orders, {"{'QCD': 2}", "{'QED': 2}"})

    def test_massless_fermions_lose_their_yukawa_couplings(self):
        model = ufo("sm", "ufo", *LIGHT)
        massless = {one.pdg_code for one in model.module.all_particles if one.spin == 2 and one.mass.name == "ZERO"}
        self.assertEqual({abs(code) for code in massless}, {1, 2, 3, 4, 11, 12, 13, 14, 16})
        with_higgs = {abs(leg.pdg_code) for one in model.module.all_vertices for leg in one.particles
                      if leg.spin == 2 and one.particles[-1].pdg_code == 25}
        self.assertEqual(with_higgs, {5, 6, 15})

    def test_every_shipped_model_imports(self):
        for path in pathlib.Path(POINT[1]).parents[1].glob("lagrangian/*.yaml"):
            with self.subTest(path.stem):
                folder = tempfile.mkdtemp(dir=WORK.name)
                output("generate", path.stem, "--format", "ufo", "-o", folder, "--order", "tree")
                script = "import importlib, os; assert importlib.import_module(os.listdir()[0]).all_vertices"
                self.assertEqual(subprocess.run([sys.executable, "-c", script], cwd=folder, check=False).returncode, 0)

    def test_sextets_and_epsilon_have_their_colour_symbols(self):
        self.assertIn("K6", (ufo("sextet", "ufo").folder / "vertices.py").read_text())
        diquark = model_file("format: 1\nname: dq\ninclude: sm\nfields:\n  S: {type: scalar, U1Y: -1/3, SU3C: 3}\n"
                             "potential: MS^2 Conjugate[S].S\nyukawa: PlusHC[y Conjugate[S] Uc[1] Dc[1]]\n"
                             "parameters:\n  MS: {unit: GeV, default: 900}\n  y: {default: 0.3}\n")
        self.assertRegex((ufo(diquark, "ufo").folder / "vertices.py").read_text(), r"'Epsilon\((.|\n)*'EpsilonBar\(|'EpsilonBar\((.|\n)*'Epsilon\(")

    def test_names_stay_names(self):
        model = ufo(model_file(QED.replace("M Psi", "import Psi").replace("  M:", "  import:") +
                               "description: '\"\"\"; raise SystemExit #'\n"), "ufo")
        self.assertEqual([model.values[one.mass.name] for one in model.module.all_particles if one.spin == 2], [7, 7])


class OneLoop(unittest.TestCase):
    def expect_rows(self, found, expected):
        self.assertEqual(len(found), len(expected), found)
        for value, wanted in zip(found.values(), expected):
            self.assertAlmostEqual(value, wanted, delta=1e-10 * max(map(abs, expected)))

    def expect_share_of_tree(self, model, kind, names, orders, share, pole=0):
        tree, found = model.rows(None, names), model.rows(kind, names, orders, pole)
        self.assertTrue(tree)
        for key, value in tree.items():
            self.assertAlmostEqual(found.get(key, 0) / value, share, 11)

    def test_r2_of_qcd(self):
        """The rows of two vectors are -p^2 g, g and -p p, and those of two fermions p-slash and 1, each twice."""
        model = ufo("sm", "ufo-nlo", *LIGHT)
        unit, top, bottom = model.values["G"] ** 2 * LOOP, 172.5, 4.18
        self.expect_rows(model.rows("R2", ["gluon", "gluon"], {"QCD": 2}),
                         [-1j * unit * (3 / 2 + 6 / 3), -2j * unit * (top**2 + bottom**2), 1j * unit])
        self.expect_rows(model.rows("R2", ["t", "t~"], {"QCD": 2}), [4j / 3 * unit * x for x in (1, -1, 2 * top, 2 * top)])
        self.expect_share_of_tree(model, "R2", ["t", "t~", "gluon"], {"QCD": 3}, -8 / 3 * unit)
        self.expect_share_of_tree(model, "R2", ["gluon", "gluon", "gluon"], {"QCD": 3}, -(11 / 4 + 2 * 6 / 3) * unit)
        self.expect_share_of_tree(model, "R2", ["t", "t~", "Z"], {"QCD": 2, "QED": 1}, -8 / 3 * unit)
        self.expect_share_of_tree(model, "R2", ["t", "t~", "H"], {"QCD": 2, "QED": 1}, -16 / 3 * unit)

    def test_r2_of_qed(self):
        model = ufo(model_file(QED), "ufo-nlo")
        photon, = (one.name for one in model.module.all_particles if one.spin == 3)
        pair = [one.name for one in model.module.all_particles if one.spin == 2]
        unit = 0.3**2 * LOOP
        self.expect_rows(model.rows("R2", [photon] * 2), [-2j / 3 * unit, -4j * 7**2 * unit])
        self.expect_rows(model.rows("R2", pair), [1j * unit * x for x in (1, -1, 14, 14)])
        self.expect_share_of_tree(model, "R2", [*pair, photon], None, -2 * unit)
        self.expect_rows(model.rows("R2", [photon] * 4), [4j / 3 * 0.3**2 * unit] * 3)

    def test_heavy_quarks_decouple_and_follow_the_scale_of_the_card(self):
        model = Ufo("sm", "ufo-nlo", *LIGHT)
        model.use_card((model.folder / "param_card.dat").read_text(), MU_R=200, aS=0.1)
        unit, running = 4 * math.pi * 0.1 * LOOP / 6, -33 + 2 * 4
        for quark, pole, finite in [("u", running, 0), ("t", running - 24, -8 * (4 - 6 * math.log(172.5 / 200)))]:
            self.expect_share_of_tree(model, "UV", [quark, quark + "~", "gluon"], {"QCD": 3}, unit * pole, pole=1)
            self.expect_share_of_tree(model, "UV", [quark, quark + "~", "gluon"], {"QCD": 3}, unit * finite)

    def test_another_point_gives_no_number(self):
        with self.assertRaises(ZeroDivisionError):
            Ufo("sm", "ufo-nlo", *LIGHT).use_card(output("card", "sm", *LIGHT, "--set", "MT=172.6"))

    def test_alpha_at_mz_is_finite_and_lacks_the_logarithms_of_light_masses(self):
        self.assertEqual(feynct("check", "sm", "--alpha", "mz").returncode, 0)
        light, lighter = (json.loads(output("eval", "sm", "dZe1", "--alpha", "mz", "--json", "--set", f"ME={mass}"))["dZe1"][0]
                          for mass in (1e-3, 1e-6))
        self.assertAlmostEqual(light, lighter, 9)


class Refusals(unittest.TestCase):
    def test_each_names_its_cause(self):
        anomalous = model_file(QED.replace("potential:", "  Xi: {type: fermion, U1Q: 2}\npotential:"))
        decuplet = model_file("format: 1\nname: ten\ninclude: sm\nfields:\n  S: {type: scalar, SU3C: 10}\n"
                              "potential: MS^2 Conjugate[S].S\nparameters:\n  MS: {unit: GeV, default: 900}\n")
        for arguments, cause in [(("generate", "sm", "--format", "ufo", "--massless", "Z"), "takes fermions"),
                                 (("generate", "sm", "--format", "ufo", "--massless", "elektron"), "no particle 'elektron'"),
                                 (("generate", "sm", "--set", "MT=170"), "goes with the formats ufo"),
                                 (("generate", "mssm", "--format", "ufo-nlo"), "--slha"),
                                 (("generate", anomalous, "--format", "ufo-nlo"), "anomaly"),
                                 (("generate", decuplet, "--format", "ufo"), "10 colours"),
                                 (("card", "mssm"), "--slha"),
                                 (("card", "mssm", *POINT, "-o", POINT[1]), "replace the input")]:
            with self.subTest(arguments):
                result = feynct(*arguments)
                self.assertEqual(result.returncode, 2)
                self.assertIn(cause, result.stderr)


if __name__ == "__main__":
    unittest.main()
