#include <nlohmann/json.hpp>

#include <array>

#include "diff/report.hpp"
#include "syntax/ranges.hpp"

namespace feynct {
namespace {

using DiffJson = nlohmann::ordered_json;

const char* statusKey(DiffStatus status) {
  constexpr std::array kKeys{"only_in_a", "only_in_b", "differs", "duplicate"};
  return kKeys[static_cast<int>(status)];
}

DiffJson placeJson(const Location& where) {
  return {{"file", where.file != nullptr ? *where.file : ""}, {"line", where.line}};
}

DiffJson findingJson(const char* nameKey, const Finding& finding, const DiffJson& details) {
  DiffJson json{{nameKey, finding.name}, {"status", statusKey(finding.status)}};
  json.update(details);
  if (!finding.particles.empty()) json["particles"] = finding.particles;
  if (!finding.remark.empty()) json["remark"] = finding.remark;
  if (finding.inA) json["a"] = placeJson(*finding.inA);
  if (finding.inB) json["b"] = placeJson(*finding.inB);
  return json;
}

}  // namespace

std::string diffJson(const DiffReport& report) {
  DiffJson json{
      {"classes", DiffJson::array()}, {"couplings", DiffJson::array()}, {"constants", DiffJson::array()}};
  for (const ClassFinding& finding : report.classes) {
    json["classes"].push_back(findingJson("class", finding, {{"properties", finding.properties}}));
  }
  for (const CouplingFinding& finding : report.couplings) {
    DiffJson details{{"orders", finding.orders}, {"constants", finding.constants}};
    if (!finding.example.empty()) details["example"] = finding.example;
    if (finding.twinOf) details["twin_of"] = placeJson(*finding.twinOf);
    json["couplings"].push_back(findingJson("vertex", finding, details));
  }
  for (const ConstantFinding& finding : report.constants) {
    json["constants"].push_back(
        findingJson("constant", finding, {{"instances", finding.instances}, {"parts", finding.parts}}));
  }
  return json.dump(2, ' ', false, DiffJson::error_handler_t::replace) + "\n";
}

}  // namespace feynct
