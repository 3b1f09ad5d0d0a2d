#include "feynct/poles.hpp"

#include <gtest/gtest.h>

#include <numbers>

namespace feynct::runtime {
namespace {

constexpr Complex kUnitI(0, 1);
constexpr double kSixteenPiSquared = 16 * std::numbers::pi * std::numbers::pi;

/// Compares a pole with i x/(16 pi^2).
void expectPole(Complex pole, Complex x) {
  EXPECT_NEAR(std::abs(pole * kSixteenPiSquared - kUnitI * x), 0, 1e-13);
}

TEST(Poles, OfAScalarWithCubicAndQuarticCouplings) {
  // From the effective potential: the pole of the Lagrangian is V''^2/(64 pi^2).
  const double m = 1.3, g = 0.7, lambda = 0.4;
  Theory theory;
  const int s = theory.addParticle({.mass = m}, true);
  theory.vertices = {{{s, s, s, -1}, 0, {-kUnitI * g}}, {{s, s, s, s}, 0, {-kUnitI * lambda}}};
  PoleCalculator poles(theory);
  expectPole(poles.pole({s, -1, -1, -1}).values[0], g * m * m / 2);
  expectPole(poles.pole({s, s, -1, -1}).values[0], 0);
  expectPole(poles.pole({s, s, -1, -1}).values[1], (lambda * m * m + g * g) / 2);
  expectPole(poles.pole({s, s, s, -1}).values[0], 3 * g * lambda / 2);
  expectPole(poles.pole({s, s, s, s}).values[0], 3 * lambda * lambda / 2);
}

TEST(Poles, OfQuantumElectrodynamics) {
  const double m = 0.6, e = 0.3;
  Theory theory;
  const int f = theory.addParticle({.kind = Kind::Fermion, .mass = m}, false);
  const int v = theory.addParticle({.kind = Kind::Vector}, true);
  theory.vertices = {{{f + 1, f, v, -1}, 0, {kUnitI * e, kUnitI * e}}};
  PoleCalculator poles(theory);
  const Pole photon = poles.pole({v, v, -1, -1});
  expectPole(photon.values[0], -4 * e * e / 3);
  expectPole(photon.values[1], 0);
  expectPole(photon.values[2], 0);
  const Pole electron = poles.pole({f + 1, f, -1, -1});
  expectPole(electron.values[0], e * e);
  expectPole(electron.values[3], -4 * m * e * e);
  expectPole(poles.pole({f + 1, f, v, -1}).values[1], e * e * e);
  expectPole(poles.pole({f, f + 1, v, -1}).values[1], -e * e * e);
  const Pole lightByLight = poles.pole({v, v, v, v});
  EXPECT_GT(lightByLight.scales[0], 0);
  expectPole(lightByLight.values[0], 0);
}

TEST(Poles, OfAMajoranaLoopAreHalfThoseOfADiracLoop) {
  const double m = 0.8, y = 0.5;
  for (const bool majorana : {false, true}) {
    Theory theory;
    const int f = theory.addParticle({.kind = Kind::Fermion, .mass = m}, majorana);
    const int s = theory.addParticle({}, true);
    theory.vertices = {{{theory.particles[f].antiparticle, f, s, -1}, 0, {-kUnitI * y, -kUnitI * y}}};
    PoleCalculator poles(theory);
    // The fermion adds -(m + y s)^4/(16 pi^2) to the pole of the Lagrangian.
    const double share = majorana ? 0.5 : 1;
    expectPole(poles.pole({s, -1, -1, -1}).values[0], -4 * share * y * m * m * m);
    expectPole(poles.pole({s, s, -1, -1}).values[0], 2 * share * y * y);
    expectPole(poles.pole({s, s, -1, -1}).values[1], -12 * share * y * y * m * m);
    expectPole(poles.pole({s, s, s, -1}).values[0], -24 * share * y * y * y * m);
    expectPole(poles.pole({s, s, s, s}).values[0], -24 * share * y * y * y * y);
  }
}

TEST(Poles, OfYangMillsTheory) {
  const double g = 0.9;
  Theory theory;
  const int v = theory.addParticle({.kind = Kind::Vector, .colours = 8}, true);
  const int u = theory.addParticle({.kind = Kind::Ghost, .colours = 8}, false);
  const auto f = [&](const std::vector<int>& legs) {
    return theory.addColour({{ColourFactor::Symbol::SUNF, legs}}, std::vector(legs.size(), 8));
  };
  const Complex q = -kUnitI * g * g;
  theory.vertices = {{{v, v, v, -1}, f({0, 1, 2}), {g}},
                     {{u + 1, u, v, -1}, f({0, 1, 2}), {g, 0}},
                     {{v, v, v, v}, f({0, 2, 1, 3}), {q, 0, -q}},
                     {{v, v, v, v}, f({0, 3, 2, 1}), {-q, q, 0}},
                     {{v, v, v, v}, f({0, 1, 2, 3}), {0, q, -q}}};
  // In Feynman gauge, in units of g^2 C_A/(16 pi^2), Z - 1 is 5/3 for the vector, 1/2 for the ghost,
  // and 2/3, -1/3 and -1/2 for the cubic, quartic and ghost vertices.
  const double unit = 3 * g * g;
  PoleCalculator diagonal(theory);
  expectPole(diagonal.pole({v, v, -1, -1}).values[0], 5 * unit / 3);
  expectPole(diagonal.pole({v, v, -1, -1}).values[2], 0);
  expectPole(diagonal.pole({u + 1, u, -1, -1}).values[0], -unit / 2);

  const ColourStates colours{
      {{1, 0.5, 0, 2}, {0.3, 1, -1, 0, 1}, {0, 2, 1, 1, 0, 1}, {1, 1, 0.2, 0, 0, 1, 1}}};
  PoleCalculator poles(theory, colours);
  const VertexTable tree(theory, theory.vertices);
  for (const auto& [legs, z] : {std::pair{Legs{v, v, v, -1}, 2.0 / 3}, std::pair{Legs{v, v, v, v}, -1.0 / 3},
                                std::pair{Legs{u + 1, u, v, -1}, -0.5}}) {
    const std::vector<LorentzStructure> structures = lorentzStructures(theory.kinds({legs}));
    ASSERT_GT(std::abs(tree.contracted(legs, colours)[0]), 0.01);
    for (std::size_t s = 0; s < structures.size(); ++s) {
      const Complex rule = structureValue(structures[s], tree.contracted(legs, colours));
      expectPole(poles.pole(legs).values[s], kUnitI * z * unit * rule);
    }
  }
}

}  // namespace
}  // namespace feynct::runtime
