// The renormalization conditions and the warnings of a model, for its C++ library.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "emit/cpp/condition_printer.hpp"
#include "emit/cpp/parts.hpp"
#include "emit/cpp/text.hpp"
#include "numeric/scheme.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// The tests that C++ code makes to see whether a pattern matches, and the code for the pattern's symbols.
struct CppMatch {
  std::map<std::string, std::string> indices;
  std::vector<std::string> tests;
  std::string initializer;  ///< A declaration that the tests need.

  void bind(const Expr& pattern, const std::string& code) {
    if (pattern.isInteger()) {
      tests.push_back(fmt::format("{} == {}", code, pattern.numerator()));
    } else if (pattern.isSymbol() && !indices.emplace(pattern.name(), code).second) {
      tests.push_back(fmt::format("{} == {}", code, indices.at(pattern.name())));
    }
  }

  /// `setting` is the member of Scheme. An option other than True or False leaves its Choice in `s`.
  void bindOption(const Expr& option, const std::string& setting) {
    if (option.isSymbol(Tag::True) || option.isSymbol(Tag::False)) {
      tests.push_back((option.isSymbol(Tag::True) ? "" : "!") + setting);
      return;
    }
    initializer = "const Choice s = choice(p, " + setting + "); ";
    tests.push_back("s.name == " + cppString(option.name()));
    for (std::size_t k = 0; k < option.size(); ++k) bind(option[k], fmt::format("s.indices[{}]", k));
  }

  /// The statements, made to run where all tests hold.
  std::string around(const std::function<std::string(int indent)>& statements, int indent) const {
    if (tests.empty()) return statements(indent);
    const std::string margin(indent, ' ');
    return fmt::format("{0}if ({1}{2}) {{\n{3}{0}}}\n", margin, initializer, fmt::join(tests, " && "),
                       statements(indent + 2));
  }
};

class CppConditionWriter {
 public:
  CppConditionWriter(const DerivedModel& model, const CppSymbols& symbols)
      : model_(model), symbols_(symbols), printer_(model, symbols) {}

  std::string function(const CppMember& constant) {
    std::string text = fmt::format(
        "Complex {}([[maybe_unused]] const Terms& r, [[maybe_unused]] const Indices& i) {{\n"
        "  [[maybe_unused]] const Parameters& p = r.parameters();\n",
        CppConditionPrinter::ruleName(constant));
    for (const auto& mixing : model_.optionalMixings) {
      if (constant.elements.empty() || constant.elements.begin()->name() != mixing.shift) continue;
      text += fmt::format("  if (!{}) return 0;\n",
                          CppPrinter(symbols_).condition(Expr::symbol(mixing.switchName)));
    }
    for (const ConstantRule& rule : model_.constants) {
      if (symbols_.constants.find(rule.constant) == &constant) text += statements(rule, constant);
    }
    return text + "  return 0;\n}\n\n";
  }

  std::string warning(const SchemeWarning& warning) const {
    if (!warning.when) {
      return fmt::format("  if ({}) lines.emplace_back({});\n",
                         CppPrinter(symbols_).condition(warning.condition), cppString(warning.message));
    }
    const CppMember* member = symbols_.scheme.find(warning.when->switchName);
    if (member == nullptr) return "";
    std::string text;
    for (const Expr& instance : member->elements) {
      const auto indices = matchIndices(warning.when->switchName, instance);
      if (!indices) continue;
      CppMatch match;
      for (const auto& [name, value] : *indices) match.indices[name] = toString(value);
      match.bindOption(warning.when->option, "p.scheme." + member->access(instance));
      match.tests.push_back("(" + CppPrinter(symbols_, match.indices).condition(warning.condition) + ")");
      const std::string option =
          match.initializer.empty() ? "{" + cppString(warning.when->option.name()) + ", {}}" : "s";
      text += match.around(
          [&](int indent) {
            return fmt::format("{}conditions::warn(lines, {}, {}, {});\n", std::string(indent, ' '),
                               cppString(toString(instance)), option, cppString(warning.message));
          },
          2);
    }
    return text;
  }

