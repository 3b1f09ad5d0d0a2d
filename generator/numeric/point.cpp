#include "numeric/point.hpp"

#include <algorithm>
#include <numbers>
#include <random>
#include <unordered_set>

#include "feynct/diagonalize.hpp"
#include "feynct/error.hpp"
#include "numeric/arithmetic.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

constexpr int kMaxDraws = 2000;

/// Uniform in [0, 1). The standard distributions differ between libraries; the engine does not.
double uniform(std::mt19937_64& random) { return static_cast<double>(random() >> 11) * 0x1p-53; }

Complex randomPhase(std::mt19937_64& random) {
  return std::polar(1.0, 2 * std::numbers::pi * uniform(random));
}

/// Works out each parameter when it is first needed. Faults of the point are runtime::Errors, and those of
/// the model InputErrors.
class PointBuilder : public Arithmetic {
 public:
  PointBuilder(const ParameterSet& set, const SwitchValues& switches, const std::map<Expr, Complex>& inputs,
               std::mt19937_64* phases)
      : set_(set), switches_(switches), inputs_(inputs), phases_(phases) {
    for (const Parameter& parameter : set.parameters) parameters_.emplace(parameter.name, &parameter);
    for (const Diagonalization& d : set.diagonalizations) {
      for (const Expr& mass : d.masses) results_.emplace(mass, &d);
      for (const auto* matrix : {&d.u, &d.v}) {
        for (const std::vector<Expr>& row : *matrix) {
          for (const Expr& element : row) results_.emplace(element, &d);
        }
      }
    }
  }

  Point build() {
    for (const Parameter& parameter : set_.parameters) symbol(parameter.name);
    for (const Diagonalization& d : set_.diagonalizations) symbol(d.masses.front());
    for (const Expr& root : set_.realRoots) checked({root}, evaluate(root).total());
    return point_;
  }

 private:
  std::optional<Expr> setting(const Expr& e) override {
    const auto found = switches_.find(e);
    return found == switches_.end() ? std::nullopt : std::optional(found->second);
  }

  Expr withIntegerIndices(const Expr& e) {
    if (!e.isCall()) return e;
    std::vector<Expr> indices;
    for (const Expr& index : e.args()) indices.push_back(Expr::integer(integer(index)));
    return Expr::call(withIntegerIndices(e.head()), std::move(indices), e.where());
  }

  Number symbol(const Expr& e) override {
    if (const auto known = point_.find(e)) return *known;
    const Expr name = withIntegerIndices(e);
    if (const auto known = point_.find(name)) return *known;
    if (!started_.insert(name).second) throw InputError(e.where(), toString(name) + " depends on itself");
    if (const auto result = results_.find(name); result != results_.end()) {
      solve(*result->second);
    } else if (const auto parameter = parameters_.find(name); parameter != parameters_.end()) {
      point_.set(name, checked(*parameter->second, valueOf(*parameter->second)));
    } else {
      throw InputError(e.where(), toString(name) + " is not a parameter");
    }
    return point_.find(name).value_or(0);
  }

  /// Whether the alternative of an input is the one that counts.
  bool yields(const Parameter& parameter) const {
    if (!parameter.alternative) return false;
    const Parameter& other = *parameters_.at(*parameter.alternative);
    return inputs_.contains(other.name) ||
           (other.defaultValue && (!parameter.defaultValue || &other < &parameter));
  }

  Complex valueOf(const Parameter& parameter) {
    if (const auto given = inputs_.find(parameter.name); given != inputs_.end()) return given->second;
    if (parameter.input && !yields(parameter)) {
      if (parameter.defaultValue) return constantValue(*parameter.defaultValue);
      throw runtime::Error("the input " + toString(parameter.name) + " has no value");
    }
    if (!parameter.value) throw InputError(parameter.where, toString(parameter.name) + " has no definition");
    const Complex value = evaluate(*parameter.value).total();
    if (parameter.massOf.empty()) return value;
    return value.imag() == 0 ? value : runtime::massFromSquare((value * value).real(), parameter.massOf);
  }

  static Complex checked(const Parameter& parameter, Complex value) {
    if (!isFinite(value) || (!parameter.complex && !runtime::isReal(value))) {
      throw runtime::Error(toString(parameter.name) +
                           (parameter.value ? " = " + toString(*parameter.value) : "") +
                           (isFinite(value) ? " is not real" : " is not finite") + " at this point");
    }
    return parameter.complex ? value : value.real();
  }

