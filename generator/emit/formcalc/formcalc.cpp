#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "emit/formcalc/fortran_text.hpp"
#include "emit/formcalc/variables.hpp"
#include "emit/resources.hpp"
#include "emit/writers.hpp"

namespace feynct {
namespace {

/// What the names of a driver's routines start with: FormCalc keeps only the letters of the model's name.
std::string routinePrefix(const std::string& fileName) {
  constexpr std::size_t kLongest = 40;
  std::string prefix = fileName;
  std::erase_if(prefix, [](unsigned char c) { return std::isalpha(c) == 0; });
  if (prefix.size() > kLongest)
    throw InputError(
        fmt::format("for FormCalc, the name {} may have {} letters at most", fileName, kLongest));
  return prefix;
}

/// Prints the switches, the inputs and the masses.
std::string digestStatements(const DerivedModel& model, const DriverVariables& variables) {
  std::string text;
  const auto print = [&](const std::string& variable) {
    text += fortranStatement(fmt::format("print *, \"{0}\", \" =\", {0}", variable));
  };
  for (const auto& entry : variables.flags) print(variables.flag(Expr::symbol(entry.first)));
  std::set<Expr> masses;
  for (const ClassDetails& details : model.details) {
    for (const Member& member : details.members) masses.insert(member.mass);
  }
  for (std::size_t k = 0; k < variables.set.parameters.size(); ++k) {
    const Parameter& parameter = model.parameters.parameters[k];
    if (parameter.input || masses.contains(parameter.name))
      print(variables.stored(variables.set.parameters[k].name));
  }
  return text;
}

OutputFile driverFile(const std::string& fileName, const std::string& extension, const std::string& layout,
                      std::map<std::string, std::string> values) {
  values["file"] = fileName;
  values["prefix"] = routinePrefix(fileName);
  values["version"] = FEYNCT_VERSION;
  return {"drivers/models/" + fileName + extension,
          renderTemplate("templates/formcalc/" + layout + extension + ".mustache", values)};
}

}  // namespace

std::vector<OutputFile> formCalcFiles(const DerivedModel& model) {
  const DriverVariables variables(model);
  const std::string prefix = routinePrefix(model.fileName), description = fortranComment(model.description);
  std::size_t largest = 1;
  for (const Diagonalization& one : variables.set.diagonalizations)
    largest = std::max(largest, one.matrix.size());
  std::vector<OutputFile> files{
      driverFile(model.fileName, ".F", "driver",
                 {{"description", description},
                  {"numerics",
                   renderTemplate("templates/formcalc/numerics.F.mustache",
                                  {{"prefix", prefix},
                                   {"largest", std::to_string(largest)},
                                   {"decompositions", readResource("templates/formcalc/decompositions.F")}})},
                  {"defaults", driverDefaults(variables)},
                  {"locals", variables.localDeclarations()},
                  {"clear", variables.clearLocals()},
                  {"steps", driverSteps(model, variables)},
                  {"store", variables.storeLocals()},
                  {"digest", digestStatements(model, variables)}}),
      driverFile(
          model.fileName, ".Fh", "driver",
          {{"description", description}, {"declarations", variables.commonDeclarations(prefix + "_para")}})};
  for (const Restriction& limit : model.restrictions) {
    for (const char* extension : {".F", ".Fh"})
      files.push_back(
          driverFile(limit.fileName, extension, "limit", {{"full", model.fileName}, {"fullPrefix", prefix}}));
  }
  return files;
}

}  // namespace feynct
