// The shipped gallery against β functions, masses and splittings that were computed without feynct, from the
// general one-loop formulas for real scalars and Weyl fermions.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>
#include <valarray>

#include "support/eval_support.hpp"

namespace feynct::test {
namespace {

using Number = std::complex<double>;
using Values = std::vector<std::pair<std::string, Number>>;

double sq(double x) { return x * x; }

constexpr double kVev = 250.6976754;
const double kG1 = sq(0.3435427466), kG2 = sq(0.6412424835), kG3 = 4 * std::numbers::pi * 0.118;  // Squared.
const double kG = 1.5 * kG1 + 4.5 * kG2, kLambda = sq(125.25 / kVev) / 2;

struct Matrix {
  std::valarray<Number> at = std::valarray<Number>(9);

  static Matrix yukawa(double m1, double m2, double m3) {
    Matrix m;
    m.at[std::slice(0, 3, 4)] = std::valarray<Number>{m1, m2, m3} * Number(std::sqrt(2.0) / kVev);
    return m;
  }
  static Matrix generic(double seed) {
    Matrix m;
    for (int k = 0; k < 9; ++k) m.at[k] = std::polar(0.2 + 0.1 * std::sin(seed * (k + 1)), seed + k * k);
    return m;
  }
  Matrix t() const { return {at[std::gslice(0, {3, 3}, {1, 3})]}; }
  Matrix c() const {
    return {at.apply([](Number z) { return std::conj(z); })};
  }
  Matrix h() const { return t().c(); }
  double norm() const { return (at * c().at).sum().real(); }
  friend Matrix operator+(const Matrix& a, const Matrix& b) { return {a.at + b.at}; }
  friend Matrix operator*(double x, const Matrix& a) { return {Number(x) * a.at}; }
  friend Matrix operator*(const Matrix& a, const Matrix& b) {
    Matrix m;
    for (int k = 0; k < 27; ++k) m.at[k / 3] += a.at[k / 9 * 3 + k % 3] * b.at[k % 3 * 3 + k / 3 % 3];
    return m;
  }

