"""Models of any size: python3 bench/synthetic.py DOUBLETS [--all-pairs] prints one."""

import sys


def model(doublets: int, all_pairs: bool) -> str:
    """The SM with inert doublets, each of which couples to the one before it or to all others."""
    fields, potential, mixings, parameters, particles = [], [], [], [], []
    for k in range(1, doublets + 1):
        square = f"Conjugate[Eta{k}].Eta{k}"
        fields.append(f"Eta{k}: {{type: scalar, U1Y: 1/2, SU2L: 2}}")
        mixings.append(f"Eta{k}: ['Conjugate[charged{k}]', neutral{k}]")
        potential.append(f"- (MCharged{k}^2 + Portal{k} (Conjugate[Phi].Phi - v^2)) ({square})")
        potential.append(f"- (MNeutral{k}^2 - MCharged{k}^2)/v^2 (Conjugate[Phi].Eta{k}) (Conjugate[Eta{k}].Phi)")
        parameters += [
            f"MNeutral{k}: {{unit: GeV, default: {200 + k}}}",
            f"MCharged{k}: {{unit: GeV, default: {400 + k}}}",
            f"Portal{k}: {{default: 0.1, renormalize: minimal}}",
        ]
        for other in range(1 if all_pairs else max(1, k - 1), k + 1):
            potential.append(f"- Quartic{k}x{other} ({square}) (Conjugate[Eta{other}].Eta{other})")
            parameters.append(f"Quartic{k}x{other}: {{default: 0.1, renormalize: minimal}}")
        particles += [
            f"neutral{k}: {{class: 'S[{10 + 2 * k}]', mass: MNeutral{k}, renormalize: on-shell}}",
            f"charged{k}: {{class: 'S[{11 + 2 * k}]', numbers: -Charge, mass: MCharged{k}, renormalize: on-shell}}",
        ]
    sections = dict(fields=fields, potential=potential, mixings=mixings, parameters=parameters, particles=particles)
    return "format: 1\nname: synthetic\ninclude: sm\n" + "".join(
        f"{name}:\n" + "".join(f"  {line}\n" for line in lines) for name, lines in sections.items()
    )


if __name__ == "__main__":
    print(model(int(sys.argv[1]), "--all-pairs" in sys.argv), end="")
