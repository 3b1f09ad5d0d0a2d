#include <fmt/format.h>

#include <algorithm>

#include "emit/feynarts/feynarts.hpp"
#include "emit/latex/formula.hpp"
#include "emit/resources.hpp"
#include "emit/writers.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

std::vector<std::string> lorentzStructures(const std::string& type) {
  static const std::map<std::string, std::string> tex = {
      {"1", "1"},
      {"p1.p2", R"(p_1\cdot p_2)"},
      {"p1", R"(p_1^\mu)"},
      {"p2", R"(p_2^\mu)"},
      {"g p1.p2", R"(g^{\mu\nu}\,p_1\cdot p_2)"},
      {"g", R"(g^{\mu\nu})"},
      {"p1 p2", R"(p_1^\mu p_2^\nu)"},
      {"p1slash PL", R"(\rlap{/}p_1 P_L)"},
      {"p2slash PR", R"(\rlap{/}p_2 P_R)"},
      {"PL", "P_L"},
      {"PR", "P_R"},
      {"p1 - p2", R"((p_1-p_2)^\mu)"},
      {"gamma PL", R"(\gamma^\mu P_L)"},
      {"gamma PR", R"(\gamma^\mu P_R)"},
      {"g12 (p2 - p1) + g23 (p3 - p2) + g31 (p1 - p3)",
       R"(\bigl[g^{\mu\nu}(p_2-p_1)^\rho+g^{\nu\rho}(p_3-p_2)^\mu+g^{\rho\mu}(p_1-p_3)^\nu\bigr])"},
      {"g12 g34", R"(g^{\mu\nu}g^{\rho\sigma})"},
      {"g13 g24", R"(g^{\mu\rho}g^{\nu\sigma})"},
      {"g14 g23", R"(g^{\mu\sigma}g^{\nu\rho})"}};
  return mapped(kinematicVector(type), [&](const std::string& words) { return tex.at(words); });
}

std::string codeText(const Expr& e) { return "\\texttt{" + latexText(toString(e)) + "}"; }

class VertexListWriter {
 public:
  explicit VertexListWriter(const DerivedModel& model) : model_(model), printer_(model) {}

  std::string particleRows() const {
    std::string tex;
    for (std::size_t i = 0; i < model_.rules.classes.size(); ++i) {
      const ParticleClass& particle = model_.rules.classes[i];
      const Expr field = toExpr(model_.rules, Leg{static_cast<int>(i)});
      tex += fmt::format("${}$ & {} & {} & ${}$ & {} \\\\\n", printer_.field(field), codeText(field),
                         fmt::join(particle.indices, ", "), printer_.formula(particle.mass),
                         latexText(model_.details[i].description));
    }
    return tex;
  }

  std::string parameterRows() const {
    std::string tex;
    for (const auto& [first, description] : parameterGlossary(model_)) {
      char next = 'i';
      const Expr general = replace(first, [&](const Expr& e) {
        return e.isInteger() ? std::optional(Expr::symbol(std::string(1, next++))) : std::nullopt;
      });
      tex += fmt::format("${}$ & {} & {} \\\\\n", printer_.formula(general), codeText(general),
                         latexText(description));
    }
    return tex;
  }

  std::string switchRows() const {
    std::string tex;
    for (const Switch& declared : model_.switches) {
      tex += fmt::format("{} & {} & {} \\\\\n", codeText(declared.pattern), codeText(declared.defaultValue),
                         latexText(declared.description));
    }
    return tex;
  }

  std::string colourTables() const {
    std::string tex;
    for (const auto& [name, table] : model_.rules.colourTables)
      tex += fmt::format("\\par\\noindent {}: {}.\n", latexText(name), latexText(table.description));
    return tex;
  }

  std::string vertices() const {
    std::string tex;
    for (const auto& [type, positions] : couplingsByType(model_.rules)) {
      tex += fmt::format("\n\\subsection{{{}}}\n\\formula{{C}}{{{}}}\n", type, structure(type));
      for (const std::size_t i : positions) tex += vertex(model_.rules.couplings[i]);
    }
    return tex;
  }

