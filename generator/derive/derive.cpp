// The whole derivation: L in the gauge basis, then in particles, then L + δL from the bare parameters p + δp
// and fields a + ½ Σ_b Z_ab b. It gives the vertices C0 of L and C1 of δL, and the rules for the constants.
#include "derive/derive.hpp"

#include <algorithm>
#include <mutex>

#include "algebra/coefficients.hpp"
#include "derive/description/description.hpp"
#include "derive/lagrangian/gauge_action.hpp"
#include "derive/lagrangian/lagrangian.hpp"
#include "derive/mass_basis/electric_charge.hpp"
#include "derive/particles/particles.hpp"
#include "derive/particles/quantum_numbers.hpp"
#include "derive/scheme/absent_terms.hpp"
#include "derive/scheme/finite_parts.hpp"
#include "derive/scheme/missing_terms.hpp"
#include "derive/scheme/pruning.hpp"
#include "derive/scheme/scheme.hpp"
#include "derive/scheme/shift_sources.hpp"
#include "derive/scheme/term_space.hpp"

namespace feynct {

namespace {

/// GiNaC is not thread-safe, even for reading.
std::recursive_mutex algebraInUse;

class AlgebraUse {
 public:
  AlgebraUse() = default;
  AlgebraUse(const AlgebraUse&) = delete;
  AlgebraUse& operator=(const AlgebraUse&) = delete;
  ~AlgebraUse() { forgetCoefficients(); }

 private:
  std::lock_guard<std::recursive_mutex> lock_{algebraInUse};
};

/// The multiplets that consist of excluded particles alone.
std::set<int> excludedMultiplets(Context& context, const MassBasis& basis, const RestrictionSpec& spec) {
  const auto isExcluded = [&](const Term& term) {
    return term.fields.empty() || std::ranges::any_of(spec.excludedParticles, [&](const Expr& name) {
             const ParticleSpec& particle =
                 context.model.particles[context.origin(term.fields[0].species).owner];
             return name.name() == particle.name.name() || particle.isClassOf(name);
           });
  };
  std::set<int> multiplets;
  for (int i = 0; i < std::ssize(context.model.multiplets); ++i) {
    if (std::ranges::all_of(componentsOf(context, i), [&](const Field& field) {
          return std::ranges::all_of(basis.mixed(asSum(field)), isExcluded);
        }))
      multiplets.insert(i);
  }
  return multiplets;
}

/// The roots that the algebra has taken to be real.
std::vector<Expr> realRoots(const Alphabet& alphabet) {
  std::vector<Expr> roots;
  for (const Alphabet::Symbol& symbol : alphabet.symbols()) {
    if (symbol.spelling.isCall(Tag::Sqrt, 1) && !symbol.spelling[0].isNumber() &&
        alphabet.conjugate(symbol.value).is_equal(symbol.value))
      roots.push_back(symbol.spelling);
  }
  return roots;
}

/// A model with all its particles, and its Lagrangian in the gauge basis with the absent terms.
struct Groundwork {
  Groundwork(const Document& document, StatedScheme scheme)
      : context(withParticles(document, scheme)),
        lagrangian(gaugeLagrangian(context, defects)),
        basis(context) {
    if (!completes || context.model.treeLevel) return;
    BetaFunctions beta(context, withoutAbsentTerms(context, lagrangian), BetaFunctions::Extent::Multiplets);
    fieldMixing = beta.fieldMixing();
    if (addAbsentTerms(context, beta, basis)) lagrangian = gaugeLagrangian(context, defects = {});
  }

  Model withParticles(const Document& document, StatedScheme scheme) {
    Model model = readModel(document);
    dropEntriesOfRemovedParticles(model, document);
    found = deriveParticles(model);
    model.completed = model.hasDerivedParticles();
    completes = scheme == StatedScheme::Complete || model.completed || model.treeLevel;
    if (completes && !model.treeLevel) addAbsentKineticMixing(model);
    return model;
  }

