#include "feynct/self_energy.hpp"

#include <gtest/gtest.h>

#include <future>

namespace feynct::runtime {
namespace {

/// L = -g s |phi|^2 - h s^3/6, where phi has some colours.
Theory cubicScalars(double g, double h, int colours) {
  Theory theory;
  const int s = theory.addParticle({.mass = 1}, true);
  const int phi = theory.addParticle({.colours = colours, .mass = 2}, false);
  const int colour =
      colours == 1 ? 0
                   : theory.addColour({{ColourFactor::Symbol::IndexDelta, {1, 2}}}, {1, colours, colours});
  theory.vertices = {{{s, phi, phi + 1, -1}, colour, {Complex(0, -g)}}};
  if (h != 0) theory.vertices.push_back({{s, s, s, -1}, 0, {Complex(0, -h)}});
  return theory;
}

/// The self-energy of s has the pole (N g^2 + h^2/2)/(16 pi^2).
double errorOfPole(double g, double h, int colours) {
  const Theory theory = cubicScalars(g, h, colours);
  const Complex pole = SelfEnergies(theory, {}).between(0, 0, 0.3).value[0].pole;
  return std::abs(pole / kLoopFactor - (colours * g * g + h * h / 2));
}

TEST(DiagramLists, FollowTheVerticesAndColoursOfEachTheory) {
  for (int round = 1; round <= 3; ++round) {
    for (const int colours : {1, 3, 8}) {
      for (const double h : {0.7 * round, 0.2, 0.0})
        EXPECT_LT(errorOfPole(0.5 * round + h, h, colours), 1e-12) << round << ' ' << colours << ' ' << h;
    }
  }
}

TEST(DiagramLists, CountTheFirstOrderOfEachTheoryAndAddItsParts) {
  const auto poleWith = [](const std::vector<std::pair<Legs, double>>& vertices) {
    Theory theory = cubicScalars(0, 0, 1);
    theory.vertices.clear();
    for (const auto& [legs, g] : vertices) theory.vertices.push_back({legs, 0, {Complex(0, -g)}});
    return SelfEnergies(theory, {}).between(0, 0, 0.3).value[0].pole.real() / kLoopFactor;
  };
  const Legs one{0, 1, 2, -1}, other{2, 0, 1, -1};
  EXPECT_NEAR(poleWith({{one, 2}, {other, 5}}), 4, 1e-12);
  EXPECT_NEAR(poleWith({{other, 3}, {one, 5}}), 9, 1e-12);
  EXPECT_NEAR(poleWith({{one, 1}, {other, 7}, {one, 2}, {one, 2}}), 25, 1e-12);
  EXPECT_NEAR(poleWith({{one, 2}}), 4, 1e-12);
}

TEST(DiagramListsProperty, PassBetweenThreads) {
  const auto worst = [](int thread) {
    double error = 0;
    for (int k = 0; k < 200; ++k)
      error = std::max(error, errorOfPole(0.01 * k + thread + 1, k % 3, k % 5 == 0 ? 3 : 1));
    return error;
  };
  auto other = std::async(std::launch::async, worst, 1);
  EXPECT_LT(worst(0), 1e-12);
  EXPECT_LT(other.get(), 1e-12);
}

}  // namespace
}  // namespace feynct::runtime
