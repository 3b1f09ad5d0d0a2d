#include "algebra/coefficients.hpp"

#include <algorithm>
#include <span>
#include <unordered_map>

namespace feynct {
namespace {

using Operands = std::span<const GiNaC::ex>;

class Results {
 public:
  template <class Compute>
  GiNaC::ex of(Operands operands, const Compute& compute) {
    constexpr std::size_t kMostResults = 50000;
    if (const auto found = results_.find(operands); found != results_.end()) return found->second;
    if (results_.size() == kMostResults) results_.clear();
    return results_.emplace(GiNaC::exvector(operands.begin(), operands.end()), compute()).first->second;
  }

 private:
  struct Comparer {
    using is_transparent = void;
    std::size_t operator()(Operands operands) const {
      std::size_t hash = 0;
      for (const GiNaC::ex& operand : operands) hash = hash * 1000003 + operand.gethash();
      return hash;
    }
    bool operator()(Operands a, Operands b) const { return std::ranges::equal(a, b, GiNaC::ex_is_equal()); }
  };
  std::unordered_map<GiNaC::exvector, GiNaC::ex, Comparer, Comparer> results_;
};

Results knownProducts, knownSums;

}  // namespace

GiNaC::ex markedExpanded(GiNaC::ex e) {
  GiNaC::ex_to<GiNaC::basic>(e).setflag(GiNaC::status_flags::expanded);
  return e;
}

GiNaC::ex expandedProduct(const GiNaC::ex& a, const GiNaC::ex& b) {
  return knownProducts.of(std::array{a, b}, [&] {
    const GiNaC::ex first = a.expand(), second = b.expand();
    const bool isSum = isOfClass<GiNaC::add>(first) || isOfClass<GiNaC::add>(second);
    if (!isSum || isOfClass<GiNaC::numeric>(first) || isOfClass<GiNaC::numeric>(second))
      return markedExpanded(first * second);
    return markedExpanded((first * second).expand());
  });
}

GiNaC::ex expandedSum(const GiNaC::exvector& terms) {
  if (terms.size() == 1) return terms[0].expand();
  return knownSums.of(terms, [&] {
    GiNaC::exvector parts;
    for (const GiNaC::ex& term : terms) parts.push_back(term.expand());
    return markedExpanded(GiNaC::dynallocate<GiNaC::add>(parts));
  });
}

void forgetCoefficients() { knownProducts = knownSums = {}; }

}  // namespace feynct