  DerivedBasis found;
  bool completes = false;
  std::vector<Defect> defects;
  Context context;
  Sum lagrangian;
  MassBasis basis;
  Sum fieldMixing;
};

DerivedModel deriveDocument(const Document& document, StatedScheme scheme,
                            const std::function<void(const char*)>& done) {
  done("reading");
  Groundwork groundwork(document, scheme);
  Context& context = groundwork.context;
  const Model& model = context.model;
  const Sum& gaugeBasis = groundwork.lagrangian;
  const MassBasis& basis = groundwork.basis;
  DerivedModel derived{model.name, model.fileName, model.description, model.dimensionalReduction};
  derived.rules.name = model.fileName;
  derived.tex = model.tex;
  derived.defects = groundwork.defects;
  derived.basis = groundwork.found;
  done("Lagrangian");

  const Sum mixed = basis.mixed(gaugeBasis);
  const Sum bare = basis.rotated(mixed);
  const MassTerms massTerms(context, basis, mixed);
  std::vector<Expr> roots = realRoots(context.alphabet);
  checkElectricCharges(context, basis, derived.defects);
  done("mass basis");

  const Completion completion{basis, bare, groundwork.fieldMixing};
  if (groundwork.completes) extendQuantumNumbers(context, withoutAbsentTerms(context, bare));
  addDefaultConditions(context, massTerms, groundwork.completes ? &completion : nullptr);
  derived.mayStandAsStated = model.completed && !model.hasDerivedParticles() && !model.treeLevel;
  declareConstants(context);
  ParameterShifts inlined(context, massTerms);
  checkExtremum(context, massTerms, inlined);
  derived.parameters = describeParameters(context, massTerms, inlined);
  derived.parameters.realRoots = std::move(roots);
  derived.residuals = deriveResiduals(context, inlined.tree(select(bare, [](const Term& term) {
    return term.fields.size() <= 2;
  })) + basis.kineticTermsOfUnusedStates());
  describeClasses(context, derived);
  describeSettings(context, derived);
  inlined.useWrittenForms(massTerms);
  done("parameters");

  // In a derived mass basis, the values of solved parameters cancel nothing.
  std::vector<ConstantRule> stated;
  ParameterShifts shifts = model.hasDerivedParticles() ? inlined.withLongValuesNamed(stated) : inlined;
  const Sum massShifts = massCounterterms(context, bare, shifts, inlined);
  const SchemeInputs inputs{context, massTerms, shifts, massShifts, basis, inlined};
  std::ranges::move(schemeRules(inputs), std::back_inserter(stated));
  if (model.treeLevel) stated.clear();
  FieldRenormalization fields(context);
  const std::vector<ConstantRule> ofMatrices = model.treeLevel ? stated : fields.useMatrixShifts(basis);
  const auto allRules = [&](std::set<int> outOfLoops, const std::vector<Expr>& zero) {
    std::vector<ConstantRule> rules = stated;
    if (model.treeLevel) return rules;
    rules.insert(rules.end(), ofMatrices.begin(), ofMatrices.end());
    std::ranges::move(onShellMassRules(inputs, stated), std::back_inserter(rules));
    std::ranges::move(minimalRules(inputs, {gaugeBasis, basis, std::move(outOfLoops), zero}, stated),
                      std::back_inserter(rules));
    return rules;
  };
  const std::vector<ConstantRule> plain = allRules({}, {});
  const FiniteParts finiteParts(inputs, {gaugeBasis, basis}, plain);
  derived.constants = finiteParts.appliedTo(plain);
  finiteParts.withdrawOptions(derived.switches);
  checkNotCircular(context, derived.constants);
  done("constants");

  std::vector<ConstantRule> related = stated;
  if (model.completed)
    std::copy_if(plain.begin() + std::ssize(stated), plain.end(), std::back_inserter(related),
                 [](const ConstantRule& rule) { return rule.value.isZero(); });
  std::erase_if(related, [&](const ConstantRule& rule) { return finiteParts.changes(rule); });
  ConstantRelations relations(context, std::move(related));
  Couplings couplings = deriveCouplings(context, basis, bare, massShifts, shifts, fields, relations);
  std::ranges::move(masslessChargeWarnings(context, couplings, derived),
                    std::back_inserter(derived.warnings));
  done("counterterms");

  derived.rules.couplings = writeCouplings(context, couplings, derived.spellings);
  describeColourTables(context.alphabet, derived.rules);
  derived.notices = model.notices;
  if (!model.treeLevel)
    std::ranges::move(shiftNotices(context, derived), std::back_inserter(derived.notices));
  done("factorization");

  const std::vector<ConstantRule> constants = derived.constants;
  for (const RestrictionSpec& spec : model.restrictions) {
    if (plain.size() > stated.size())
      derived.constants =
          finiteParts.appliedTo(allRules(excludedMultiplets(context, basis, spec), spec.zeroParameters));
    derived.restrictions.push_back(restrictModel(context, spec, derived, couplings));
  }
  derived.constants = constants;
  chooseNamesInFiles(derived);
  done("restrictions");
  return derived;
}

}  // namespace

DerivedModel deriveModel(const ModelSource& source, const std::function<void(const std::string&)>& stageDone,
                         StatedScheme scheme) {
  const AlgebraUse use;
  const Document document = readDocument(source);
  try {
    return deriveDocument(document, scheme, [&stageDone](const char* stage) {
      if (stageDone) stageDone(stage);
    });
  } catch (const InputError& error) {
    throw tracedToUser(document, error);
  }
}

std::vector<std::string> missingTermsOf(const ModelSource& source) {
  const AlgebraUse use;
  Groundwork groundwork(readDocument(source), StatedScheme::Complete);
  return missingTerms(groundwork.context, groundwork.lagrangian);
}

}  // namespace feynct
