#include "emit/ufo/modules.hpp"

#include <fmt/format.h>

namespace feynct::ufo {
namespace {

/// 2 s + 1, and -1 for a ghost.
int spinOf(Kind kind) { return std::array{2, 1, -1, 3}[static_cast<int>(kind)]; }

/// Adds the text to the list unless that has it.
std::size_t positionIn(std::vector<std::string>& list, const std::string& text) {
  if (!holds(list, text)) list.push_back(text);
  return std::ranges::find(list, text) - list.begin();
}

}  // namespace

Modules::Modules(const Setup& setup, const Listing& listing, const Spectrum& spectrum)
    : setup_(setup), listing_(listing) {
  for (const Particle& particle : setup.particles) {
    // With the underscore, none is a word of Python.
    std::string& variable = variables_.emplace_back("p_");
    for (const char c : particle.name)
      variable += c == '+' ? "__plus__" : c == '-' ? "__minus__" : c == '~' ? "__tilde__" : std::string(1, c);
  }
  for (int k = 0; k < std::ssize(setup.particles); ++k) {
    const Particle& particle = setup.particles[k];
    const runtime::Particle& field = setup.bare.particles[k];
    if (particle.pdg < 0) continue;
    bodies["particles"] += fmt::format(
        "{0} = Particle(pdg_code={1}, name='{2}', antiname='{3}', spin={4}, color={5}, mass=Param.{6}, "
        "width=Param.{7}, charge={8}/{9}{10})\n",
        variables_[k], particle.pdg, particle.name, setup.particles[field.antiparticle].name,
        spinOf(field.kind), field.anti && field.colours % 3 == 0 ? -field.colours : field.colours,
        spectrum.masses[k], spectrum.widths[k], particle.charge.numerator(), particle.charge.denominator(),
        field.kind == Kind::Scalar && !particle.physical ? ", goldstoneboson=True" : "");
    if (field.antiparticle != k)
      bodies["particles"] += variables_[field.antiparticle] + " = " + variables_[k] + ".anti()\n";
  }
}

std::string Modules::coupling(const Slot& slot, const std::string& value, bool isTree) {
  // Each leg beyond two has one order, and a loop has two more.
  const int weakPower = runtime::Vertex{slot.legs}.size() - (isTree ? 2 : 0) - slot.strongPower;
  if (weakPower < 0)
    throw InputError("a vertex has more powers of the strong coupling than a gauge interaction would");
  std::vector<std::string> orders;
  for (const auto& [order, power] : {std::pair("QCD", slot.strongPower), {"QED", weakPower}}) {
    if (power > 0) orders.push_back(fmt::format("'{}': {}", order, power));
  }
  const std::string rest = fmt::format("value={}, order={{{}}}", value, joined(orders)),
                    prefix = isTree ? "GC" : "CT";
  std::string& name = couplings_[prefix + rest];
  if (name.empty()) {
    name = fmt::format("{}_{}", prefix, ++counts_[prefix]);
    bodies[isTree ? "couplings" : "CT_couplings"] +=
        fmt::format("{0} = Coupling(name='{0}', {1})\n", name, rest);
  }
  return name;
}

std::string Modules::lorentz(const Slot& slot) {
  const auto kinds =
      mapped(listing_.particles(slot.legs), [&](int one) { return setup_.bare.particles[one].kind; });
  const std::string type = joined(mapped(kinds, letter), ""),
                    structure = listing_.lorentz(slot.legs, slot.row);
  std::string& name = structures_[type + structure];
  if (name.empty()) {
    name = type + std::to_string(slot.row + 1);
    bodies["lorentz"] += fmt::format("{0} = Lorentz(name='{0}', spins=[{1}], structure='{2}')\n", name,
                                     fmt::join(mapped(kinds, spinOf), ", "), structure);
  }
  return name;
}

void Modules::addVertices(const std::map<Slot, std::string>& values, const std::string& type) {
  for (auto entry = values.begin(); entry != values.end();) {
    const Slot& first = entry->first;
    std::vector<std::string> colours, structures, couplings;
    for (; entry != values.end() && entry->first.legs == first.legs &&
           entry->first.strongPower == first.strongPower;
         ++entry) {
      const std::size_t colour = positionIn(colours, "'" + entry->first.colour + "'"),
                        row = positionIn(structures, "L." + lorentz(entry->first));
      couplings.push_back(fmt::format("({}, {}{}): C.{}", colour, row, type.empty() ? "" : ", 0",
                                      coupling(entry->first, entry->second, type.empty())));
    }
    const auto particles =
        mapped(listing_.particles(first.legs), [&](int one) { return "P." + variables_[one]; });
    bodies[type.empty() ? "vertices" : "CT_vertices"] += fmt::format(
        "V_{0} = {1}(name='V_{0}', particles=[{2}], color=[{3}], lorentz=[{4}], couplings={{{5}}}{6})\n",
        ++counts_["V"], type.empty() ? "Vertex" : "CTVertex", joined(particles), joined(colours),
        joined(structures), joined(couplings),
        type.empty() ? "" : ", type='" + type + "', loop_particles=[[[]]]");
  }
}

void Modules::addParameters(const ParameterList& parameters) {
  std::string& body = bodies["parameters"];
  for (const External& one : parameters.externals) {
    body += fmt::format(
        "{0} = Parameter(name='{0}', nature='external', type='real', value={1:#}, lhablock='{2}', "
        "lhacode=[{3}])\n",
        one.name, one.value, one.block, fmt::join(one.key, ", "));
  }
  for (const Internal& one : parameters.internals) {
    body += fmt::format("{0} = Parameter(name='{0}', nature='internal', type='{1}', value='{2}')\n", one.name,
                        one.complex ? "complex" : "real", one.formula);
  }
}

}  // namespace feynct::ufo
