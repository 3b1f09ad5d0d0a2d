# Alfa is the effective coupling at the Z mass: dZe1 lacks the vacuum polarization of all leptons and quarks but the
# top, between the squared momenta 0 and MZ^2. Include it after a model that has parts/electroweak, or give --alpha mz.
format: 1
amends: [Alfa]

definitions:
  polarizationUpToMZ[m]: (1 + 2 m^2/MZ^2) ReTilde[B0[0, m^2, m^2] - B0[MZ^2, m^2, m^2]] + 1/3

parameters:
  Alfa: {description: fine-structure constant at the Z mass, default: 1/128.93}

renormalization:
  - section: Gauge bosons
    constants:
      dZe1: >
        (sign SW/CW dZZA1 - dZAA1)/2 - Alfa/(6 Pi) (
          polarizationUpToMZ[ME] + polarizationUpToMZ[MM] + polarizationUpToMZ[ML] +
          4/3 (polarizationUpToMZ[MU] + polarizationUpToMZ[MC]) +
          1/3 (polarizationUpToMZ[MD] + polarizationUpToMZ[MS] + polarizationUpToMZ[MB]))
