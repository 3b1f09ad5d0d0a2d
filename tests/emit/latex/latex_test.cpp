#include <gmock/gmock.h>

#include "emit/latex/formula.hpp"
#include "emit/toy_model.hpp"
#include "emit/writers.hpp"
#include "support/support.hpp"

namespace feynct {
namespace {

/// A formula without its blanks and break points.
std::string compactFormula(const std::string& text) {
  DerivedModel model = test::toyModel();
  model.tex = {{"MX", "M_X"}, {"VM", "V^{f}_{#1#2}"}};
  std::string tex = LatexPrinter(model).formula(parseExpression(text));
  for (std::size_t at = 0; (at = tex.find("\\brk{")) != std::string::npos;) tex.erase(at, 7);
  for (const std::string noise : {"\\mul", "\\mathopen", "\\mathclose", " ", "\n"}) {
    for (std::size_t at = 0; (at = tex.find(noise)) != std::string::npos;) tex.erase(at, noise.size());
  }
  return tex;
}

TEST(LatexFormula, KeepsSignsBracketsAndScripts) {
  for (const auto& [text, tex] : std::map<std::string, std::string>{
           {"a - (b + c)", "a-(b+c)"},
           {"-(a - b)", "-(a-b)"},
           {"-3 I a (b - c)/(2 MX^2)", R"(-\frac{3\mathrm{i}a}{2M_{X}^{2}}(b-c))"},
           {"1/(a + b)", R"(\frac{1}{a+b})"},
           {"(a + b)^2 - 1/2", R"(-\frac{1}{2}+(a+b)^{2})"},
           {"Conjugate[VM[1, j2]]", "V_{{1}{j_{2}}}^{f*}"},
           {"VM[1, 2]^2", "(V_{{1}{2}}^{f})^{2}"},
           {"Conjugate[a + b]", "(a+b)^{*}"},
           {"Mass[F[1, {j1}]]", "m_{{f}_{j_{1}}}"},
           {"SelfEnergy[S[1] -> V[1], MX]", R"(\Sigma_{{\gamma}{X}}(M_{X}^{2}))"}}) {
    EXPECT_EQ(compactFormula(text), tex) << text;
  }
}

TEST(LatexSymbol, TakesOnlyWhatPrints) {
  EXPECT_EQ(readLatexSymbol("\\tilde\\chi^0_1").value_or(LatexSymbol{}).tex(), "\\tilde{\\chi }_{1}^{0}");
  for (const std::string tex :
       {"\\input{x}", "^^5cinput", "a}", "{a", "a$b", "a%", "\\tilde", "a_", "\\", "a#1", "\\\\"}) {
    EXPECT_FALSE(readLatexSymbol(tex)) << tex;
  }
}

TEST(LatexDocument, CompilesWhateverTheModelsTextHolds) {
  const test::TempFolder folder;
  folder.write("probe.tex", "\\typeout{PROBE WAS READ}");
  const std::string text =
      "[1] \\input{probe} ^^5cinput{probe} $ % & # ~ }{ \" \n\n \\end{document} Jörg γ⁺ ð 中 <<file>>";
  folder.write("Toy.tex", latexFiles(test::toyModelWithText(text)).front().text);
  const test::RunResult run =
      test::runShell("cd " + test::shellQuoted(folder.path()) +
                     " && pdflatex -halt-on-error -interaction=nonstopmode -draftmode Toy.tex");
  EXPECT_EQ(run.status, 0) << run.out;
  EXPECT_THAT(run.out, testing::Not(testing::HasSubstr("PROBE")));
  EXPECT_THAT(test::readFile(folder.path("Toy.toc")), testing::HasSubstr("Renormalization constants"));
  EXPECT_THAT(test::readFile(folder.path("Toy.out")), testing::HasSubstr("\\BOOKMARK [1][]{section.1}"));
}

}  // namespace
}  // namespace feynct
