// Each element of a parameter is an input, a formula, or a result of diagonalizing a mass matrix M. Without a
// basis, m = Sqrt[M²] for a boson, and m = |M| with Ph = Exp[i Arg[M]/2] for a fermion.

#include <algorithm>

#include "derive/description/description.hpp"
#include "derive/evaluate.hpp"
#include "derive/scheme/shift_sources.hpp"
#include "ir/resolve.hpp"
#include "model/definitions.hpp"
#include "model/names.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

Expr atIndices(const Expr& e, const Bindings& indices) { return Definitions().expand(e, indices); }

void checkSlhaSource(const Expr& e) {
  if (e.isNumber() || e.isSymbol(Tag::Pi)) return;
  if (e.isCall(Tag::Times) || e.isCall(Tag::Power, 2) || e.isCall(Tag::Sqrt, 1)) {
    std::ranges::for_each(e.args(), checkSlhaSource);
  } else if (!e.isCall() || !e.head().isSymbol() || !std::ranges::all_of(e.args(), &Expr::isInteger)) {
    throw InputError(e.where(), "expected a product of powers of SLHA entries, such as TU[3, 3]/YU[3, 3]");
  }
}

/// The state of each column, at values of the indices that the particle has too.
std::vector<Expr> columnsOf(const Basis& basis, Bindings indices) {
  std::vector<Expr> states;
  for (const Expr& state : basis.states) {
    for (int flavour = 1; flavour <= std::max(1, basis.width); ++flavour) {
      if (basis.width > 0) indices[state[0].name()] = Expr::integer(flavour);
      states.push_back(substitute(state, indices));
    }
  }
  return states;
}

/// Only the upper triangle is given. At random points, the diagonal is the largest.
void makeHermitian(Parameter& element, int size) {
  const Expr row = element.name[0], column = element.name[1];
  element.hermitian = true;
  element.complex = row != column;
  if (row != column) element.scan = {element.scan.first / size, element.scan.second / size};
  if (row.numerator() <= column.numerator()) return;
  element = {element.name, true, element.description, element.unit,
             Expr::call(Tag::Conjugate, {Expr::call(element.name.head(), {column, row})})};
}

class ParameterSetBuilder {
 public:
  ParameterSetBuilder(Context& context, const MassTerms& massTerms, ParameterShifts& shifts)
      : context_(context), massTerms_(massTerms), shifts_(shifts) {}

  ParameterSet set;

  void addElement(const ParameterSpec& spec, const Bindings& indices) {
    Parameter parameter{substitute(spec.name, indices), spec.complex, spec.description, spec.unit};
    parameter.input = spec.input;
    if (spec.scan) parameter.scan = *spec.scan;
    parameter.standard = spec.standard;
    parameter.aliases = spec.aliases;
    parameter.hasSign = spec.hasSign;
    if (spec.solved) parameter.value = context_.write(shifts_.tree(evaluateScalar(context_, spec.name)));
    std::optional<Expr> value = spec.value || spec.input ? spec.value : spec.abbreviates;
    if (spec.elements) value = elementOf(context_.model, spec, indices);
    if (value) parameter.value = checkedExpr(context_, atIndices(*value, indices), {});
    if (!spec.complex && parameter.value && isRealByCancellation(*parameter.value, spec.solved))
      parameter.value = Expr::call(Tag::Re, {*parameter.value});
    if (!spec.switchName.empty() && parameter.value) {
      const Expr identity = Expr::integer(parameter.name[0] == parameter.name[1] ? 1 : 0);
      parameter.value = Expr::call(Tag::If, {Expr::symbol(spec.switchName), *parameter.value, identity});
    }
    if (spec.alternative) {
      const Expr name = checkedExpr(context_, substitute(*spec.alternative, indices), {});
      const auto found = std::ranges::find_if(context_.model.parameters, [&](const ParameterSpec& one) {
        return matchIndices(one.name, name).has_value();
      });
      const ParameterSpec* other = found == context_.model.parameters.end() ? nullptr : &*found;
      parameter.alternative = name;
      const auto own = other == nullptr ? std::nullopt : matchIndices(other->name, name);
      if (!own || other == &spec || substitute(other->alternative.value_or(Expr()), *own) != parameter.name) {
        throw InputError(spec.alternative->where(), "two alternatives must name each other");
      }
    }
    if (const Expr fallback = atIndices(spec.defaultValue.value_or(Expr::symbol(Tag::None)), indices);
        !fallback.isSymbol(Tag::None)) {
      parameter.defaultValue = checkedExpr(context_, fallback, {}, [&](const Expr& e) -> std::optional<Expr> {
        if (context_.model.names.contains(e.name()))
          throw InputError(e.where(), "a default is a number; use 'value' for a formula");
        return std::nullopt;
      });
    }
    for (const Expr& source : spec.slha) {
      const Expr place = atIndices(source, indices);
      if (place.isSymbol(Tag::None)) continue;
      checkSlhaSource(place);
      parameter.slha.push_back(place);
    }
    if (spec.hermitian) makeHermitian(parameter, context_.model.typeOfVariable(spec.name[0])->range);
    parameter.where = spec.name.where();
    if (!positions_.try_emplace(parameter.name, set.parameters.size()).second) {
      throw InputError(spec.name.where(), toString(parameter.name) + " is declared twice");
    }
    set.parameters.push_back(std::move(parameter));
  }