 private:
  std::string statements(const ConstantRule& rule, const CppMember& constant) {
    CppMatch byIndices;
    std::string element = constant.identifier;
    const std::vector<Expr> indices = indicesOf(rule.constant);
    for (std::size_t k = 0; k < indices.size(); ++k) {
      const std::string index = fmt::format("i[{}]", k);
      element += "[" + index + "]";
      byIndices.bind(indices[k], index);
      const auto range = indices[k].isSymbol() ? rule.ranges.find(indices[k].name()) : rule.ranges.end();
      if (range != rule.ranges.end() && range->second < constant.extents[k]) {
        byIndices.tests.push_back(fmt::format("{} <= {}", index, range->second));
      }
    }
    CppMatch byScheme{.indices = byIndices.indices};
    if (rule.when) {
      byScheme.bindOption(rule.when->option,
                          CppPrinter(symbols_, byIndices.indices).condition(rule.when->switchName));
    }
    const auto body = [&](int indent) {
      const std::string given = "if (r.given() != nullptr) return r.given()->" + element + ";";
      std::string text = printer_.needsLoops(rule.value) ? cppStatement(given, indent) : "";
      for (const std::string& one : printer_.print(rule.value, byScheme.indices))
        text += cppStatement(one, indent);
      return text;
    };
    return cppComment(toString(rule.constant), 2).erase(2, 1) +
           byIndices.around([&](int indent) { return byScheme.around(body, indent); }, 2);
  }

  const DerivedModel& model_;
  const CppSymbols& symbols_;
  CppConditionPrinter printer_;
};

std::string definitionList(const DerivedModel& model, const CppSymbols& symbols) {
  std::set<Expr> defined;
  std::vector<std::string> rows;
  for (const ConstantRule& rule : model.constants) {
    const CppMember& member = *symbols.constants.find(rule.constant);
    for (const Expr& constant : instancesOf(rule.constant, rule.ranges)) {
      if (!defined.insert(constant).second) continue;
      std::vector<std::string> indices;
      for (const Expr& index : indicesOf(constant)) indices.push_back(toString(index));
      rows.push_back(fmt::format("{{{}, offsetof(Constants, {}), {}, {{{}}}}}", cppString(toString(constant)),
                                 member.access(constant), CppConditionPrinter::ruleName(member),
                                 fmt::join(indices, ", ")));
    }
  }
  return cppList("Definition", "kDefinitions", rows);
}

std::string goldstoneList(const DerivedModel& model) {
  std::vector<std::string> numbers;
  for (std::size_t k = 0; k < model.details.size(); ++k) {
    const ParticleClass& particle = model.rules.classes[k];
    if (particle.kind == FieldKind::Scalar && model.details[k].gaugeParameter) {
      numbers.push_back(std::to_string(particle.number));
    }
  }
  return cppList("int", "kGoldstoneClasses", numbers);
}

}  // namespace

std::vector<OutputFile> cppConditionFiles(const DerivedModel& model, const CppSymbols& symbols) {
  CppConditionWriter writer(model, symbols);
  std::string declarations, rules, warnings;
  std::size_t maxIndices = 1;
  for (const CppMember& constant : symbols.constants.members()) {
    maxIndices = std::max(maxIndices, constant.extents.size());
    declarations += fmt::format("[[maybe_unused]] Complex {}(const Terms& r, const Indices& i);\n",
                                CppConditionPrinter::ruleName(constant));
    rules += writer.function(constant);
  }
  for (const SchemeWarning& warning : model.warnings) warnings += writer.warning(warning);
  return {
      cppFile(symbols, "include/" + symbols.space + "/renormalization.hpp", "renormalization.hpp"),
      cppFile(symbols, "src/renormalization.cpp", "renormalization.cpp"),
      cppFile(symbols, "src/conditions.hpp", "conditions.hpp", {{"maxIndices", std::to_string(maxIndices)}}),
      cppFile(symbols, "src/formulas/conditions.cpp", "conditions.cpp",
              {{"declarations", declarations},
               {"rules", rules},
               {"lists", definitionList(model, symbols) + goldstoneList(model)},
               {"regularization",
                model.dimensionalReduction ? "DimensionalReduction" : "DimensionalRegularization"},
               {"warnings", warnings}})};
}

}  // namespace feynct
