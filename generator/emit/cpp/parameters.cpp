#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "emit/cpp/parts.hpp"
#include "emit/cpp/printer.hpp"
#include "emit/cpp/text.hpp"
#include "numeric/input_map.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

std::string numberMembers(const CppStruct& members) {
  std::string text;
  for (const CppMember& member : members.members()) {
    text += cppComment(member.description, 2);
    text += fmt::format("  {} {}{{}};\n", member.complex ? "Complex" : "double", member.declarator());
  }
  return text;
}

std::string symbolRow(const std::string& type, const CppMember& member, const Expr& element) {
  return fmt::format("{{{}, offsetof({}, {}), {}}}", cppString(toString(element)), type,
                     member.access(element), member.complex);
}

std::vector<std::string> symbolRows(const std::string& type, const CppStruct& members) {
  std::vector<std::string> rows;
  for (const CppMember& member : members.members()) {
    for (const Expr& element : member.elements) rows.push_back(symbolRow(type, member, element));
  }
  return rows;
}

std::string slhaEntryRow(const std::string& block, const runtime::Slha::Key& key) {
  if (key.size() > 4) throw InputError("an entry of the SLHA block " + block + " has more than four indices");
  return fmt::format("{{{}, {}, {{{}}}}}", cppString(block), key.size(), fmt::join(key, ", "));
}

std::string inputLists(const DerivedModel& model, const CppSymbols& symbols) {
  const runtime::InputMap map = inputMap(model);
  std::vector<std::string> inputs, powers, requirements, blocks, foreign, switches;
  for (const Parameter& parameter : model.parameters.parameters) {
    if (!parameter.input) continue;
    const runtime::InputRule& rule = map.inputs[inputs.size()];
    for (std::size_t source = 0; source < rule.sources.size(); ++source) {
      for (const runtime::SlhaSource::Power& one : rule.sources[source].powers) {
        powers.push_back(fmt::format("{{{}, {}, {}, {}, {}}}", inputs.size(), source,
                                     cppNumber(rule.sources[source].factor), slhaEntryRow(one.block, one.key),
                                     cppNumber(one.exponent)));
      }
    }
    const runtime::Complex value = rule.defaultValue.value_or(0);
    inputs.push_back(fmt::format("{{{}, {}, {}, {}, {{{}, {}}}, {}}}",
                                 symbolRow("Inputs", *symbols.inputs.find(parameter.name), parameter.name),
                                 rule.mass, rule.alternative, rule.defaultValue.has_value(),
                                 cppNumber(value.real()), cppNumber(value.imag()), rule.standard));
  }
  for (const runtime::InputMap::Requirement& one : map.requirements) {
    requirements.push_back(fmt::format("{{{}, {}, {}, {}}}", slhaEntryRow(one.block, one.key),
                                       cppNumber(one.value), cppString(one.otherwise), one.mayRepeat));
  }
  for (const auto& [block, meaning] : map.foreignBlocks)
    foreign.push_back(fmt::format("{{{}, {}}}", cppString(block), cppString(meaning)));
  for (const runtime::InputMap::SwitchValue& one : map.switchValues) {
    switches.push_back(fmt::format("{{{}, {}, {}, {}}}", cppString(one.name),
                                   slhaEntryRow(one.block, one.key), cppNumber(one.value),
                                   cppString(one.option)));
  }
  std::ranges::transform(map.diagonalBlocks, std::back_inserter(blocks), cppString);
  return cppList("Input", "kInputs", inputs) + cppList("SlhaPower", "kSlhaPowers", powers) +
         cppList("SlhaRequirement", "kSlhaRequirements", requirements) +
         cppList("const char*", "kDiagonalBlocks", blocks) +
         cppList("ForeignBlock", "kForeignBlocks", foreign) +
         cppList("SwitchValue", "kSwitchValues", switches);
}