  void addMasses(int number) {
    const ParticleSpec& particle = context_.model.particles[number];
    if (particle.mass.isZero() || particle.ghostOf || particle.isPartner ||
        (particle.goldstoneOf && !particle.basis))
      return;
    for (const Member& member : particle.details.members) {
      const Field field = context_.alphabet.member(number, member.flavour);
      if (particle.basis) {
        if (member.flavour.empty() || member.flavour[0] == 1)
          addDiagonalization(number, *particle.basis, member.flavour);
        continue;
      }
      Parameter& mass = set.parameters[positions_.at(context_.loopMass(field))];
      const bool computed = context_.findParameter(particle.mass.name())->fromMassMatrix;
      const Expr term = computed || particle.phase
                            ? context_.write(shifts_.tree(massTerms_.unrotatedMass(field, field)))
                            : Expr();
      if (computed) mass.value = Expr::call(particle.kind == FieldKind::Fermion ? "Abs" : "Sqrt", {term});
      if (particle.phase) {
        const Expr angle = Expr::call(Tag::Arg, {term});
        set.parameters[positions_.at(context_.ofMember(*particle.phase, field))].value =
            Expr::call(Tag::Exp, {Expr::symbol(Tag::I) * angle / Expr::integer(2)});
      }
      // A mass may be just another name for the parameter that is the root.
      const bool alias = mass.value && positions_.contains(*mass.value);
      Parameter& root = alias ? set.parameters[positions_.at(*mass.value)] : mass;
      if (root.value && root.value->isCall(Tag::Sqrt)) root.massOf = member.name;
    }
  }

  void checkNotCircular() {
    for (const Parameter& parameter : set.parameters) visit(parameter.name);
  }

 private:
  /// Whether a formula has complex parts, but is its own conjugate. What rounding leaves of its imaginary
  /// part may be as large as the value, where that is zero.
  bool isRealByCancellation(const Expr& value, bool solved) {
    bool complex = false;
    walk(value, [&](const Expr& e) {
      const ParameterSpec* parameter = e.isSymbol() ? context_.findParameter(e.name()) : nullptr;
      complex = complex || e.isSymbol(Tag::I) || (parameter != nullptr && parameter->complex);
      return !e.isCall(Tag::Re) && !e.isCall(Tag::Im) && !e.isCall(Tag::Abs) && !e.isCall(Tag::Arg);
    });
    if (!complex || solved) return complex;
    try {
      return context_.isReal(evaluateScalar(context_, value)) && !contains(value, Expr::symbol(Tag::Sqrt));
    } catch (const InputError&) {
      return false;  // It is no algebraic formula.
    }
  }

  Expr entry(const Field& a, const Field& b) {
    return withSumsWrittenOut(context_.write(shifts_.tree(massTerms_.unrotatedMass(a, b))));
  }

  /// L ⊃ Σ_k c_k V*·∂state_k is M V*·∂G.
  std::vector<Expr> goldstoneRow(const ParticleSpec& goldstone, const std::vector<Field>& states) {
    const Field vector = context_.particle(goldstone.goldstoneOf.value_or(Expr()));
    return mapped(states, [&](const Field& state) {
      return context_.write(shifts_.tree(massTerms_.mixingWithVector(vector, state))) / goldstone.mass;
    });
  }

