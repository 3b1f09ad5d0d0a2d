# The G_F scheme: alpha follows from the Fermi constant, and dZe1 takes up Delta r. Include it after a model that
# has parts/electroweak, or give --alpha gf. The self-energies in Delta r are those of the model, while the
# vertices and boxes of muon decay are those of the Standard Model.
format: 1
amends: [Alfa, EL]

parameters:
  GFermi: {description: Fermi constant, unit: GeV^-2, default: 1.1663788*^-5, standard: true,
           slha: 'SMINPUTS[2]', scan: [1.1e-5, 1.2e-5]}
  Alfa: {description: fine-structure constant from the Fermi constant, default: ~, standard: ~, scan: ~,
         value: 'Sqrt[2] GFermi MW^2 SW^2/Pi'}
  EL: {alternative: ~}

renormalization:
  # Delta r, less the term 2 dZe1 that it has with alpha(0).
  - section: Gauge bosons
    constants:
      dZe1: >
        -((ReTilde[SelfEnergy[W -> W, 0]] - dMWsq1)/MW^2 - 2 dSW1/SW - sign dZZA1/(SW CW) +
          Alfa/(4 Pi SW^2) (6 + (7 - 4 SW^2) Log[CW^2]/(2 SW^2)))/2

tex:
  GFermi: G_F
