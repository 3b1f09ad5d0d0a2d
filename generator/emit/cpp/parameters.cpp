#include <fmt/format.h>

#include "emit/cpp/parts.hpp"
#include "emit/cpp/text.hpp"
#include "lower/model_data.hpp"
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

std::string schemeMembers(const DerivedModel& model, const CppStruct& scheme) {
  std::string text;
  for (const CppMember& member : scheme.members()) {
    bool isFlag = false;
    text += cppComment(member.description, 2);
    for (const Switch& one : model.switches) {
      if (scheme.find(one.pattern) != &member) continue;
      isFlag = kindOf(one) == SwitchKind::Flag;
      text += cppComment(fmt::format("{}: {}. Default: {}.", toString(one.pattern),
                                     optionsInWords(model.rules, one), toString(one.defaultValue)),
                         2);
    }
    text += fmt::format("  {} {}{{}};\n", isFlag ? "bool" : "std::string", member.declarator());
  }
  return text;
}

std::vector<Expr> elementsOf(const CppStruct& members) {
  std::vector<Expr> elements;
  for (const CppMember& member : members.members())
    elements.insert(elements.end(), member.elements.begin(), member.elements.end());
  return elements;
}

}  // namespace

void addParameters(CppLibrary& library) {
  const CppSymbols& symbols = library.symbols;
  library.addHeader("parameters.hpp", {{"inputs", numberMembers(symbols.inputs)},
                                       {"scheme", schemeMembers(library.model, symbols.scheme)},
                                       {"parameters", numberMembers(symbols.parameters)}});
  library.addHeader("constants.hpp", {{"constants", numberMembers(symbols.constants)}});

  LoweredModel lowered(library.model, elementsOf(symbols.constants));
  runtime::ModelData& data = library.data = std::move(lowered.data);
  int places = 0;
  const auto place = [&](runtime::ModelData::Symbol& symbol, const char* type, const CppStruct& in,
                         const Expr& name) {
    symbol.place = places++;
    symbol.complex = in.find(name)->complex;
    library.glue["offsets"] += fmt::format("    offsetof({}, {}),\n", type, in.access(name));
  };
  for (const auto& [type, members] :
       {std::pair("Parameters", &symbols.parameters), std::pair("Scheme", &symbols.scheme),
        std::pair("Constants", &symbols.constants)}) {
    for (const Expr& name : elementsOf(*members))
      place(data.symbols[lowered.symbols.at(name)], type, *members, name);
  }
  for (const Expr& name : elementsOf(symbols.parameters)) data.parameters.push_back(lowered.symbols.at(name));
  for (const Parameter& parameter : library.model.parameters.parameters) {
    if (parameter.input) place(data.inputs.emplace_back(), "Inputs", symbols.inputs, parameter.name);
  }
}

}  // namespace feynct
