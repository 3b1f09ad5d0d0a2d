#include <gmock/gmock.h>

#include <algorithm>
#include <random>

#include "derive/derive.hpp"
#include "model/model.hpp"
#include "support/abelian_higgs.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using test::kAbelianHiggs;

std::string couplingsOfText(const std::string& text) {
  const test::TempFolder folder;
  std::string all;
  for (const Coupling& coupling : deriveModel(folder.write("m.yaml", text)).rules.couplings) {
    for (const auto& row : coupling.rows) all += toString(list(row)) + "\n";
  }
  return all;
}

std::string replacedEverywhere(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

TEST(ModelReading, TheWayAFileIsSavedChangesNothing) {
  const std::string expected = couplingsOfText(kAbelianHiggs);
  ASSERT_THAT(expected, testing::HasSubstr("dGX"));
  std::string utf16 = "\xFF\xFE";
  for (const char c : kAbelianHiggs) utf16 += std::string{c, '\0'};
  const std::map<std::string, std::string> variants{
      {"byte-order mark", "\xEF\xBB\xBF" + kAbelianHiggs},
      {"UTF-16", utf16},
      {"capitals", replacedEverywhere(kAbelianHiggs, "true", "TRUE")},
      {"Latin-1", "# M\xFCller\n" + kAbelianHiggs},
      {"CRLF", replacedEverywhere(kAbelianHiggs, "\n", "\r\n")},
      {"trailing blanks", replacedEverywhere(kAbelianHiggs, "\n", " \t\n")},
      {"no final newline", kAbelianHiggs.substr(0, kAbelianHiggs.size() - 1)},
      {"no-break spaces", replacedEverywhere(kAbelianHiggs, " ", "\u00a0")},
      {"Unicode minus",
       replacedEverywhere(replacedEverywhere(kAbelianHiggs, "-MuSq", "\u2212MuSq"), "-2}", "\u22122}")},
  };
  for (const auto& [name, text] : variants) EXPECT_EQ(couplingsOfText(text), expected) << name;
}

TEST(ModelReading, AnIncludingFileAddsTermsChangesKeysAndRemovesEntries) {
  const test::TempFolder folder;
  folder.write("base.yaml",
               test::edited(kAbelianHiggs, "  Lam: {", "  Spare: {default: 1}\n  Lam: {") + "file: Base\n");
  const Model model =
      readModel(folder.write("m.yaml",
                             "format: 1\nname: mine\ninclude: [base, base.yaml]\npotential: Lam\n"
                             "parameters: {MX: {default: 7}, Spare: ~}\n"));
  EXPECT_EQ(model.fileName, "mineCT");
  EXPECT_EQ(model.potential.size(), 3);
  EXPECT_FALSE(model.names.contains("Spare"));
  const auto mass = std::ranges::find(model.parameters, Expr::symbol("MX"), &ParameterSpec::name);
  ASSERT_NE(mass, model.parameters.end());
  EXPECT_EQ(mass->defaultValue, Expr::integer(7));
  EXPECT_EQ(mass->unit, "GeV");
}

TEST(ModelProperty, ADamagedFileIsDerivedOrRefusedWithItsPlace) {
  const std::vector<std::string> pieces{"",        "0",     "-1",   "~",   "[]", "{}",     "j",    "h",
                                        "u",       "f[1]",  "Phi",  "Zp",  "I",  "GX",     "dGX",  "MF[k]",
                                        "'\"x\"'", "Lam[]", "S[9]", "1/0", "x_", "Psi[1]", "true", "Pi"};
  std::mt19937 random(1);
  const test::TempFolder folder;
  int refused = 0;
  for (int round = 0; round < 300; ++round) {
    std::string text = kAbelianHiggs;
    const auto isWord = [&text](std::size_t i) { return i < text.size() && std::isalnum(text[i]) != 0; };
    std::size_t start = random() % text.size();
    while (start > 0 && isWord(start - 1)) --start;
    std::size_t end = start + 1;
    while (isWord(end)) ++end;
    text.replace(start, end - start, pieces[random() % pieces.size()]);
    try {
      deriveModel(folder.write("m.yaml", text));
    } catch (const InputError& error) {
      ++refused;
      EXPECT_GT(error.where().line, 0) << error.what() << "\n" << text;
    }
  }
  EXPECT_GT(refused, 200);
}

}  // namespace
}  // namespace feynct
