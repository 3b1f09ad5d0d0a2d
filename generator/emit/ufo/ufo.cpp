#include "emit/ufo/ufo.hpp"

#include <fmt/format.h>

#include "emit/resources.hpp"
#include "emit/ufo/counterterms.hpp"
#include "emit/ufo/modules.hpp"
#include "emit/ufo/python_text.hpp"
#include "emit/ufo/rational_terms.hpp"
#include "emit/ufo/tree_vertices.hpp"

namespace feynct::ufo {
namespace {

std::string timesStrongPower(const std::string& text, int power) {
  return power == 0 ? text : fmt::format("G{}*({})", power == 1 ? "" : fmt::format("**{}", power), text);
}

const DerivedModel& withKnownColours(const DerivedModel& model) {
  for (std::size_t k = 0; k < model.details.size(); ++k) {
    if (const int colours = colourDimension(model.rules, model.rules.classes[k]);
        !holds(std::array{1, 3, 6, 8}, colours))
      throw InputError(fmt::format(
          "a UFO model has singlets, triplets, sextets and octets, and cannot hold the {} colours of {}",
          colours, model.details[k].name));
  }
  return model;
}

class Writer {
 public:
  Writer(const DerivedModel& model, const UfoRequest& request, const Settings& settings, bool mayInvent,
         const Listener& tell)
      : tell_(tell),
        setup_(withKnownColours(model), request, settings, mayInvent, tell),
        spectrum_(setup_, parameters_, setup_.invented.empty() ? request.widths : runtime::Order::Tree,
                  tell) {
    for (const auto& [slot, formula] : tree_.formulas) {
      if (!formula.isZero())
        treeValues_[slot] = "'" + timesStrongPower(parameters_.formula(formula), slot.strongPower) + "'";
    }
    parameters_.externals.push_back({"MU_R", "LOOP", {1}, setup_.scale});
  }

  std::string card() const { return spectrum_.card(parameters_); }

  std::vector<OutputFile> files(bool oneLoop) {
    Modules modules(setup_, listing_, spectrum_);
    if (oneLoop) {
      tree_.dropVanishing(listing_);
      std::erase_if(treeValues_, [&](const auto& one) { return !tree_.formulas.contains(one.first); });
    }
    modules.addVertices(treeValues_);
    if (oneLoop) addLoops(modules);
    modules.addParameters(parameters_);
    const std::filesystem::path folder = setup_.model.name + (oneLoop ? "_NLO_UFO" : "_UFO");
    std::vector<OutputFile> files;
    for (const std::filesystem::path name : listResources("templates/ufo")) {
      const bool isTemplate = name.extension() == ".mustache";
      const std::filesystem::path file = isTemplate ? name.stem() : name.filename();
      files.push_back(
          {folder / file,
           !isTemplate ? readResource(name)
                       : renderTemplate(name, {{"body", modules.bodies[file.stem()]},
                                               {"version", FEYNCT_VERSION},
                                               {"model", setup_.model.name},
                                               {"qcd", oneLoop && setup_.model.strongCoupling ? "1" : "0"},
                                               {"qed", oneLoop ? "1" : "0"}})});
    }
    if (setup_.invented.empty()) {
      files.push_back({folder / "param_card.dat", card()});
    } else {
      tell_("note: without --slha, the UFO model has arbitrary values and no card; `feynct card` writes one");
    }
    return files;
  }

 private:
  /// A parameter that is 1 for the card of this point, and divides by zero for any other.
  std::string addGuard() {
    constexpr std::size_t kTermsPerLine = 10;
    std::vector<std::string> terms;
    for (const External& one : parameters_.externals) {
      if (one.block == "DECAY" || one.name == "aS" || one.name == "MU_R") continue;
      terms.push_back(fmt::format("(({} - {})/{:.1e})**2", one.name, numberText(one.value),
                                  std::max(std::abs(one.value), 1e-6)));
      if (terms.size() < kTermsPerLine) continue;
      parameters_.internals.push_back(
          {parameters_.fresh(fmt::format("CardDistance{}", parameters_.internals.size())),
           joined(terms, " + ")});
      terms = {parameters_.internals.back().name};
    }
    // MadGraph's own copy of the card has seven digits.
    parameters_.internals.push_back({parameters_.fresh("CardMustBeThatOfGeneration"),
                                     "1/(1. if re(" + joined(terms, " + ") + ") < 2e-10 else 0.)"});
    parameters_.internals.push_back({parameters_.fresh("Guard"), parameters_.internals.back().name});
    return parameters_.internals.back().name;
  }