/// Appends "NAME 1 2|" for each concrete form of an option, from its argument `next` on.
void appendConcrete(const FeynmanRules& rules, const Expr& option, std::vector<int>& chosen,
                    std::string& text) {
  const std::size_t next = chosen.size();
  if (next == option.size()) {
    text += fmt::format("{}{}{}|", option.name(), chosen.empty() ? "" : " ", fmt::join(chosen, " "));
    return;
  }
  const Expr& index = option[next];
  const int last = index.isInteger() ? static_cast<int>(index.numerator()) : indexRange(rules, index.name());
  for (int value = index.isInteger() ? last : 1; value <= last; ++value) {
    bool repeated = false;
    for (std::size_t k = 0; k < next; ++k)
      repeated = repeated || (index.isSymbol() && option[k] == index && chosen[k] == value);
    if (repeated) continue;
    chosen.push_back(value);
    appendConcrete(rules, option, chosen, text);
    chosen.pop_back();
  }
}

std::string optionsText(const Switch& one) {
  std::vector<std::string> options;
  for (const Expr& option : one.options) options.push_back(toString(option));
  if (one.automatic) options.emplace_back("Automatic");
  return fmt::format("{}", fmt::join(options, ", "));
}

/// The text of the option that an IndexIf picks.
std::string optionCode(const Expr& choice, CppPrinter& printer) {
  if (!choice.isCall(Tag::IndexIf)) return cppString(toString(choice));
  std::string code;
  for (std::size_t k = 0; k + 1 < choice.size(); k += 2)
    code +=
        printer.condition(choice[k]) + "\n        ? " + optionCode(choice[k + 1], printer) + "\n        : ";
  return "(" + code + optionCode(choice.args().back(), printer) + ")";
}

struct SchemeCode {
  std::string members, automatic;
  std::vector<std::string> settings;
};

SchemeCode schemeCode(const DerivedModel& model, const CppSymbols& symbols) {
  SchemeCode code;
  std::set<Expr> seen;
  for (const CppMember& member : symbols.scheme.members()) {
    bool boolean = false;
    code.members += cppComment(member.description, 2);
    for (const Switch& one : model.switches) {
      if (symbols.scheme.find(one.pattern) != &member) continue;
      boolean = isBoolean(one);
      code.members += cppComment(
          toString(one.pattern) + ": " + optionsText(one) + ". Default: " + toString(one.defaultValue) + ".",
          2);
      std::string legal = "|";
      std::vector<int> chosen;
      for (const Expr& option : one.options) appendConcrete(model.rules, option, chosen, legal);
      for (const Expr& instance : one.pattern.isSymbol() ? std::vector{one.pattern} : one.instances) {
        if (!seen.insert(instance).second) continue;
        if (one.automatic) {
          CppPrinter printer(symbols);
          code.automatic +=
              fmt::format("  if (p.scheme.{0} == \"Automatic\") {{\n    p.scheme.{0} = {1};\n  }}\n",
                          member.access(instance), optionCode(automaticChoice(one, instance), printer));
        }
        code.settings.push_back(fmt::format("{{{}, offsetof(Scheme, {}), {}, {}, {}, {}}}",
                                            cppString(toString(instance)), member.access(instance), boolean,
                                            cppString(toString(one.defaultValue)),
                                            cppString(optionsText(one)), cppString(legal)));
      }
    }
    code.members += fmt::format("  {} {}{{}};\n", boolean ? "bool" : "std::string", member.declarator());
  }
  return code;
}

}  // namespace

std::vector<OutputFile> cppParameterFiles(const DerivedModel& model, const CppSymbols& symbols) {
  const std::string headers = "include/" + symbols.space + "/";
  const SchemeCode scheme = schemeCode(model, symbols);
  const std::string lists = inputLists(model, symbols) + cppList("Setting", "kSettings", scheme.settings) +
                            cppList("Symbol", "kParameters", symbolRows("Parameters", symbols.parameters)) +
                            cppList("Symbol", "kConstants", symbolRows("Constants", symbols.constants));
  return {
      cppFile(symbols, headers + "parameters.hpp", "parameters.hpp",
              {{"inputs", numberMembers(symbols.inputs)},
               {"scheme", scheme.members},
               {"parameters", numberMembers(symbols.parameters)}}),
      cppFile(symbols, headers + "constants.hpp", "constants.hpp",
              {{"constants", numberMembers(symbols.constants)}}),
      cppFile(symbols, "src/parameters.cpp", "parameters.cpp"),
      cppFile(symbols, "src/formulas/spectrum.cpp", "spectrum.cpp",
              {{"steps", cppSpectrum(model, symbols)}, {"automatic", scheme.automatic}, {"lists", lists}})};
}

}  // namespace feynct
