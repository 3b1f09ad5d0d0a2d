// Solves C x = r for the poles x of some constants, of which a complex one and its conjugate count as two,
// by Gauss's elimination, with pivots that cannot vanish. What is left then is solved by least squares,
// x = (C†C)⁻¹ C† r, whose determinant vanishes only where all minors of C do.

#include <algorithm>

#include "algebra/linear_system.hpp"
#include "derive/scheme/poles.hpp"
#include "derive/scheme/scheme.hpp"

namespace feynct {
namespace {

constexpr std::size_t kMaxCoupledPoles = 8;

Factor unconjugated(Factor factor) {
  factor.conjugate = false;
  return factor;
}

/// The Lagrangian sees only the symmetric or antisymmetric part of some matrices. Their counterterm is then
/// given that symmetry: returns each element that is ± its transpose, which the equations no longer hold.
std::vector<std::pair<Factor, Expr>> tieTransposes(Context& context, std::vector<PoleEquation>& equations) {
  std::set<Factor> elements;
  for (const PoleEquation& equation : equations) {
    for (const auto& entry : equation.coefficients) elements.insert(entry.first);
  }
  std::vector<std::pair<Factor, Expr>> tied;
  for (const Factor& element : elements) {
    for (Factor other : elements) {
      if (element.conjugate || other.conjugate || other.head != element.head || !(other < element) ||
          !std::ranges::is_permutation(other.indices, element.indices))
        continue;
      const auto forBoth = [&](const auto& visit) {
        for (PoleEquation& equation : equations) {
          for (const bool conjugate : {false, true}) {
            Factor a = element, b = other;
            a.conjugate = b.conjugate = conjugate;
            if (equation.coefficients.contains(a) || equation.coefficients.contains(b))
              visit(equation.coefficients, a, b);
          }
        }
      };
      std::set<int> signs{1, -1};
      forBoth([&](std::map<Factor, Sum>& row, const Factor& a, const Factor& b) {
        std::erase_if(signs, [&](int sign) {
          return !row.contains(a) || !row.contains(b) ||
                 !context.simplify(row.at(a) - GiNaC::ex(sign) * row.at(b)).empty();
        });
      });
      if (signs.size() != 1) continue;
      forBoth([&](std::map<Factor, Sum>& row, const Factor& a, const Factor& b) {
        row.at(b) += GiNaC::ex(*signs.begin()) * row.extract(a).mapped();
        row.at(b) = context.simplify(row.at(b));
      });
      tied.emplace_back(element, Expr::integer(*signs.begin()) * context.alphabet.spell(other));
      break;
    }
  }
  return tied;
}

class PoleSolver {
 public:
  PoleSolver(Context& context, std::vector<PoleEquation> equations, const Unknowns& unknowns,
             const std::optional<std::set<int>>& nonzero)
      : context_(context),
        alphabet_(context.alphabet),
        equations_(std::move(equations)),
        unknowns_(unknowns),
        nonzero_(nonzero) {
    std::ranges::stable_sort(equations_, {}, &PoleEquation::cost);
    for (std::size_t i = 0; i < equations_.size(); ++i) {
      rows_.push_back({equations_[i].coefficients, {{{i, false}, asSum(1)}}});
      for (const auto& entry : rows_.back().coefficients) open_.insert(unconjugated(entry.first));
    }
    for (const Factor& unknown : open_) dropIdlePart(unknown);
  }

  std::map<Factor, std::optional<Expr>> run() {
    const std::set<Factor> all = open_;
    while (eliminateOne()) {
    }
    const auto isAuxiliary = [this](const Factor& unknown) {
      return unknowns_.at(unknown.head).role == Unknown::Role::Auxiliary;
    };
    for (const Factor& unknown : all) {
      if (isAuxiliary(unknown)) auxiliaries_.emplace(alphabet_.spell(unknown), unknown);
    }
    std::map<Factor, std::optional<Expr>> solution;
    for (const Factor& unknown : all) {
      if (!isAuxiliary(unknown)) solution[unknown] = formulaFor(unknown);
    }
    return solution;
  }