  void addLoops(Modules& modules) {
    const RationalTerms rational(tree_.theory, regularizationOf(setup_.model), listing_);
    std::map<Slot, Laurent> ultraviolet = counterterms(setup_, listing_, tell_);
    for (const auto& [slot, value] : rational.transition) ultraviolet[slot].finite += value;

    const std::string guard = addGuard(), logarithm = parameters_.fresh("LogMuR");
    parameters_.internals.push_back(
        {logarithm, fmt::format("2*cmath.log(MU_R/{})", numberText(setup_.scale))});
    const double strong =
        setup_.at.point.find(strongParameter(setup_.model).value_or(Expr())).value_or(1).real();
    const auto literal = [&](const Slot& slot, Complex value, Complex slope = 0) {
      const double unit = std::pow(strong, slot.strongPower);
      std::string text = numberText(value / unit);
      if (std::abs(slope) > 1e-13 * std::abs(value))
        text = fmt::format("({} + {}*{})", text, numberText(slope / unit), logarithm);
      return "'" + timesStrongPower(guard + "*" + text, slot.strongPower) + "'";
    };
    std::map<std::string, std::map<Slot, std::string>> byType;
    for (const auto& [slot, value] : rational.r2) byType["R2"][slot] = literal(slot, value);
    for (const auto& [slot, value] : ultraviolet) {
      std::vector<std::string> parts;
      if (value.finite != 0.0 || value.slope != 0.0)
        parts.push_back("0: " + literal(slot, value.finite, value.slope));
      if (value.pole != 0.0) parts.push_back("-1: " + literal(slot, value.pole));
      // MadGraph adds a UV vertex only beside a loop with its legs and orders.
      const char* type = slot.legs[2] < 0                                         ? "UVmass"
                         : rational.loops.contains({slot.legs, slot.strongPower}) ? "UV"
                                                                                  : "UVtree";
      if (!parts.empty()) byType[type][slot] = "{" + joined(parts) + "}";
    }
    for (const auto& [type, values] : byType) modules.addVertices(values, type);
    if (byType.contains("UVtree")) {
      tell_("note: MadGraph leaves out counterterms without a loop, such as that of " +
            setup_.namesOf(byType["UVtree"].begin()->first.legs) + ", where a process has no Born");
    }
    if (std::ranges::any_of(tree_.theory.vertices,
                            [&](const runtime::Vertex& one) { return reversesFermionFlow(one); })) {
      tell_(
          "warning: MadLoop 3.5.7 gives a wrong sign to some loops with a Majorana fermion or a clash of "
          "fermion flows. Compare two orders of the final particles; see docs/ufo.md");
    }
  }

  bool reversesFermionFlow(const runtime::Vertex& vertex) const {
    const auto isMajorana = [&](int leg) { return setup_.bare.particles[leg].antiparticle == leg; };
    const int a = vertex.legs[0], b = vertex.legs[1];
    return setup_.bare.particles[a].kind == Kind::Fermion &&
           (isMajorana(a) || isMajorana(b) || (setup_.particles[a].pdg > 0) == (setup_.particles[b].pdg > 0));
  }

  const Listener& tell_;
  const Setup setup_;
  Listing listing_{setup_};
  TreeVertices tree_{setup_, listing_};
  ParameterList parameters_{setup_};
  const Spectrum spectrum_;
  std::map<Slot, std::string> treeValues_;
};

}  // namespace
}  // namespace feynct::ufo

namespace feynct {

std::vector<OutputFile> ufoFiles(const DerivedModel& model, bool oneLoop, const UfoRequest& request,
                                 const Settings& settings, const Listener& tell) {
  if (oneLoop && std::ranges::none_of(model.rules.couplings, hasCounterterm))
    throw InputError("the model has no counterterms, so only the format ufo");
  if (oneLoop && holds(model.defects, "anomaly", &Defect::check))
    throw InputError(
        "a model with a gauge anomaly has no one-loop UFO: its rational terms depend on the treatment of "
        "gamma5");
  return ufo::Writer(model, request, settings, !oneLoop, tell).files(oneLoop);
}

std::string ufoCard(const DerivedModel& model, const UfoRequest& request, const Settings& settings,
                    const Listener& tell) {
  return ufo::Writer(model, request, settings, false, tell).card();
}

}  // namespace feynct
