"""Models of any size: python3 bench/synthetic.py DOUBLETS [--all-pairs] prints one."""

import sys


def model(doublets, all_pairs):
    """The SM with inert doublets, each of which couples to the one before it or to all others."""
    fields, potential, mixings, parameters, particles = [], [], [], [], []
    for k in range(1, doublets + 1):
        square = f"Conjugate[Eta{k}].Eta{k}"
        fields.append(f"Eta{k}: {{type: scalar, U1Y: 1/2, SU2L: 2}}")
        mixings.append(f"Eta{k}: ['Conjugate[charged{k}]', neutral{k}]")
        potential.append(f"- MuSq{k} {square} + Portal{k} ({square}) (Conjugate[Phi].Phi)")
        parameters += [
            f"MEta{k}: {{unit: GeV, default: {200 + k}}}",
            f"MuSq{k}: {{unit: GeV^2, solved: true}}",
            f"Portal{k}: {{default: 0.1, renormalize: minimal}}",
        ]
        for other in range(1 if all_pairs else max(1, k - 1), k + 1):
            potential.append(f"- Quartic{k}x{other} ({square}) (Conjugate[Eta{other}].Eta{other})")
            parameters.append(f"Quartic{k}x{other}: {{default: 0.1, renormalize: minimal}}")
        common = f"mass: MEta{k}, renormalize: on-shell"
        particles += [
            f"neutral{k}: {{class: 'S[{10 + 2 * k}]', {common}}}",
            f"charged{k}: {{class: 'S[{11 + 2 * k}]', numbers: -Charge, {common}}}",
        ]
    sections = dict(fields=fields, potential=potential, mixings=mixings, parameters=parameters, particles=particles)
    return "format: 1\nname: synthetic\ninclude: sm\n" + "".join(
        f"{name}:\n" + "".join(f"  {line}\n" for line in lines) for name, lines in sections.items()
    )


if __name__ == "__main__":
    print(model(int(sys.argv[1]), "--all-pairs" in sys.argv), end="")