  /// Nothing if one of them is not fixed.
  std::optional<Expr> withoutAuxiliaries(const Expr& formula) {
    bool complete = true;
    const Expr result = replace(formula, [&](const Expr& e) -> std::optional<Expr> {
      const auto other = e.tag() == Tag::Name ? auxiliaries_.find(e) : auxiliaries_.end();
      if (other == auxiliaries_.end()) return std::nullopt;
      const std::optional<Expr> value = formulaFor(other->second);
      complete = complete && value;
      return value.value_or(Expr());
    });
    return complete ? std::optional(result) : std::nullopt;
  }

 private:
  /// A combination of equations.
  struct Row {
    std::map<Factor, Sum> coefficients;
    std::map<std::pair<std::size_t, bool>, Sum> weights;  ///< Of each equation, and of its conjugate.
  };

  /// Where a complex x stands only in x ± x*, as before a hermitian term, its other part gets no pole.
  void dropIdlePart(const Factor& unknown) {
    const Factor partner = partnerOf(unknown);
    for (const int sign : {1, -1}) {
      const auto fits = [&](const Row& row) {
        const auto a = row.coefficients.find(unknown), b = row.coefficients.find(partner),
                   none = row.coefficients.end();
        return a == none || b == none ? a == b
                                      : context_.simplify(a->second - GiNaC::ex(sign) * b->second).empty();
      };
      if (partner == unknown || !std::ranges::all_of(rows_, fits)) continue;
      for (Row& row : rows_) {
        if (row.coefficients.erase(partner) > 0)
          row.coefficients[unknown] = GiNaC::ex(2) * row.coefficients[unknown];
      }
      return;
    }
  }

  std::optional<Expr> formulaFor(const Factor& unknown) {
    if (open_.contains(unknown)) solveCoupled(unknown);
    return open_.contains(unknown) ? std::nullopt : withoutAuxiliaries(formulas_.at(unknown)());
  }

  bool isReal(const Factor& unknown) const { return !unknowns_.at(unknown.head).complex; }

  /// A number, perhaps times phases or over parameters.
  bool neverVanishes(const Sum& sum) const {
    if (sum.size() != 1 || sum[0].lastDummy() > 0) return false;
    if (nonzero_ && std::ranges::any_of(sum[0].factors, [](const Factor& f) { return f.power > 0; }))
      return false;
    const std::vector<Monomial> monomials = alphabet_.monomials(sum[0].coefficient);
    return monomials.size() == 1 && std::ranges::all_of(monomials[0].powers, [&](const auto& power) {
             const Alphabet::Symbol& symbol = alphabet_.symbolAt(power.first);
             return power.second < 0 || !nonzero_ || nonzero_->contains(power.first) || symbol.phase ||
                    !GiNaC::is_a<GiNaC::symbol>(symbol.value) || symbol.spelling.isSymbol(Tag::Pi);
           });
  }

  Row conjugated(const Row& row) const {
    Row result;
    for (const auto& [unknown, coefficient] : row.coefficients)
      result.coefficients[partnerOf(unknown)] = conjugate(alphabet_, coefficient);
    for (const auto& [source, weight] : row.weights)
      result.weights[{source.first, !source.second}] = conjugate(alphabet_, weight);
    return result;
  }

  Factor partnerOf(Factor unknown) const {
    unknown.conjugate = !unknown.conjugate && !isReal(unknown);
    return unknown;
  }

  void addTo(Row& row, const Sum& factor, const Row& other) const {
    const auto add = [&](auto& to, const auto& from) {
      for (const auto& [key, value] : from) to[key] = context_.simplify(to[key] + factor * value);
      std::erase_if(to, [](const auto& entry) { return entry.second.empty(); });
    };
    add(row.coefficients, other.coefficients);
    add(row.weights, other.weights);
  }

