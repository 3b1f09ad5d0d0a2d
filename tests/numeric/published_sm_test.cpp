// Self-energies from a model file that others wrote.
#include "modfile/reader.hpp"
#include "numeric/one_loop_support.hpp"
#include "support/read_back.hpp"

namespace feynct {
namespace {

using test::isClose;

class PublishedSmLoops : public testing::Test {
 protected:
  void SetUp() override { FEYNCT_NEEDS_TEST_DATA(); }

  static test::OneLoopModel& sm() {
    static const FeynmanRules rules = readModelFile(*test::sharedData("reference/SM.mod"));
    static test::OneLoopModel model(rules, point(), runtime::Regularization::DimensionalRegularization,
                                    {150, 0.7, 1});
    return model;
  }

  static Point point() {
    const double cosine = 80.385 / 91.1876;
    const std::map<std::string, double> values{{"EL", 0.302822},
                                               {"MW", 80.385},
                                               {"MZ", 91.1876},
                                               {"CW", cosine},
                                               {"SW", std::sqrt(1 - cosine * cosine)},
                                               {"MH", 125.1},
                                               {"ME", 0.000511},
                                               {"MM", 0.10566},
                                               {"ML", 1.777},
                                               {"MU", 0.07},
                                               {"MD", 0.08},
                                               {"MC", 1.3},
                                               {"MS", 0.15},
                                               {"MT", 173.2},
                                               {"MB", 4.7}};
    Point point;
    for (const auto& [name, value] : values) point.set(Expr::symbol(name), value);
    return point;
  }

  static runtime::TwoPointIntegrals integrals(double p2, double m0, double m1) {
    return runtime::twoPointIntegrals(p2, m0 * m0, m1 * m1, sm().regulators);
  }
  static Complex b0(double p2, double m0, double m1) {
    return integrals(p2, m0, m1).b0.finite + sm().regulators.delta;
  }
};

// Denner, arXiv:0709.1075, App. B.
TEST_F(PublishedSmLoops, PhotonSelfEnergyIsDenners) {
  for (const double p : {30.0, 200.0, 500.0}) {
    const double k2 = p * p, mw = sm().real("MW");
    Complex sum = (3 * k2 + 4 * mw * mw) * b0(k2, mw, mw) - 4 * mw * mw * b0(0, mw, mw);
    for (const auto& [type, chargesSquared] : {std::pair(2, 1.0), {3, 4.0 / 3}, {4, 1.0 / 3}}) {
      for (const int generation : {1, 2, 3}) {
        const double m = sm().mass(sm().theory.find(runtime::Kind::Fermion, type, {generation}));
        sum +=
            4.0 / 3 * chargesSquared * (-(k2 + 2 * m * m) * b0(k2, m, m) + 2 * m * m * b0(0, m, m) + k2 / 3);
      }
    }
    EXPECT_TRUE(isClose(sm().value("SelfEnergy[V[1] -> V[1], " + std::to_string(p) + "]"),
                        -sm().real("EL^2/(16 Pi^2)") * sum, 1e-11));
  }
}

// The same appendix, at zero momentum.
TEST_F(PublishedSmLoops, PhotonZMixingIsDenners) {
  const double mw = sm().real("MW");
  EXPECT_TRUE(isClose(sm().value("dZZA1"), sm().real("EL^2/(4 Pi^2) CW/SW") * b0(0, mw, mw), 1e-11));
}

// The same appendix.
TEST_F(PublishedSmLoops, HiggsSelfEnergyIsDenners) {
  const double k2 = 400 * 400, mh = sm().real("MH"), mw = sm().real("MW"), mz = sm().real("MZ");
  const auto a0 = [&](double m) { return m * m * (b0(0, m, m) + 1.0); };
  const auto vectorLoops = [&](double m) {
    const double m2 = m * m, h2 = mh * mh;
    return ((6 * m2 * m2 - 2 * k2 * m2 + h2 * h2 / 2) * b0(k2, m, m) + (3 * m2 + h2 / 2) * a0(m) -
            6 * m2 * m2);
  };
  Complex sum = -vectorLoops(mw) / 2.0 - vectorLoops(mz) / 4.0 -
                3.0 / 8 * (3 * std::pow(mh, 4) * b0(k2, mh, mh) + mh * mh * a0(mh));
  for (const runtime::Particle& f : sm().theory.particles) {
    if (f.kind != runtime::Kind::Fermion || f.anti) continue;
    sum += f.colours * f.mass * f.mass / 2 *
           (2.0 * a0(f.mass) + (4 * f.mass * f.mass - k2) * b0(k2, f.mass, f.mass));
  }
  EXPECT_TRUE(isClose(sm().value("SelfEnergy[S[1] -> S[1], 400]"),
                      -sm().real("EL^2/(16 Pi^2 SW^2 MW^2)") * sum, 1e-11));
}

// The Slavnov-Taylor identity that ties a vector's longitudinal part to its Goldstone boson. The counterterms
// satisfy it among themselves, the tadpole's aside.
TEST_F(PublishedSmLoops, LongitudinalPartsObeySlavnovTaylorIdentities) {
  for (const auto& [vectorField, goldstone, phase] :
       {std::tuple("V[2]", "S[2]", Complex(0, 1)), {"V[3]", "S[3]", Complex(-1)}}) {
    const int v = sm().particle(vectorField), s = sm().particle(goldstone);
    for (const double p2 : {-5e3, 2e3, 3e5}) {
      const auto at = [&](int in, int out) { return sm().renormalized(in, out, p2).first; };
      const double m = sm().mass(v);
      EXPECT_TRUE(isClose(at(v, v)[1] + m * (phase * at(s, v)[0] + std::conj(phase) * at(v, s)[0]),
                          m * m * at(s, s)[0] / p2, 1e-10))
          << vectorField << " at " << p2;
    }
  }
  const int photon = sm().particle("V[1]");
  EXPECT_TRUE(isClose(sm().selfEnergies->between(photon, photon, 3e5).value[1].total(1), 0, 1e-14, 3e5));
}

}  // namespace
}  // namespace feynct
