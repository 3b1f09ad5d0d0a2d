// Goes through all products of up to four scalars, or of two fermions and perhaps a scalar, that the charges
// allow. Where the beta function leaves the space of the stated terms, invariants are added until it does
// not.
#include "derive/scheme/missing_terms.hpp"

#include "algebra/group/invariants.hpp"
#include "derive/evaluate.hpp"
#include "derive/lagrangian/invariant_terms.hpp"
#include "derive/scheme/term_space.hpp"

namespace feynct {
namespace {

class MissingTerms {
 public:
  MissingTerms(Context& context, const Sum& lagrangian)
      : context_(context),
        model_(context.model),
        beta_(context, withoutAbsentTerms(context, lagrangian), BetaFunctions::Extent::Multiplets) {
    for (const Term& term : collect(context.alphabet, lagrangian - withoutAbsentTerms(context, lagrangian))) {
      if (term.fields.size() == 1 ||
          std::ranges::any_of(term.fields, [&](const Field& f) { return kindOf(f) == FieldKind::Fermion; }))
        covered_.insert(multipletsOf(context, term));
    }
    for (int multiplet = 0; multiplet < std::ssize(model_.multiplets); ++multiplet) {
      const Field field{static_cast<std::uint16_t>(context.firstSpecies(multiplet))};
      if (kindOf(field) == FieldKind::Vector || model_.multiplets[multiplet].absorbedBy >= 0) continue;
      fields_.push_back(field);
      if (kindOf(field) == FieldKind::Scalar && !model_.multiplets[multiplet].real)
        fields_.push_back(conjugate(context.alphabet, field));
    }
  }

  std::vector<std::string> run() {
    std::vector<Field> product;
    extend(product, 0, 0);
    return std::move(found_);
  }

 private:
  FieldKind kindOf(const Field& field) const { return context_.alphabet.species[field.species].kind; }

  /// `weight` is twice the dimension.
  void extend(std::vector<Field>& product, std::size_t first, int weight) {
    if (weight > 0 && weight % 2 == 0 && mayBeInvariant(product) && !covered_.contains(product))
      examine(product);
    for (std::size_t next = first; next < fields_.size(); ++next) {
      const int longer = weight + (kindOf(fields_[next]) == FieldKind::Fermion ? 3 : 2);
      if (longer > 8) continue;
      product.push_back(fields_[next]);
      extend(product, next, longer);
      product.pop_back();
    }
  }

  bool mayBeInvariant(const std::vector<Field>& product) const {
    for (int group = 0; group < std::ssize(model_.groups); ++group) {
      Expr charge;
      std::vector<Irrep> irreps;
      bool byGeneration = false;
      for (const Field& field : product) {
        const Multiplet& multiplet = model_.multiplets[context_.origin(field.species).owner];
        byGeneration = byGeneration || multiplet.generations() > 1;
        charge = charge + Expr::integer(field.anti ? -1 : 1) * multiplet.charge(model_.groups[group], 0);
        if (model_.groups[group].rank == 1 || model_.irrepOf(multiplet, group).isSinglet()) continue;
        irreps.push_back(field.anti ? model_.irrepOf(multiplet, group).conjugate()
                                    : model_.irrepOf(multiplet, group));
      }
      if ((!charge.isZero() && !byGeneration) || invariantsOf(irreps).empty()) return false;
    }
    return true;
  }

  /// The multiplets with each set of flavours that the divergence has.
  std::set<std::vector<Expr>> flavoursIn(const Sum& divergence) const {
    std::set<std::vector<Expr>> all;
    for (const Term& term : withFlavoursWrittenOut(context_.alphabet, divergence)) {
      std::vector<Field> fields = term.fields;
      for (Field& field : fields) {
        field.species = context_.origin(field.species).species;
        field.indices[Field::kColour] = {};
      }
      std::ranges::sort(fields, {}, [](const Field& f) { return std::tuple(f.species, !f.anti, f.indices); });
      all.insert(mapped(fields, [&](const Field& field) {
        std::vector<Expr> indices;
        for (std::size_t k = 0; field.indices[k]; ++k)
          indices.push_back(context_.alphabet.spell(field.indices[k]));
        return spellMultiplet(context_, field, indices);
      }));
    }
    return all;
  }

  void examine(const std::vector<Field>& multiplets) {
    Term conjugated{
        1, {}, mapped(multiplets, [&](const Field& field) { return conjugate(context_.alphabet, field); })};
    const std::vector<Field> mirror = multipletsOf(context_, conjugated);
    if (mirror < multiplets && !holds(mirror, true, &Field::right)) return;
    TermSpace space(context_, beta_, multiplets);
    if (space.holdsDivergence()) return;
    struct Candidate {
      Expr term;
      bool hermitian, antihermitian, imaginary;
    };
    std::vector<Candidate> added;
    for (const std::vector<Expr>& fields : flavoursIn(space.divergence())) {
      for (const Expr& term : invariantTerms(context_, fields)) {
        const Sum sum = summed(evaluateScalar(context_, term, {.gaugeFields = true}));
        const bool hermitian =
            TermSampler(context_).vectorOf(sum - conjugate(context_.alphabet, sum)).empty();
        const bool antihermitian =
            TermSampler(context_).vectorOf(sum + conjugate(context_.alphabet, sum)).empty();
        for (const bool imaginary : {false, true}) {
          Sum direction = (imaginary ? GiNaC::ex(GiNaC::I) : 1) * sum;
          if (mirror == multiplets) direction += conjugate(context_.alphabet, direction);
          if (space.add(direction)) added.push_back({term, hermitian, antihermitian, imaginary});
        }
      }
    }
    std::map<Expr, std::string> needed;
    const std::vector<std::complex<double>> shares = space.sharesOfDivergence();
    for (std::size_t k = 0; k < added.size(); ++k) {
      if (std::abs(shares[added.size() - 1 - k]) < 1e-8) continue;
      const std::string text = asUserText(added[k].term);
      needed[added[k].term] =
          added[k].hermitian ? "coupling " + text
          : added[k].antihermitian
              ? "I coupling " + text
              : "PlusHC[coupling " + text + (added[k].imaginary ? "], with a complex coupling" : "]");
    }
    for (const auto& entry : needed) found_.push_back(entry.second);
  }

  Context& context_;
  const Model& model_;
  BetaFunctions beta_;
  std::vector<Field> fields_;
  std::set<std::vector<Field>> covered_;  ///< By absent terms.
  std::vector<std::string> found_;
};

}  // namespace

std::vector<std::string> missingTerms(Context& context, const Sum& lagrangian) {
  return MissingTerms(context, lagrangian).run();
}

}  // namespace feynct