  bool eliminateOne() {
    std::optional<std::pair<const Row*, Factor>> best;
    for (const Row& row : rows_) {
      if (best && row.coefficients.size() >= best->first->coefficients.size()) continue;
      for (const auto& [unknown, coefficient] : row.coefficients) {
        const bool withConjugate =
            partnerOf(unknown) != unknown && row.coefficients.contains(partnerOf(unknown));
        if (withConjugate || !neverVanishes(coefficient)) continue;
        // A complex unknown goes before a real one, since it can stand in for that.
        if (!best || best->first != &row || !isReal(unknown)) best = {&row, unknown};
        if (!isReal(unknown)) break;
      }
    }
    if (!best) return false;
    Term inverse = best->first->coefficients.at(best->second)[0];
    inverse.coefficient = 1 / inverse.coefficient;
    for (Factor& factor : inverse.factors) factor.power = static_cast<std::int16_t>(-factor.power);
    Row pivot;
    addTo(pivot, {inverse}, *best->first);
    if (best->second.conjugate) pivot = conjugated(pivot);
    const Factor unknown = unconjugated(best->second);
    // A real unknown takes the real part of its equation, and leaves the imaginary one to the others.
    if (isReal(unknown) && pivot.coefficients.size() > 1) {
      const Row whole = std::exchange(pivot, {});
      for (const Row& half : {whole, conjugated(whole)}) addTo(pivot, asSum(GiNaC::numeric(1, 2)), half);
    }

    for (const auto& [key, with] :
         {std::pair(unknown, pivot), std::pair(partnerOf(unknown), conjugated(pivot))}) {
      for (Row& row : rows_) {
        const auto found = row.coefficients.find(key);
        if (found != row.coefficients.end()) addTo(row, GiNaC::ex(-1) * found->second, with);
      }
    }
    std::erase_if(rows_, [](const Row& row) { return row.coefficients.empty(); });
    pivot.coefficients.erase(unknown);
    formulas_[unknown] = [this, pivot, real = isReal(unknown)] {
      Sum others = restOf(pivot);
      for (const auto& [other, coefficient] : pivot.coefficients) others += coefficient * asSum(other);
      return written(GiNaC::ex(-1) * others, real);
    };
    open_.erase(unknown);
    return true;
  }

  Sum restOf(const Row& row) {
    Sum sum;
    for (const auto& [source, weight] : row.weights) {
      const auto [known, isNew] = rests_.try_emplace(source.first);
      if (isNew) known->second = context_.simplify(equations_[source.first].rest());
      sum += weight * (source.second ? conjugate(alphabet_, known->second) : known->second);
    }
    return sum;
  }

  /// The terms with Divergence, plus the pole of those with constants.
  Expr written(const Sum& sum, bool real) {
    const auto hasConstant = [this](const Term& term) {
      return std::ranges::any_of(term.factors,
                                 [this](const Factor& f) { return alphabet_.heads[f.head].constant; });
    };
    const auto write = [&](const Sum& part) {
      if (!real) return context_.write(part);
      const Sum realPart = context_.simplify(GiNaC::numeric(1, 2) * (part + conjugate(alphabet_, part)));
      return realPart.size() <= part.size() ? context_.write(realPart)
                                            : Expr::call(Tag::Re, {context_.write(part)});
    };
    const Sum simple = context_.simplify(sum);
    const Expr constants = write(select(simple, hasConstant));
    return write(select(simple, std::not_fn(hasConstant))) +
           (constants.isZero() ? constants : polePart(constants));
  }

  /// Whether two rows differ by a number only, as those of the components of one term do.
  bool areParallel(const Row& a, const Row& b) const {
    if (!std::ranges::equal(a.coefficients, b.coefficients,
                            [](const auto& x, const auto& y) { return x.first == y.first; }))
      return false;
    const auto lead = [this](const Row& row) {
      const Monomial first = alphabet_.monomials(row.coefficients.begin()->second[0].coefficient)[0];
      return GiNaC::ex(first.number);
    };
    return std::ranges::all_of(a.coefficients, [&](const auto& entry) {
      return context_.simplify(lead(b) * entry.second - lead(a) * b.coefficients.at(entry.first)).empty();
    });
  }

  /// The distinct rows with `first`, and with the unknowns that those hold too.
  std::pair<std::vector<Factor>, std::vector<Row>> coupledTo(const Factor& first) const {
    std::vector<Factor> unknowns{first};
    std::vector<Row> rows;
    for (std::size_t next = 0; next < unknowns.size(); ++next) {
      for (const Row& given : rows_) {
        for (const Row& row : {given, conjugated(given)}) {
          if (!row.coefficients.contains(unknowns[next]) ||
              std::ranges::any_of(rows, [&](const Row& r) { return areParallel(r, row); }))
            continue;
          rows.push_back(row);
          for (const auto& entry : row.coefficients) {
            if (!holds(unknowns, entry.first)) unknowns.push_back(entry.first);
          }
        }
      }
    }
    return {unknowns, rows};
  }