  std::string constants() const {
    std::vector<std::pair<std::string, std::string>> sections;
    for (const ConstantRule& rule : model_.constants) {
      auto section = std::ranges::find(sections, rule.section, &std::pair<std::string, std::string>::first);
      if (section == sections.end()) section = sections.emplace(section, rule.section, "");
      const std::string when =
          rule.when ? "with " + codeText(rule.when->switchName) + " = " + codeText(rule.when->option) : "";
      section->second +=
          fmt::format("\n\\constant{{{}}}{{{}}}\n\\formula{{{}}}{{{}}}\n", codeText(rule.constant), when,
                      printer_.formula(rule.constant), printer_.formula(rule.value));
    }
    std::string tex;
    for (const auto& [title, definitions] : sections) {
      tex += "\n\\subsection{" + latexText(title.empty() ? "General" : title) + "}\n" + definitions;
    }
    return tex;
  }

  std::string alignedLines(const Coupling& coupling) const {
    std::string tex = fmt::format("C({}) &= {}", fields(coupling, ", "),
                                  structure(vertexType(model_.rules, coupling.legs)));
    for (const auto& [name, value] : coefficients(coupling))
      tex += fmt::format(" \\\\\n{} &= {}", name, value);
    return tex;
  }

 private:
  static std::string rowIndex(std::size_t row, std::size_t rows) {
    return rows == 1 ? "" : fmt::format("_{}", row + 1);
  }

  static std::string structure(const std::string& type) {
    const std::vector<std::string> structures = lorentzStructures(type);
    std::vector<std::string> terms;
    for (std::size_t row = 0; row < structures.size(); ++row) {
      terms.push_back(fmt::format("(c{0}+\\delta c{0})\\,{1}", rowIndex(row, structures.size()),
                                  structures[row] == "1" ? "" : structures[row]));
    }
    return joined(terms, "\\brk{0}+");
  }

  std::string fields(const Coupling& coupling, std::string_view separator) const {
    return joined(
        mapped(coupling.legs, [&](const Leg& leg) { return printer_.field(toExpr(model_.rules, leg)); }),
        separator);
  }

  /// Those that are not zero, each with its name.
  std::vector<std::pair<std::string, std::string>> coefficients(const Coupling& coupling) const {
    std::vector<std::pair<std::string, std::string>> all;
    for (std::size_t order = 0; order < coupling.rows.front().size(); ++order) {
      for (std::size_t row = 0; row < coupling.rows.size(); ++row) {
        if (const Expr& value = coupling.rows[row][order]; !value.isZero())
          all.emplace_back((order == 0 ? "c" : "\\delta c") + rowIndex(row, coupling.rows.size()),
                           printer_.formula(value));
      }
    }
    return all;
  }

  std::string vertex(const Coupling& coupling) const {
    std::string tex = fmt::format("\n\\vertex{{{}}}{{{}}}{{{}}}\n", fields(coupling, "\\;\\;"),
                                  isMixingInduced(coupling) ? "\\mixing" : "",
                                  codeText(vertexOf(model_.rules, coupling.legs)));
    for (const auto& [name, value] : coefficients(coupling))
      tex += fmt::format("\\formula{{{}}}{{{}}}\n", name, value);
    return tex;
  }

  const DerivedModel& model_;
  LatexPrinter printer_;
};

}  // namespace

std::string latexRules(const DerivedModel& model, const std::vector<Coupling>& couplings) {
  const VertexListWriter writer(model);
  std::string tex = joined(mapped(couplings, [&](const Coupling& one) { return writer.alignedLines(one); }),
                           " \\\\[2ex]\n");
  // The document's macros, which allow line breaks.
  for (std::size_t at = 0; (at = tex.find("\\brk{", at)) != std::string::npos;)
    tex.erase(at, tex.find('}', at) + 1 - at);
  for (std::size_t at = 0; (at = tex.find("\\mul ", at)) != std::string::npos;) tex.replace(at, 5, "\\,");
  return "\\begin{aligned}\n" + tex + "\n\\end{aligned}";
}

std::vector<OutputFile> latexFiles(const DerivedModel& model) {
  const VertexListWriter writer(model);
  return {{model.fileName + ".tex", renderTemplate("templates/latex/rules.tex.mustache",
                                                   {{"file", latexText(model.fileName)},
                                                    {"description", latexText(model.description)},
                                                    {"version", FEYNCT_VERSION},
                                                    {"particles", writer.particleRows()},
                                                    {"parameters", writer.parameterRows()},
                                                    {"switches", writer.switchRows()},
                                                    {"colours", writer.colourTables()},
                                                    {"vertices", writer.vertices()},
                                                    {"constants", writer.constants()}})}};
}

}  // namespace feynct
