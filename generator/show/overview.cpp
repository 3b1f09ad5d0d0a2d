#include "show/overview.hpp"

#include <fmt/format.h>

#include "syntax/printer.hpp"

namespace feynct {
namespace {

constexpr std::size_t kWidth = 100;

std::string formulaLine(const std::string& name, const Expr& value, int indent = 2) {
  const std::string start = std::string(indent, ' ') + name + " = ";
  return start + toWrappedString(value, static_cast<int>(start.size())).substr(start.size()) + "\n";
}

std::string wrapped(const std::vector<std::string>& words, std::size_t indent) {
  std::string text, line(indent, ' ');
  for (const std::string& word : words) {
    if (line.size() > indent && line.size() + word.size() + 2 > kWidth)
      text += std::exchange(line, std::string(indent, ' ')) + ",\n";
    line += (line.size() > indent ? ", " : "") + word;
  }
  return text + line + "\n";
}

std::string kindOf(const DerivedModel& model, std::size_t position) {
  const ParticleClass& particle = model.rules.classes[position];
  if (particle.kind == FieldKind::Ghost) return "ghost";
  if (particle.kind == FieldKind::Fermion)
    return particle.selfConjugate   ? "Majorana fermion"
           : particle.mass.isZero() ? "massless fermion"
                                    : "Dirac fermion";
  if (!isPhysical(model, position)) return "Goldstone boson";
  return std::string(particle.selfConjugate ? "real " : "complex ") +
         (particle.kind == FieldKind::Scalar ? "scalar" : "vector");
}

std::string particlesText(const DerivedModel& model) {
  std::string text = "\nParticles (* is derived)\n";
  for (std::size_t k = 0; k < model.details.size(); ++k) {
    const ParticleClass& particle = model.rules.classes[k];
    const ClassDetails& details = model.details[k];
    std::vector<std::string> facts{kindOf(model, k)};
    if (const int colours = colourDimension(model.rules, particle); colours > 1)
      facts.push_back(fmt::format("colour {}", colours));
    for (const Expr& number : particle.quantumNumbers) {
      if (!contains(number, Expr::symbol(Tag::ColorCharge)) && !number.isSymbol(Tag::GhostNumber))
        facts.push_back(toString(number));
    }
    text += fmt::format("{} {:<6} {}: {}\n", details.derived ? '*' : ' ', toString(memberOf(particle)),
                        details.name, joined(facts));
    if (!isPhysical(model, k)) continue;
    text += wrapped(mapped(details.members,
                           [](const Member& member) {
                             return fmt::format("{} ({}mass {})", member.name,
                                                member.pdg == 0 ? "" : fmt::format("PDG {}, ", member.pdg),
                                                toString(member.mass));
                           }),
                    11);
  }
  return text;
}

std::string massesText(const DerivedModel& model) {
  std::string text;
  std::set<Expr> shown;
  for (const ClassDetails& details : model.details) {
    for (const Member& member : details.members) {
      const auto mass = std::ranges::find(model.parameters.parameters, member.mass, &Parameter::name);
      if (mass != model.parameters.parameters.end() && !mass->input && mass->value &&
          mass->value->tag() != Tag::Name && shown.insert(member.mass).second)
        text += formulaLine(toString(member.mass), *mass->value);
    }
  }
  for (const Diagonalization& one : model.parameters.diagonalizations) {
    const bool fermions =
        one.kind == Diagonalization::Kind::Takagi || one.kind == Diagonalization::Kind::SingularValues;
    text += fmt::format("  {} {}, with the mixing {}{}\n    in the states {}\n",
                        fermions ? "Mass matrix of" : "Squared mass matrix of", joined(one.particles),
                        one.u[0][0].name(), one.v.empty() ? "" : " and " + one.v[0][0].name(),
                        joined(one.states, "\n    and "));
    for (std::size_t row = 0; row < one.matrix.size(); ++row) {
      for (std::size_t column = one.v.empty() ? row : 0; column < one.matrix.size(); ++column) {
        if (!one.matrix[row][column].isZero())
          text += formulaLine(fmt::format("[{}, {}]", row + 1, column + 1), one.matrix[row][column], 4);
      }
    }
  }
  return text.empty() ? "" : "\nMasses\n" + text;
}

std::string schemeText(const DerivedModel& model) {
  if (model.constants.empty()) return "\nThe model has no renormalization constants.\n";
  std::vector<std::pair<std::string, std::vector<std::string>>> sections;
  for (const ConstantRule& rule : model.constants) {
    const bool minimal =
        rule.value.isCall(Tag::UVDivergentPart) || (-rule.value).isCall(Tag::UVDivergentPart);
    const std::string title = rule.section.empty() ? "Others" : rule.section;
    auto section = std::ranges::find(sections, title, [](const auto& entry) { return entry.first; });
    if (section == sections.end()) section = sections.insert(section, {title, {}});
    const std::string name = rule.constant.name() + (rule.constant.isCall() ? "[..]" : "") +
                             (minimal && title != "Minimal subtraction" ? " (pole only)" : "");
    if (!holds(section->second, name)) section->second.push_back(name);
  }
  std::string text = "\nScheme (`feynct show MODEL CONSTANT` prints a rule)\n";
  for (const auto& [title, names] : sections)
    text += "  " + (title == "Default conditions" ? "Default conditions: on shell, and no tadpoles" : title) +
            "\n" + wrapped(names, 4);
  return text;
}

}  // namespace

std::string overviewText(const DerivedModel& model) {
  std::string text = model.name + (model.description.empty() ? "" : ": " + model.description) + "\n";
  if (!model.basis.mixings.empty()) {
    text += fmt::format("\nUnbroken: {}\nCharge: {}\n\nFields (a name with ' is a state of a mass matrix)\n",
                        model.basis.unbroken, model.basis.charge);
    for (const auto& [field, value] : model.basis.mixings) text += formulaLine(toString(field), value);
  }
  text += particlesText(model) + massesText(model);
  if (!model.rules.colourTables.empty()) text += "\nColour structures\n";
  for (const auto& [name, table] : model.rules.colourTables)
    text += fmt::format("  {}: {}\n", name, table.description);
  return text + schemeText(model);
}

}  // namespace feynct