  void solve(const Diagonalization& d) {
    std::vector<Complex> matrix;
    for (const std::vector<Expr>& row : d.matrix) {
      for (const Expr& element : row) matrix.push_back(evaluate(element).total());
    }
    const runtime::Eigenstates states = runtime::diagonalize(d.kind, matrix, d.particles);
    const bool openPhases =
        d.kind == Diagonalization::Kind::Hermitian || d.kind == Diagonalization::Kind::SingularValues;
    const std::size_t n = d.masses.size();
    for (std::size_t i = 0; i < n; ++i) {
      point_.set(d.masses[i], states.masses[i]);
      const Complex phase = phases_ != nullptr && openPhases && n > 1 ? randomPhase(*phases_) : 1;
      for (std::size_t j = 0; j < n; ++j) {
        if (!d.u.empty()) point_.set(d.u[i][j], states.u[i * n + j] * phase);
        if (!d.v.empty()) point_.set(d.v[i][j], states.v[i * n + j] / phase);
      }
    }
  }

  const ParameterSet& set_;
  const SwitchValues& switches_;
  const std::map<Expr, Complex>& inputs_;
  std::mt19937_64* phases_;
  std::unordered_map<Expr, const Parameter*> parameters_;
  std::unordered_map<Expr, const Diagonalization*> results_;
  std::unordered_set<Expr> started_;
  Point point_;
};

std::map<Expr, Complex> randomInputs(const ParameterSet& parameters, std::mt19937_64& random) {
  std::map<Expr, Complex> inputs;
  for (const Parameter& parameter : parameters.parameters) {
    if (!parameter.input || (parameter.alternative && inputs.contains(*parameter.alternative))) continue;
    const auto [low, high] = parameter.scan;
    const double modulus = low + (high - low) * uniform(random);
    inputs[parameter.name] = parameter.complex ? modulus * randomPhase(random) : modulus;
  }
  return inputs;
}

}  // namespace

std::optional<Complex> Point::find(const Expr& name) const {
  const auto found = values_.find(name);
  return found == values_.end() ? std::nullopt : std::optional(found->second);
}

void Point::allowFreeSymbols(std::uint64_t seed, std::set<std::string> complexNames) {
  freeSeed_ = seed;
  complexNames_ = std::move(complexNames);
}

std::optional<Complex> Point::freeValue(const Expr& name) const {
  if (!freeSeed_) return std::nullopt;
  const Complex value = seededNumber(*freeSeed_, toString(name));
  return complexNames_.contains(name.name()) ? value : std::abs(value);
}

std::vector<std::string> Point::names() const {
  std::set<std::string> heads;
  for (const auto& entry : values_) heads.insert(entry.first.name());
  return {heads.begin(), heads.end()};
}

Complex seededNumber(std::uint64_t seed, const std::string& text) {
  std::uint64_t hash = 0xcbf29ce484222325 ^ (seed * 0x9e3779b97f4a7c15);  // FNV-1a
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
  std::mt19937_64 random(hash);
  const double modulus = 0.5 + uniform(random);
  return modulus * randomPhase(random);
}

Point pointFromInputs(const ParameterSet& parameters, const SwitchValues& switches,
                      const std::map<Expr, Complex>& inputs) {
  try {
    return PointBuilder(parameters, switches, inputs, nullptr).build();
  } catch (const runtime::Error& error) {
    throw InputError(error.message());
  }
}

Point randomPoint(const ParameterSet& parameters, const SwitchValues& switches, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  for (int draw = 1;; ++draw) {
    try {
      return PointBuilder(parameters, switches, randomInputs(parameters, random), &random).build();
    } catch (const runtime::Error& error) {
      if (draw == kMaxDraws) {
        throw InputError("the scan ranges of the inputs hold no valid point; at the last one tried, " +
                         error.message());
      }
    }
  }
}

std::set<std::string> conjugatedNames(const FeynmanRules& rules) {
  std::set<std::string> names;
  const auto visit = [&](const Expr& e) {
    if (e.isCall(Tag::Conjugate, 1) && !e[0].isNumber()) names.insert(e[0].name());
    return true;
  };
  for (const Coupling& coupling : rules.couplings) {
    for (const std::vector<Expr>& row : coupling.rows) {
      for (const Expr& entry : row) walk(entry, visit);
    }
  }
  return names;
}

}  // namespace feynct
