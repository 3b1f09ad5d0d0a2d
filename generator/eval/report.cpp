#include "eval/report.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "eval/table.hpp"
#include "syntax/ranges.hpp"

namespace feynct {
namespace {

using EvalJson = nlohmann::ordered_json;

/// A part this small beside the other is rounding error; JSON keeps it.
constexpr double kUnprintedPart = 1e-14;

std::string numberText(const EvalReport::Value& value) {
  if (!value) return "undefined";
  const double re = value->real() + 0.0, im = value->imag();
  if (std::abs(im) <= kUnprintedPart * std::abs(re)) return fmt::format("{:.12g}", re);
  if (std::abs(re) <= kUnprintedPart * std::abs(im)) return fmt::format("{:.12g} I", im);
  return fmt::format("{:.12g} {} {:.12g} I", re, im < 0 ? '-' : '+', std::abs(im));
}

std::string ruleText(const EvalReport::Rule& rule) {
  const bool coloured = rule.colours != std::vector<std::string>{"1"};
  TextTable table{{"colour", "Lorentz", "tree", "counterterm"}};
  for (std::size_t colour = 0; colour < rule.colours.size(); ++colour) {
    for (std::size_t row = 0; row < rule.lorentz.size(); ++row) {
      const auto& orders = rule.values[colour][row];
      table.push_back(
          {rule.colours[colour], rule.lorentz[row], numberText(orders[0]), numberText(orders[1])});
    }
  }
  for (auto& line : table) {
    if (!coloured) line.erase(line.begin());
  }
  return aligned(table, "  ");
}

std::string partsText(const EvalReport::Parts& parts) {
  std::string text;
  for (const EvalReport::Part& part : parts)
    text += part.items ? partsText(*part.items) : "  " + part.name + " = " + numberText(part.value) + "\n";
  return text;
}

std::string resultText(const EvalReport::Result& result) {
  if (const auto* value = std::get_if<EvalReport::Value>(&result.value)) {
    return result.expression + " = " + numberText(*value) + "\n";
  }
  if (const auto* rule = std::get_if<EvalReport::Rule>(&result.value)) {
    return result.expression + "\n" + ruleText(*rule);
  }
  return result.expression + "\n" + partsText(std::get<EvalReport::Parts>(result.value));
}

EvalJson numberJson(const EvalReport::Value& value) {
  return value ? EvalJson::array({value->real() + 0.0, value->imag() + 0.0}) : EvalJson();
}

EvalJson partsJson(const EvalReport::Parts& parts) {
  EvalJson json = EvalJson::array();
  for (const EvalReport::Part& part : parts)
    json.push_back(part.items ? partsJson(*part.items) : numberJson(part.value));
  return json;
}

EvalJson resultJson(const EvalReport::Result& result) {
  if (const auto* value = std::get_if<EvalReport::Value>(&result.value)) return numberJson(*value);
  if (const auto* parts = std::get_if<EvalReport::Parts>(&result.value)) return partsJson(*parts);
  EvalJson json;
  const auto& rule = std::get<EvalReport::Rule>(result.value);
  for (std::size_t colour = 0; colour < rule.colours.size(); ++colour) {
    EvalJson& rows = rule.colours.size() == 1 ? json : json[rule.colours[colour]];
    for (const auto& orders : rule.values[colour]) {
      rows.push_back(EvalJson::array({numberJson(orders[0]), numberJson(orders[1])}));
    }
  }
  return json;
}

}  // namespace

std::string evalText(const EvalReport& report) {
  std::vector<std::string> sections;
  if (!report.inputs.empty()) {
    TextTable table{{"input", "value", "from"}};
    for (const auto& input : report.inputs)
      table.push_back({input.name, numberText(input.value), input.origin});
    for (const auto& [name, option] : report.switchesOfFile) table.push_back({name, option, "the file"});
    sections.push_back(aligned(table));
  }
  if (!report.spectrum.empty()) {
    TextTable table{{"particle", "PDG", "field", "parameter", "tree-level mass/GeV"}};
    for (const EvalReport::Mass& mass : report.spectrum) {
      table.push_back({mass.particle, mass.pdg == 0 ? "" : std::to_string(mass.pdg), mass.field,
                       mass.parameter, numberText(mass.value)});
    }
    sections.push_back(aligned(table));
  }
  if (!report.results.empty()) sections.emplace_back();
  for (const EvalReport::Result& result : report.results) sections.back() += resultText(result);
  return joined(sections, "\n");
}

std::string evalJson(const EvalReport& report) {
  EvalJson json = EvalJson::object();
  for (const auto& input : report.inputs) {
    json["inputs"][input.name] = {{"value", numberJson(input.value)}, {"from", input.origin}};
  }
  for (const EvalReport::Mass& mass : report.spectrum) {
    if (!mass.parameter.empty()) json[mass.parameter] = numberJson(mass.value);
  }
  for (const EvalReport::Result& result : report.results) json[result.expression] = resultJson(result);

  std::vector<std::string> lines;
  const auto dump = [](const EvalJson& part) {
    return part.dump(-1, ' ', false, EvalJson::error_handler_t::replace);
  };
  for (const auto& item : json.items()) lines.push_back("  " + dump(item.key()) + ": " + dump(item.value()));
  return fmt::format("{{\n{}\n}}\n", fmt::join(lines, ",\n"));
}

}  // namespace feynct
