#include <gmock/gmock.h>

#include "derive/derive.hpp"
#include "support/abelian_higgs.hpp"

namespace feynct {
namespace {

using test::edited;
using test::kAbelianHiggs;
using testing::HasSubstr;
using testing::StartsWith;

std::string errorOf(const std::string& text, const std::string& other = "") {
  const test::TempFolder folder;
  folder.write("other.yaml", other);
  try {
    deriveModel(folder.write("m.yaml", text));
  } catch (const InputError& error) {
    const std::string message = error.what();
    return message.starts_with(folder.path()) ? message.substr(folder.path().size()) : message;
  }
  return "no error";
}

struct Fault {
  std::string from, to, place, cause;
};

void expectFaults(const std::vector<Fault>& faults) {
  for (const Fault& fault : faults) {
    const std::string error = errorOf(edited(kAbelianHiggs, fault.from, fault.to));
    EXPECT_THAT(error, StartsWith("m.yaml:" + fault.place + ":")) << fault.to;
    EXPECT_THAT(error, HasSubstr(fault.cause)) << fault.to;
  }
}

TEST(ModelErrors, TheUneditedModelHasNone) { EXPECT_EQ(errorOf(kAbelianHiggs), "no error"); }

TEST(ModelErrors, Yaml) {
  expectFaults({
      {"format: 1", "```yaml\nformat: 1", "1:1", "a Markdown fence"},
      {"format: 1", "format: 2", "1:9", "unknown format version '2'"},
      {"format: 1\n", "", "1:1", "'format' is missing"},
      {"name: toy", "name: toy\nname: again", "3:1", "the key 'name' is repeated"},
      {"name: toy", "name: ../toy", "2:7", "letters and digits"},
      {"name: toy", "name:", "2:1", "a value is missing"},
      {"potential:", "potental:", "13:1", "unknown key 'potental'; did you mean 'potential'?"},
      {"  X: Zp", "\tX: Zp", "17:1", "a tab in the indentation"},
      {"class: 'S[1]'", "class: S[1]", "29:15", "quote a value that has brackets"},
      {"type: scalar", "type: scaler", "8:15", "did you mean 'scalar'?"},
      {"      dGX: -dZZp1/2\n", "      dGX: -dZZp1/2\n---\nname: b\n", "37:1", "one YAML document"},
  });
  EXPECT_THAT(errorOf(""), HasSubstr("m.yaml:1:1: error: expected a model"));
  EXPECT_THAT(errorOf(","), StartsWith("m.yaml:1:1: error"));
}

TEST(ModelErrors, Names) {
  expectFaults({
      {"+ Lam (", "+ Lamb (", "14:32", "undeclared symbol 'Lamb'; did you mean 'Lam'?"},
      {"+ Lam (", "+\n     Lamb (", "15:6", "undeclared symbol 'Lamb'"},
      {"-dZZp1/2", "-dZZq1/2", "36:13", "did you mean 'dZZp1'?"},
      {"  Lam: {", "  Gamma: {solved: true}\n  Lam: {", "27:3", "'Gamma' is reserved by Mathematica"},
      {"  Lam: {", "  B0: {}\n  Lam: {", "27:3", "reserved by FeynArts or FormCalc"},
      {"  Lam: {", "  j2: {}\n  Lam: {", "27:3", "reserved for the index of a leg"},
      {"  Lam: {", "  Phi: {}\n  Lam: {", "27:3", "'Phi' is already declared at"},
      {"MF[j] Psi", "MF[j, k] Psi", "15:12", "'MF' takes 1 indices, not 2"},
      {"MF[j] Psi", "MF[3] Psi", "15:12", "no declaration of 'MF' covers"},
      {"MF[j] Psi[j]", "MF[j] Psi", "15:18", "'Psi' takes 1 indices, not 0"},
      {"MF[j] Psi[j]", "MF[j] Psi[i]", "15:22", "'i' is neither a positive integer nor a declared index"},
      {"-dZZp1/2", "-dZLf1[j]", "36:13", "the index 'j' has no value here"},
      {"-dZZp1/2", "Run[dZZp1]", "36:12", "undeclared symbol 'Run'"},
  });
}

TEST(ModelErrors, Terms) {
  expectFaults({
      {"+ Lam (", "+ MX Phi^3 + Lam (", "14:32", "not gauge invariant under U1X"},
      {"Phi)^2", "Phi)^3", "14:32", "dimension 6"},
      {"MF[j] Psi[j] Chi[j]", "Conjugate[Phi] Phi Psi[j] Chi[j]", "15:12", "dimension 5"},
      {"MF[j] Psi[j] Chi[j]", "Psi[j] Conjugate[Psi[j]]", "15:12", "not Lorentz invariant"},
      {"+ Lam (", "+ h^2 + Lam (", "14:32", "the field 'h' cannot be used here"},
      {"+ Lam (", "+ 0.5 Lam (", "14:32", "as a fraction"},
      {"(Sqrt[2] GX)", "(GX - GX)", "12", "division by zero"},
  });
}

TEST(ModelErrors, IsospinAndColour) {
  const auto error = [](const std::string& term) {
    return errorOf("format: 1\nname: m\ninclude: sm\nyukawa: " + term + "\n");
  };
  EXPECT_THAT(error("PlusHC[Phi L[g] Ec[g]]"),
              HasSubstr("m.yaml:4:16: error: the term is not gauge invariant under U1Y"));
  EXPECT_THAT(error("Conjugate[Phi[[1]]] Phi[[1]]"),
              HasSubstr("m.yaml:4:9: error: the term is not gauge invariant under SU2L"));
  EXPECT_THAT(error("Phi"), HasSubstr("an SU(2) index is not contracted"));
  EXPECT_THAT(error("Uc[g] Ec[g]"), HasSubstr("the colour of 'Uc' is not contracted"));
  EXPECT_THAT(error("Uc[g] Dc[g]"), HasSubstr("-3 x -3 of SU3C have no singlet"));
}

TEST(ModelErrors, MassBasisAndScheme) {
  expectFaults({
      {"  X: Zp\n", "", "30:3", "'Zp' is in none of the mixings"},
      {"X: Zp", "X: h", "17:6", "'h' has another spin"},
      {"X: Zp", "X: I Zp", "17:6", "'X' is real"},
      {"Left[f[j]]", "Right[f[j]]", "19:11", "'Psi' is left-handed"},
      {"Left[f[j]]", "f[j]", "19:11", "expected Left[f[j]] or Right[f[j]]"},
      {"  u: {class: 'U[1]', ghost-of: Zp}\n", "", "31:3", "'ghost-of: Zp' is missing"},
      {"'S[2]'", "'S[1]'", "30:15", "S[1] is already the class of 'h'"},
      {"  u: {", "  x: {class: 'S[3]', mass: 0}\n  u: {", "32:3", "'x' is in none of the mixings"},
      {"Lam: {solved: true}", "Lam: {default: 1}", "26:3", "there are 1 real unknowns and 2 conditions"},
      {"shift: GX dGX", "shift: GX", "22:29", "exactly one constant"},
  });
}

TEST(ModelErrors, Circles) {
  expectFaults({
      {"MX/(Sqrt[2] GX)", "2 vev", "12:10", "the definition of 'vev' is circular"},
      {"  Lam: {", "  P: {value: 'Abs[R]'}\n  R: {value: 'Abs[P]'}\n  Lam: {", "27:3",
       "the value of P is circular"},
      {"dGX: -dZZp1/2", "dGX: dY\n      dY: 2 dGX", "36:7", "the definition of dGX is circular"},
      {"name: toy", "name: toy\ninclude: m", "3:10", "'m.yaml' includes itself"},
      {"name: toy", "name: toy\ndescription: &a [*a]", "3:18", "an alias refers to a value that contains it"},
  });
  EXPECT_THAT(errorOf(kAbelianHiggs + "include: other\n", "format: 1\ninclude: m.yaml\n"),
              StartsWith("other.yaml:2:10: error: 'm.yaml' includes itself"));
  EXPECT_THAT(errorOf(kAbelianHiggs + "include: missing\n"), HasSubstr("cannot find 'missing'"));
}

TEST(ModelErrors, Limits) {
  std::string aliases = "description:\n  - &a0 [x, x]\n";
  std::string doublings = "  d0: GX\n";
  for (int i = 1; i < 40; ++i) {
    const std::string now = std::to_string(i);
    const std::string before = std::to_string(i - 1);
    aliases += "  - &a" + now + " [*a" + before + ", *a" + before + "]\n";
    doublings += "  d" + now + ": d" + before + " + d" + before + "\n";
  }
  EXPECT_THAT(errorOf(kAbelianHiggs + aliases), HasSubstr("more than 100000 values"));
  EXPECT_THAT(errorOf(edited(kAbelianHiggs, "  vev: MX", doublings + "  vev: d39 MX")),
              HasSubstr("more than 50000 parts"));
  EXPECT_THAT(errorOf(kAbelianHiggs + "tex: " + std::string(100000, '[')), HasSubstr("nested too deeply"));
  EXPECT_THAT(errorOf(kAbelianHiggs + "# " + std::string(1 << 20, 'x')), HasSubstr("at most 512 kB"));
  expectFaults({
      {"range: 2", "range: 1000000", "4:20", "an integer from 1 to 32"},
      {"+ Lam (", "+ (MX + Mh + GX)^1000 Lam (", "14", "an exponent may be at most 32"},
      {"+ Lam (", "+ ((MX + 2)^30 + 1)^30 Lam (", "14", "an exponent may be at most 32"},
      {"+ Lam (", "+ (MX + Mh + GX + Lam + MuSq + MF[1] + 1)^30 (", "14", "more than 50000 terms"},
      {"-dZZp1/2", "Sum[GX, {a, 100}, {b, 100}, {c, 100}]", "36", "more than 50000 parts"},
  });
}

}  // namespace
}  // namespace feynct