  void solveCoupled(const Factor& first) {
    std::vector<Factor> unknowns;
    std::vector<Row> rows;
    std::tie(unknowns, rows) = coupledTo(first);
    if (rows.size() < unknowns.size() || unknowns.size() > kMaxCoupledPoles) return;
    if (rows.size() > unknowns.size()) {
      std::vector<Row> normal(unknowns.size());
      for (std::size_t i = 0; i < unknowns.size(); ++i) {
        for (const Row& row : rows) {
          const auto found = row.coefficients.find(unknowns[i]);
          if (found != row.coefficients.end()) addTo(normal[i], conjugate(alphabet_, found->second), row);
        }
      }
      rows = std::move(normal);
    }
    SumMatrix matrix;
    for (Row& row : rows) {
      matrix.emplace_back();
      for (const Factor& unknown : unknowns) matrix.back().push_back(row.coefficients[unknown]);
    }
    const Inverse inverse = invert(matrix, context_.simplifier);
    if (inverse.determinant.empty()) return;
    for (std::size_t i = 0; i < unknowns.size(); ++i) {
      if (open_.erase(unconjugated(unknowns[i])) == 0) continue;
      formulas_[unconjugated(unknowns[i])] = [this, rows, weights = inverse.adjugate[i],
                                              determinant = inverse.determinant, unknown = unknowns[i]] {
        Sum sum;
        for (std::size_t j = 0; j < rows.size(); ++j) {
          if (!weights[j].empty()) sum += GiNaC::ex(-1) * weights[j] * restOf(rows[j]);
        }
        Expr value = written(sum, false) / context_.write(determinant);
        if (value.isZero()) return value;
        if (isReal(unknown)) return Expr::call(Tag::Re, {value});
        return unknown.conjugate ? Expr::call(Tag::Conjugate, {value}) : value;
      };
    }
  }

  Context& context_;
  const Alphabet& alphabet_;
  std::vector<PoleEquation> equations_;
  const Unknowns& unknowns_;
  const std::optional<std::set<int>>& nonzero_;
  std::unordered_map<Expr, Factor> auxiliaries_;
  std::vector<Row> rows_;
  std::map<std::size_t, Sum> rests_;
  std::set<Factor> open_;
  std::map<Factor, std::function<Expr()>> formulas_;  ///< Written out only if they are needed.
};

}  // namespace

std::map<Factor, std::optional<Expr>> solvePoles(Context& context, std::vector<PoleEquation> equations,
                                                 const Unknowns& unknowns,
                                                 const std::optional<std::set<int>>& nonzero) {
  const auto tied = tieTransposes(context, equations);
  std::vector<PoleEquation> remainders;
  for (PoleEquation& equation : equations) {
    PoleEquation remainder{{}, {}, equation.cost};
    Sum others;
    for (const auto& [unknown, coefficient] : std::exchange(equation.coefficients, {})) {
      const bool isRemainder = unknowns.at(unknown.head).role == Unknown::Role::Remainder;
      (isRemainder ? remainder : equation).coefficients[unknown] = coefficient;
      if (!isRemainder) others += coefficient * asSum(unknown);
    }
    remainder.rest = [rest = equation.rest, others] { return rest() + others; };
    if (!remainder.coefficients.empty()) remainders.push_back(std::move(remainder));
  }
  std::erase_if(equations, [](const PoleEquation& equation) { return equation.coefficients.empty(); });
  PoleSolver first(context, std::move(equations), unknowns, nonzero);
  std::map<Factor, std::optional<Expr>> solution = first.run();
  for (const auto& [unknown, formula] : PoleSolver(context, std::move(remainders), unknowns, nonzero).run())
    solution[unknown] = formula ? first.withoutAuxiliaries(*formula) : std::nullopt;
  solution.insert(tied.begin(), tied.end());
  return solution;
}

}  // namespace feynct