  void addDiagonalization(int number, const Basis& basis, std::vector<int> flavour) {
    using Kind = Diagonalization::Kind;
    const ParticleSpec& particle = context_.model.particles[number];
    const Basis& other = particle.antiBasis ? *particle.antiBasis : basis;
    const bool fermion = particle.kind == FieldKind::Fermion;
    Diagonalization result;
    result.kind = particle.selfConjugate ? (fermion ? Kind::Takagi : Kind::RealSymmetric)
                                         : (fermion ? Kind::SingularValues : Kind::Hermitian);
    Bindings indices;
    for (std::size_t slot = 1; slot < flavour.size(); ++slot)
      indices[particle.name[slot].name()] = Expr::integer(flavour[slot]);
    const auto rowOf = [&](const Basis& of, std::size_t row) {
      std::vector<Expr> elements;
      for (int column = 1; column <= of.columns(); ++column)
        elements.push_back(substitute(
            matrixElement(of, Expr::integer(static_cast<int>(row) + 1), Expr::integer(column)), indices));
      return elements;
    };
    const auto statesOf = [&](const Basis& of) {
      return mapped(columnsOf(of, indices), [&](const Expr& state) { return context_.field(state); });
    };
    const std::vector<Field> members = context_.particlesOfRows(particle), states = statesOf(basis);
    for (std::size_t row = 0; row < states.size(); ++row) {
      result.matrix.push_back(
          mapped(statesOf(other), [&](const Field& column) { return entry(states[row], column); }));
      const ParticleSpec* spec =
          row < members.size() ? &context_.model.particles[members[row].species] : nullptr;
      if (spec == nullptr || spec->goldstoneOf) {
        result.given.push_back(rowOf(basis, row));
        const std::vector<Expr> values =
            spec != nullptr ? goldstoneRow(*spec, states) : basis.masslessRows[row - members.size()];
        for (std::size_t k = 0; k < values.size(); ++k)
          set.parameters[positions_.at(result.given.back()[k])].value = values[k];
        continue;
      }
      if (!flavour.empty()) flavour[0] = static_cast<int>(row) + 1;
      result.masses.push_back(context_.loopMass(context_.alphabet.member(members[row].species, flavour)));
      result.particles.push_back(std::ranges::find(spec->details.members, flavour, &Member::flavour)->name);
      result.u.push_back(rowOf(basis, row));
      if (particle.antiBasis) result.v.push_back(rowOf(other, row));
    }
    if (result.masses.empty()) return;
    result.leadingStates = basis.leadingStates;
    result.leadingRows = basis.leadingRows;
    for (const std::optional<Basis>& side : {particle.basis, particle.antiBasis}) {
      if (side)
        result.states.push_back(joined(mapped(
            columnsOf(*side, indices), [&](const Expr& state) { return nameInReports(toString(state)); })));
    }
    std::vector<Expr> entries = mapped(result.given, list), outputs = result.masses;
    for (const auto& row : result.matrix) entries.push_back(list(row));
    for (const auto* matrix : {&result.u, &result.v}) {
      for (const auto& row : *matrix) outputs.insert(outputs.end(), row.begin(), row.end());
    }
    for (const Expr& output : outputs) matrices_[output] = list(entries);
    set.diagonalizations.push_back(std::move(result));
  }

  void visit(const Expr& name) {
    constexpr std::size_t kMaxChain = 200;
    const Parameter& parameter = set.parameters[positions_.at(name)];
    if (parameter.input || finished_.contains(name)) return;
    if (!open_.insert(name).second)
      throw InputError(parameter.where, "the value of " + toString(name) + " is circular");
    if (open_.size() > kMaxChain)
      throw InputError(parameter.where, "a value depends on more than 200 others in a row");
    walk(matrices_.contains(name) ? matrices_.at(name) : parameter.value.value_or(Expr()),
         [this](const Expr& e) {
           if (positions_.contains(e)) visit(e);
           return true;
         });
    open_.erase(name);
    finished_.insert(name);
  }

  Context& context_;
  const MassTerms& massTerms_;
  ParameterShifts& shifts_;
  std::unordered_map<Expr, std::size_t> positions_;
  std::map<Expr, Expr> matrices_;  ///< The mass matrix that gives a parameter.
  std::set<Expr> open_, finished_;
};

}  // namespace

ParameterSet describeParameters(Context& context, const MassTerms& massTerms, ParameterShifts& shifts) {
  constexpr std::size_t kMaxElements = 100000;
  ParameterSetBuilder builder(context, massTerms, shifts);
  for (const ParameterSpec& spec : context.model.parameters) {
    if (spec.absent) continue;
    for (const Bindings& indices : allValues(variablesOf(context.model, spec.name)))
      builder.addElement(spec, indices);
    if (builder.set.parameters.size() > kMaxElements)
      throw InputError(spec.name.where(), "the parameters have more than 100000 elements");
  }
  for (int i = 0; i < std::ssize(context.model.particles); ++i) builder.addMasses(i);
  builder.checkNotCircular();
  builder.set.slha = context.model.slha;
  return builder.set;
}

}  // namespace feynct