  Values elements(const std::string& name) const {
    Values all;
    for (int k = 0; k < 9; ++k) all.emplace_back(fmt::format("{}[{},{}]", name, k / 3 + 1, k % 3 + 1), at[k]);
    return all;
  }
};

const Matrix kYu = Matrix::yukawa(0.00216, 1.27, 172.5), kYd = Matrix::yukawa(0.00467, 0.0934, 4.18),
             kYe = Matrix::yukawa(0.00051099895, 0.1056583755, 1.77686);
const double kT = 3 * kYu.norm() + 3 * kYd.norm() + kYe.norm();

Values operator+(Values a, const Values& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

Words optionsFor(const Values& inputs) {
  Words words;
  for (const auto& [name, value] : inputs)
    words.insert(words.end(),
                 {"--set", fmt::format("{}={:.16e}", name, value.real()) +
                               (value.imag() == 0 ? "" : fmt::format("+({:.16e}) I", value.imag()))});
  return words;
}

void expectAt(const std::string& model, const Values& inputs, const Values& values, double tolerance = 1e-8) {
  expectValues(model, optionsFor(inputs), values, tolerance);
}

/// Each formula in counterterms has the pole β/(32π²).
void expectBetas(const std::string& model, const Values& inputs, Values betas, Words options = {}) {
  for (auto& beta : betas) beta.first = "32 Pi^2 (" + beta.first + ")";
  for (const std::string& word : optionsFor(inputs)) options.push_back(word);
  options.emplace_back("--pole");
  expectValues(model, options, betas, 1e-8);
}

/// The b of the Standard Model's three couplings.
Values coefficients(double b1, double b2, double b3) {
  return {{"(dZe1 + SW dSW1/CW^2) CW^2/EL^2", b1}, {"(dZe1 - dSW1/SW) SW^2/EL^2", b2}, {"dZgs1/GS^2", b3}};
}

const Values kUnchanged = coefficients(41.0 / 6, -19.0 / 6, -7);
/// δy/y - δm/m for y = m/v.
const std::string kOverVev = " + dZe1 - dMWsq1/(2 MW^2) - dSW1/SW";

class Gallery : public testing::TestWithParam<const char*> {};

TEST_P(Gallery, PassesCheckWithoutAWarning) {
  const RunResult result = runFeynct({"check", GetParam()});
  EXPECT_EQ(result.status, 0) << result.out << result.err;
  EXPECT_THAT(result.out + result.err, testing::Not(testing::ContainsRegex("note:|warning:")));
}

INSTANTIATE_TEST_SUITE_P(All, Gallery,
                         testing::Values("xsm", "idm", "octet", "sextet", "leptoquark", "singlet-doublet",
                                         "wino", "quintuplet", "top-partner", "seesaw1", "seesaw2",
                                         "scotogenic", "b-l", "mu-tau", "left-right", "rpv",
                                         "dirac-gauginos"));

TEST(GalleryValues, ThoseThatMixFlavoursAreFiniteWithCkmMixing) {
  for (const char* model : {"leptoquark", "top-partner", "seesaw1", "b-l"})
    EXPECT_EQ(runFeynct({"check", model, "--set", "$CKM=True"}).status, 0) << model;
}

TEST(GalleryValues, RealSinglet) {
  const double s = 0.2, hs = 0.1;
  // 2 λ v² = MH² + tadpole/v
  const double quartic = 24 * sq(kLambda) + (4 * kT - 2 * kG) * kLambda +
                         3.0 / 8 * (2 * sq(kG2) + sq(kG1 + kG2)) - 6 * (kYu * kYu).norm() -
                         6 * (kYd * kYd).norm() - 2 * (kYe * kYe).norm();
  expectBetas("xsm", {},
              kUnchanged + Values{{"dLambdaS1", 18 * s * s + 2 * hs * hs},
                                  {"dLambdaHS1", hs * (12 * kLambda + 6 * s + 4 * hs + 2 * kT - kG)},
                                  {"dTH1/(2 (2 MW SW/EL)^3) + Lambda/4 (dMHsq1/MH^2 + 2 (0" + kOverVev + "))",
                                   quartic + hs * hs / 2}});
  expectAt("xsm", {{"MH", std::sqrt(0.26) * kVev}},
           {{"MassH[1]", 120.428647},
            {"MassH[2]", 319.120299},
            {"Abs[UH[1,2]]", 0.14506131},
            {"PoleMass[S[1,{1}]]", 120.428647}},
           4e-8);
}

TEST(GalleryValues, InertDoublet) {
  const double l2 = 0.2, l3 = 0.4, l4 = -0.3, l5 = -0.1;
  expectBetas("idm", {},
              coefficients(7, -3, -7) +
                  Values{{"dLambda21", 12 * l2 * l2 + 4 * l3 * l3 + 4 * l3 * l4 + 2 * l4 * l4 + 2 * l5 * l5 -
                                           2 * kG * l2 + 0.75 * sq(kG1) + 1.5 * kG1 * kG2 + 2.25 * sq(kG2)},
                         {"dLambda51", l5 * (4 * kLambda + 2 * l2 + 8 * l3 + 12 * l4 + 2 * kT - 2 * kG)}});
  expectAt("idm", {}, {{"MEtap", 320.265304}, {"MEtaR", 300}, {"MEtaI", 310.298135}});
}

TEST(GalleryValues, ColourOctet) {
  const double o = 0.2, ho = 0.1;
  expectBetas("octet", {},
              coefficients(41.0 / 6, -19.0 / 6, -6.5) +
                  Values{{"dLambdaO1", 32 * o * o + 2 * ho * ho - 36 * kG3 * o + 13.5 * sq(kG3)},
                         {"dLambdaHO1", ho * (12 * kLambda + 20 * o + 4 * ho + 2 * kT - kG - 18 * kG3)}});
}

TEST(GalleryValues, ColourSextet) {
  const double l1 = 0.2, l2 = 0.3, y = 0.4;
  expectBetas("sextet", {},
              coefficients(187.0 / 18, -19.0 / 6, -37.0 / 6) +
                  Values{{"dy1", y * (2.5 * y * y - 8.0 / 3 * kG1 - 8 * kG3)},
                         {"dLambda21", l2 * (24 * l1 + 22 * l2 + 2 * y * y - 64.0 / 3 * kG1 - 40 * kG3) -
                                           sq(y * y) + 128.0 / 3 * kG1 * kG3 + 5 * sq(kG3)}});
}

TEST(GalleryValues, Leptoquark) {
  const Matrix l = Matrix::generic(1), r = Matrix::generic(2);
  const double gamma = 2 * l.norm() + r.norm(), s = 0.2, hs = 0.1;
  const Matrix left = 2 * l * l.h() * l + 0.5 * (kYu * kYu + kYd * kYd) * l + 0.5 * l * kYe * kYe +
                      2 * kYu * r.c() * kYe + (gamma - 5.0 / 6 * kG1 - 4.5 * kG2 - 4 * kG3) * l;
  const Matrix right = 2 * r * r.h() * r + kYu * kYu * r + r * kYe * kYe + 4 * kYu * l.c() * kYe +
                       (gamma - 13.0 / 3 * kG1 - 4 * kG3) * r;
  expectBetas(
      "leptoquark", l.elements("yL") + r.elements("yR"),
      coefficients(125.0 / 18, -19.0 / 6, -41.0 / 6) + left.elements("dyL1") + right.elements("dyR1"));
  expectBetas("leptoquark", {{"yL[3,3]", 0}},
              {{"dLambdaS1", 14 * s * s + 4 * hs * hs - (4.0 / 3 * kG1 + 16 * kG3) * s + 4.0 / 27 * sq(kG1) +
                                 8.0 / 9 * kG1 * kG3 + 13.0 / 3 * sq(kG3)}});
}

TEST(GalleryValues, SingletDoublet) {
  const double y1 = 0.6, y2 = 0.3, both = y1 * y1 + y2 * y2;
  for (const double md : {400, -400}) {
    expectBetas(
        "singlet-doublet", {{"MDoub", md}},
        coefficients(7.5, -2.5, -7) + Values{{"dYuk11", y1 * (2.5 * y1 * y1 + 4 * y2 * y2 + kT - kG / 2)},
                                             {"dYuk21", y2 * (2.5 * y2 * y2 + 4 * y1 * y1 + kT - kG / 2)},
                                             {"dMSing1", 2 * 150 * both + 8 * md * y1 * y2},
                                             {"dMDoub1", md * (both / 2 - kG) + 2 * 150 * y1 * y2}});
  }
  expectAt("singlet-doublet", {},
           {{"Mchi0[1]", 109.037081}, {"Mchi0[2]", 402.634441}, {"Mchi0[3]", 443.597360}});
  expectAt("singlet-doublet", {{"MDoub", -400}},
           {{"Mchi0[1]", 166.415403}, {"Mchi0[2]", 405.889737}, {"Mchi0[3]", 422.305140}});
  for (const auto& [md, splitting] :
       {std::pair(400, 0.3014726919), {-400, 0.3014726919}, {1000, 0.3191343062}})
    expectAt("singlet-doublet", {{"Yuk1", 0}, {"Yuk2", 0}, {"MDoub", md}},
             {{"PoleMass[F[6]] - PoleMass[F[5,{2}]]", splitting}});
}

TEST(GalleryValues, WinoAndQuintuplet) {
  expectBetas("wino", {}, coefficients(41.0 / 6, -11.0 / 6, -7) + Values{{"dMchi1/Mchi", -12 * kG2}});
  for (const auto& [mass, splitting] :
       {std::pair(200, 0.1507498876), {1000, 0.1555369041}, {2900, 0.1558306272}})
    expectAt("wino", {{"Mchi", mass}},
             {{"PoleMass[F[5]] - PoleMass[F[6]]", splitting}, {"PoleMass[F[6]]", mass}});
  expectBetas("quintuplet", {}, coefficients(41.0 / 6, 3.5, -7) + Values{{"dMchi1/Mchi", -36 * kG2}});
  expectAt(
      "quintuplet", {},
      {{"PoleMass[F[6]] - PoleMass[F[7]]", 0.1558724922}, {"PoleMass[F[5]] - PoleMass[F[7]]", 0.6234899689}});
}

TEST(GalleryValues, TopPartner) {
  const double yt = 0.95, yU = 0.5, m = 70, heavy = 1200, gauge = 8.0 / 3 * kG1 + 8 * kG3;
  const Values top{{"MT", yt * kVev / std::sqrt(2.0)}, {"MB", 1e-5}};
  const double trace = kT + 3 * (yt * yt - std::norm(kYu.at[8]) - std::norm(kYd.at[8]));
  const double relative = 1.5 * yt * yt + 4.5 * yU * yU + trace - 17.0 / 12 * kG1 - 2.25 * kG2 - 8 * kG3;
  expectBetas("top-partner", top + Values{{"mU", m}},
              coefficients(155.0 / 18, -19.0 / 6, -19.0 / 3) +
                  Values{{"dyU1/yU", relative},
                         {"dMQU1[3]/MT" + kOverVev, relative},
                         {"dMTp1", heavy * (yU * yU - gauge) + m * yt * yU},
                         {"dmU1", m * (yt * yt - gauge) + heavy * yt * yU}});
  expectAt("top-partner", top,
           {{"Mup[3]", 167.939909},
            {"Mup[4]", 1203.334164},
            {"Abs[Uup[3,4]]", 0.07512518},
            {"PoleMass[F[3,{3}]]", 167.939909}},
           7e-8);
}

TEST(GalleryValues, SeesawOfTypeOne) {
  const Matrix y = Matrix::generic(1), m = 1000 * (Matrix::generic(3) + Matrix::generic(3).t());
  const Matrix ofY = 1.5 * (y * y.h() + -1 * kYe * kYe) * y + (kT + y.norm() - kG / 2) * y,
               ofM = (y.h() * y).t() * m + m * y.h() * y;
  expectBetas("seesaw1", y.elements("Ynu") + m.elements("MN"),
              kUnchanged + ofY.elements("dYnu1") + ofM.elements("dMN1"));
  expectAt("seesaw1", {}, {{"Mneutrino[3]", 3.14245634853e-3}});
  expectAt("seesaw1", {{"MN[1,1]", 1e10}}, {{"Mneutrino[1]", 3.14246622357e-10}});
}

TEST(GalleryValues, SeesawOfTypeTwo) {
  const Matrix f = Matrix::generic(3) + Matrix::generic(3).t(), a = 3 * f * f.h() + 0.5 * kYe * kYe;
  const double l1 = 0.2, l2 = 0.1, l3 = 0.1, l4 = 0.3;
  expectBetas(
      "seesaw2", f.elements("YDel"),
      coefficients(47.0 / 6, -2.5, -7) + (a * f + f * a.t() + (2 * f.norm() - kG) * f).elements("dYDel1"));
  expectBetas("seesaw2", f.elements("YDel") + Values{{"ME", 1e-6}, {"MM", 2e-6}, {"ML", 3e-6}},
              {{"dLambda41", l4 * (4 * kLambda + 8 * l1 + 4 * l2 + 8 * l3 + 4 * l4 + 2 * (kT - kYe.norm()) +
                                   4 * f.norm() - 7.5 * kG1 - 16.5 * kG2) +
                                 12 * kG1 * kG2}});
  const auto squared = [&](double k) { return 1e6 + (l1 + k * l4) * sq(kVev) / 2; };
  expectAt("seesaw2", {},
           {{"MDelpp^2", squared(0)},
            {"MDelm^2", squared(0.5)},
            {"MDelI^2", squared(1)},
            {"MassH[2]^2", squared(1)},
            {"Abs[MuDel]", 0.001 * std::sqrt(2.0) * squared(1) / sq(kVev)},
            {"Mneutrino[3]", std::sqrt(2.0) * 3e-8 * 0.001}});
}

TEST(GalleryValues, Scotogenic) {
  const Matrix h = Matrix::generic(1);
  const double l2 = 0.2, l3 = 0.4, l4 = -0.3, l5 = -0.1;
  expectBetas("scotogenic", h.elements("hN"),
              coefficients(7, -3, -7) +
                  ((1.5 * h * h.h() + 0.5 * kYe * kYe) * h + (h.norm() - kG / 2) * h).elements("dhN1") +
                  Values{{"dLambda51",
                          l5 * (4 * kLambda + 2 * l2 + 8 * l3 + 12 * l4 + 2 * kT - 2 * kG + 2 * h.norm())}});
  expectAt("scotogenic", {{"hN[2,2]", 0}, {"hN[3,3]", 0}},
           {{"Mass[F[1,{3}]]", 0}, {"PoleMass[F[1,{3}]]", 3.54955998e-4}, {"PoleMass[F[1,{2}]]", 0}}, 1e-7);
  // The same mass, in a mixture of two flavours.
  expectAt("scotogenic", {{"hN[2,2]", 0}, {"hN[3,3]", 0}, {"hN[1,1]", 0.06}, {"hN[2,1]", Number(0, 0.08)}},
           {{"PoleMass[F[1,{3}]]", 3.54955998e-4}, {"PoleMass[F[1,{2}]]", 0}}, 1e-7);
}

TEST(GalleryValues, BMinusL) {
  const double x = 0.2, y = 0.3, l2 = 0.1, l3 = 0.01;
  for (const double m : {-0.1, 0.0}) {
    expectBetas("b-l", {{"gtilde", m}, {"yN[1]", 0}, {"yN[2]", 0}},
                kUnchanged + Values{{"dgX1", x * (12 * x * x + 32.0 / 3 * x * m + 41.0 / 6 * m * m)},
                                    {"dgtilde1", 41.0 / 6 * m * (m * m + 2 * kG1) +
                                                     32.0 / 3 * x * (m * m + kG1) + 12 * x * x * m},
                                    {"dyN1[3]", y * (1.5 * y * y - 6 * x * x)},
                                    {"dLambda21", 20 * l2 * l2 + 2 * l3 * l3 + 2 * l2 * y * y - sq(y * y) -
                                                      48 * x * x * l2 + 96 * sq(x * x)}});
  }
  expectAt("b-l", {},
           {{"Mass[V[1]]", 0}, {"MassZ", 91.185805}, {"MZp", 2000.039362}, {"PoleMass[V[2]]", 91.185805}});
}

TEST(GalleryValues, MuMinusTau) {
  const double x = 0.1, l2 = 0.1, l3 = 0.01;
  expectBetas(
      "mu-tau", {},
      kUnchanged + Values{{"dgX1/gX^3", 13.0 / 3},
                          {"dgU1YU1X1", 0},
                          {"dMf1[2,2]/MM" + kOverVev,
                           1.5 * std::norm(kYe.at[4]) + kT - 3.75 * kG1 - 2.25 * kG2 - 6 * x * x},
                          {"dLambda21", 20 * l2 * l2 + 2 * l3 * l3 - 12 * x * x * l2 + 6 * sq(x * x)}});
  expectValues("mu-tau", {"--delta", "3"},
               {{"MZp", 200}, {"Abs[DSelfEnergy[V[1] -> V[6], 0]]", 1.44329111e-3}}, 1e-8);
}

TEST(GalleryValues, LeftRight) {
  const double y = 0.9, z = -0.2, f = 0.3, l = sq(0.65), b = sq(0.42), gauge = 4.5 * l + b / 6 + 8 * sq(1.2);
  Values one{{"yQ[3]", y}, {"zQ[3]", z}, {"zE[3]", 0}};
  for (const char* name : {"yQ", "zQ", "zE", "fR"})
    one = one + Values{{name + std::string("[1]"), 0}, {name + std::string("[2]"), 0}};
  expectBetas("left-right", one,
              {{"dgL1/gL^3", -7.0 / 3},
               {"dgR1/gR^3", -7.0 / 3},
               {"dgB1/gB^3", 14.0 / 3},
               {"dGS1/GS^3", -7},
               {"dyQ1[3]", y * (5 * y * y + 7 * z * z - gauge)},
               {"dzQ1[3]", z * (5 * z * z + 7 * y * y - gauge)},
               {"dfR1[3]", f * (8 * f * f - 4.5 * l - 1.5 * b)}});
  expectAt("left-right", {},
           {{"MW", 79.074682}, {"MWp", 4596.874285}, {"MZ", 89.967562}, {"MZp", 7739.148005}});
}

TEST(GalleryValues, RParityViolation) {
  const Words point{"--slha", sourcePath("examples/mssm-complex.slha")};
  const nlohmann::json at = evalAsJson("rpv", point[1],
                                       {"EL/CW", "EL/SW", "GS", "EL/(Sqrt[2] MW SW SB)",
                                        "EL/(Sqrt[2] MW SW CB)", "MU", "MC", "MT", "MD", "MS", "MB"});
  const auto squared = [&](const char* name) { return std::norm(complexOf(at.at(name))); };
  const double up = squared("EL/(Sqrt[2] MW SW SB)"), down = squared("EL/(Sqrt[2] MW SW CB)"), l = 0.1;
  expectBetas(
      "rpv", {},
      coefficients(11, 1, -3) + Values{{"dLpp1", l * (6 * l * l + 2 * up * squared("MT") +
                                                      2 * down * (squared("MD") + squared("MS")) -
                                                      8 * squared("GS") - 4.0 / 3 * squared("EL/CW"))},
                                       {"dMf1[3,3]/MT - dSB1/SB" + kOverVev,
                                        up * (6 * squared("MT") + 3 * squared("MC") + 3 * squared("MU")) +
                                            down * squared("MB") + 2 * l * l - 16.0 / 3 * squared("GS") -
                                            3 * squared("EL/SW") - 13.0 / 9 * squared("EL/CW")}},
      point);
}

TEST(GalleryValues, DiracGauginos) {
  expectBetas("dirac-gauginos", {},
              {{"dgY1/gY^3", 11}, {"dgL1/gL^3", 3}, {"dGS1", 0}, {"dmD31/mD3", -6 * sq(1.2)}});
  expectAt("dirac-gauginos", {{"MOctSq", 0}}, {{"Mass[F[3]]", 3000}, {"MsgluonR", 6000}, {"MsgluonI", 0}});
  const ModelFile supersoft(R"(gauge:
  SU3C: {group: SU(3), coupling: GS, boson: Ga, gaugino: gluino}
superfields:
  sq: {SU3C: 3, fermion: q}
  sqc: {SU3C: -3, fermion: qc}
  Oct: {SU3C: 8, fermion: octino, dirac-mass: {SU3C: mD}}
parameters:
  GS: {default: 'Sqrt[4 Pi 0.118]'}
  mD: {unit: GeV, default: 3000}
)");
  EXPECT_EQ(runFeynct({"check", supersoft}).status, 0);
  expectAt(supersoft, {}, {{"PoleMass[S[1]]", 790.468228}});
}

}  // namespace
}  // namespace feynct::test
