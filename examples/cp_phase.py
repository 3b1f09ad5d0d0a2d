"""Plots the one-loop branching ratios of the heavier stop against the phase of At. Needs pandas and Matplotlib.

Usage: python cp_phase.py [IMAGE]
"""

import sys

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd

import feynct

CHANNELS = {
    "stop1 Z": r"\tilde t_1 Z",
    "stop1 h": r"\tilde t_1 h",
    "cha1+ b": r"\tilde\chi^+_1 b",
    "cha2+ b": r"\tilde\chi^+_2 b",
    "neu3 t": r"\tilde\chi^0_3 t",
    "neu4 t": r"\tilde\chi^0_4 t",
}

model = feynct.load("mssm")
questions = [f"br(stop2 -> {channel})" for channel in CHANNELS]
grid, trilinear = {"phi": np.linspace(0, 2, 41)}, {"Af[3,3,3]": "1500 Exp[I Pi phi]"}
slha = feynct.SHIPPED_FOLDER / "examples/mssm-complex.slha"
one_loop = pd.DataFrame(model.scan(grid, questions, trilinear, slha=slha))
tree = pd.DataFrame(model.scan(grid, questions, trilinear, slha=slha, order="tree"))

plt.rcParams.update({"font.family": "serif", "mathtext.fontset": "cm", "font.size": 11, "xtick.direction": "in",
                     "ytick.direction": "in", "xtick.top": True, "ytick.right": True})
figure, (above, below) = plt.subplots(2, sharex=True, height_ratios=(2, 1), figsize=(6.8, 4.8), layout="constrained")
for question, label in zip(questions, CHANNELS.values()):
    (line,) = above.plot(one_loop["phi"], one_loop[question], label=f"${label}$")
    above.plot(tree["phi"], tree[question], "--", color=line.get_color(), linewidth=1)
    below.plot(one_loop["phi"], 100 * (one_loop[question] / tree[question] - 1), color=line.get_color())
above.plot([], [], "k-", label="one loop")
above.plot([], [], "k--", linewidth=1, label="tree level")
above.set(ylabel=r"$\mathrm{BR}(\tilde t_2 \to X)$", ylim=(0, None))
above.set_title(r"Complex MSSM, $|A_t| = 1.5$ TeV, $\tan\beta = 10$", fontsize=11)
above.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
below.axhline(0, color="grey", linewidth=0.5)
below.set(xlabel=r"$\arg A_t/\pi$", ylabel="correction (%)", xlim=(0, 2))
figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "cp_phase.png", dpi=130)
