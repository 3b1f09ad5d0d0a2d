// The poles of the soft matrices of mssm-fv, against the MSSM's one-loop β functions in matrix form.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>

#include "support/eval_support.hpp"

namespace feynct::test {
namespace {

using Number = std::complex<double>;

/// In the generations. A number stands for a multiple of the identity.
struct Flavoured {
  std::array<std::array<Number, 3>, 3> at{};

  Flavoured(Number x = 0) { at[0][0] = at[1][1] = at[2][2] = x; }
  Flavoured(double x) : Flavoured(Number(x)) {}
  static Flavoured from(const std::function<Number(int, int)>& element) {
    Flavoured m;
    for (int k = 0; k < 9; ++k) m.at[k / 3][k % 3] = element(k / 3, k % 3);
    return m;
  }
  Flavoured dagger() const {
    return from([&](int i, int j) { return std::conj(at[j][i]); });
  }
  Number trace() const { return at[0][0] + at[1][1] + at[2][2]; }
  friend Flavoured operator+(const Flavoured& a, const Flavoured& b) {
    return from([&](int i, int j) { return a.at[i][j] + b.at[i][j]; });
  }
  friend Flavoured operator*(const Flavoured& a, const Flavoured& b) {
    return from([&](int i, int j) {
      return a.at[i][0] * b.at[0][j] + a.at[i][1] * b.at[1][j] + a.at[i][2] * b.at[2][j];
    });
  }
  friend Flavoured operator-(const Flavoured& a, const Flavoured& b) { return a + -1.0 * b; }
};

/// The antihermitian A and B for which (1 + A)(y + change)(1 + B) is diagonal at first order.
std::pair<Flavoured, Flavoured> turns(const Flavoured& y, const Flavoured& change) {
  const auto turn = [&](bool rows) {
    return Flavoured::from([&](int i, int j) {
      const Number a = y.at[rows ? j : i][rows ? j : i], b = y.at[rows ? i : j][rows ? i : j];
      return i == j ? 0.0 : (a * change.at[i][j] + b * std::conj(change.at[j][i])) / (b * b - a * a);
    });
  };
  return {turn(true), turn(false)};
}

const Words kSoftMatrices{"MSQ2", "MSU2", "MSD2", "MSL2", "MSE2", "TU", "TD", "TE"};

std::string elements(const std::string& name) { return "Table[" + name + "[i,j],{i,3},{j,3}]"; }

class SoftPoles : public testing::TestWithParam<bool> {
 protected:
  static nlohmann::json ask(Words words) {
    words.insert(words.end(), {"--set", GetParam() ? "$CKM=True" : "$CKM=False"});
    return evalAsJson("mssm-fv", sourcePath("examples/mssm-flavour.slha"), words);
  }
  static Flavoured matrixIn(const nlohmann::json& json, const std::string& name) {
    return Flavoured::from([&](int i, int j) { return complexOf(json.at(elements(name)).at(i).at(j)); });
  }
};

TEST_P(SoftPoles, AreHalfTheBetaFunctionsInTheBasisOfTheQuarkMasses) {
  Words inputs{"EL",    "GS",    "MW",    "MZ",  "TB",  "MA0", "MUE",
               "Mino1", "Mino2", "Mino3", "MQU", "MQD", "MLE", elements("CKM")};
  Words counterterms{"--pole"};
  for (const std::string& name : kSoftMatrices) {
    inputs.push_back(elements(name));
    counterterms.push_back(elements("d" + name + "1"));
  }
  const nlohmann::json point = ask(inputs), poles = ask(counterterms);
  const auto x = [&](const char* name) { return complexOf(point.at(name)); };
  const auto square = [&](const char* name) { return std::norm(x(name)); };

  const double cw2 = square("MW") / square("MZ"), cb2 = 1 / (1 + square("TB")), sb2 = 1 - cb2;
  const double g1 = 5. / 3 * square("EL") / cw2, g2 = square("EL") / (1 - cw2),
               g3 = square("GS");  // Squared.
  const auto yukawa = [&](const char* masses, double share) {
    return Flavoured::from([&](int i, int j) {
      return i == j ? complexOf(point.at(masses).at(i)) / std::sqrt(2 * square("MW") / g2 * share) : 0.0;
    });
  };
  const double dTerm = square("MZ") * (cb2 - sb2) / 2;
  const double mHu = square("MA0") * cb2 + dTerm - square("MUE"),
               mHd = square("MA0") * sb2 - dTerm - square("MUE");

  // The doublets are in the basis of the down quarks.
  const Flavoured ckm = matrixIn(point, "CKM"), upDiagonal = yukawa("MQU", sb2);
  ASSERT_EQ(std::abs(ckm.at[0][1]) > 0.2, GetParam());
  const Flavoured yu = upDiagonal * ckm, yd = yukawa("MQD", cb2), ye = yukawa("MLE", cb2);
  const Flavoured tu = matrixIn(point, "TU") * ckm, td = matrixIn(point, "TD"), te = matrixIn(point, "TE");
  const Flavoured mQ = matrixIn(point, "MSQ2"), mU = matrixIn(point, "MSU2"), mD = matrixIn(point, "MSD2"),
                  mL = matrixIn(point, "MSL2"), mE = matrixIn(point, "MSE2");
  const Number trace = g1 * (mHu - mHd + (mQ - mL - 2.0 * mU + mD + mE).trace());
  const auto gauginos = [&](double a, double b, double c) {
    return a * g1 * square("Mino1") + b * g2 * square("Mino2") + c * g3 * square("Mino3");
  };
  // What a Yukawa coupling y with the trilinear t adds to the mass m of its columns; `other` is that of its
  // rows.
  const auto loop = [](const Flavoured& y, const Flavoured& t, const Flavoured& m, const Flavoured& other,
                       double higgs) {
    return (m + 2 * higgs) * y.dagger() * y + y.dagger() * y * m + 2.0 * y.dagger() * other * y +
           2.0 * t.dagger() * t;
  };
  std::map<std::string, Flavoured> beta{
      {"MSQ2",
       loop(yu, tu, mQ, mU, mHu) + loop(yd, td, mQ, mD, mHd) - gauginos(2. / 15, 6, 32. / 3) + trace / 5.},
      {"MSL2", loop(ye, te, mL, mE, mHd) - gauginos(6. / 5, 6, 0) - 0.6 * trace},
      {"MSU2",
       2.0 * loop(yu.dagger(), tu.dagger(), mU, mQ, mHu) - gauginos(32. / 15, 0, 32. / 3) - 0.8 * trace},
      {"MSD2",
       2.0 * loop(yd.dagger(), td.dagger(), mD, mQ, mHd) - gauginos(8. / 15, 0, 32. / 3) + 0.4 * trace},
      {"MSE2", 2.0 * loop(ye.dagger(), te.dagger(), mE, mL, mHd) - gauginos(24. / 5, 0, 0) + 1.2 * trace}};

  // Returns β(y); `z` and `s` are the Yukawa and trilinear coupling of the doublet's other member.
  const auto trilinear = [&](const char* name, const Flavoured& y, const Flavoured& t, const Flavoured& z,
                             const Flavoured& s, Number yy, Number ty, double a, double c) {
    const Flavoured shared = z.dagger() * z + yy - (a * g1 + 3 * g2 + c * g3);
    const Number masses = a * g1 * x("Mino1") + 3 * g2 * x("Mino2") + c * g3 * x("Mino3");
    beta[name] =
        t * (shared + 5.0 * y.dagger() * y) + 2.0 * y * (2.0 * y.dagger() * t + z.dagger() * s + ty + masses);
    return y * (shared + 3.0 * y.dagger() * y);
  };
  const Number yyDown = (3.0 * yd * yd + ye * ye).trace(), tyDown = (3.0 * td * yd + te * ye).trace();
  const Flavoured betaUp = trilinear("TU", yu, tu, yd, td, 3. * (yu * yu.dagger()).trace(),
                                     3. * (tu * yu.dagger()).trace(), 13. / 15, 16. / 3);
  const Flavoured betaDown = trilinear("TD", yd, td, yu, tu, yyDown, tyDown, 7. / 15, 16. / 3);
  trilinear("TE", ye, te, 0.0, 0.0, yyDown, tyDown, 9. / 5, 0);

  // The basis turns so as to keep the Yukawa matrices diagonal; without quark mixing it stands still.
  const auto [upRight, upLeft] = turns(upDiagonal, betaUp * ckm.dagger());
  const auto [downRight, downLeft] = turns(yd, betaDown);
  beta["TU"] = (beta["TU"] + upRight * tu) * ckm.dagger() + tu * ckm.dagger() * upLeft;
  beta["TD"] = beta["TD"] + downRight * td + td * downLeft;
  beta["MSU2"] = beta["MSU2"] + upRight * mU - mU * upRight;
  beta["MSD2"] = beta["MSD2"] + downRight * mD - mD * downRight;
  beta["MSQ2"] = beta["MSQ2"] + mQ * downLeft - downLeft * mQ;

  for (const std::string& name : kSoftMatrices) {
    const Flavoured found = 32 * std::numbers::pi * std::numbers::pi * matrixIn(poles, "d" + name + "1");
    for (int k = 0; k < 9; ++k) {
      const Number expected = beta[name].at[k / 3][k % 3];
      // A small element has the rounding errors of the large ones, as it is written in the eigenstates.
      EXPECT_LE(std::abs(found.at[k / 3][k % 3] - expected),
                1e-9 * std::abs(expected) + 1e-12 * std::abs(beta[name].trace()))
          << fmt::format("{}[{}, {}] should be ", name, k / 3 + 1, k % 3 + 1) << expected;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(QuarkMixing, SoftPoles, testing::Bool());

}  // namespace
}  // namespace feynct::test
