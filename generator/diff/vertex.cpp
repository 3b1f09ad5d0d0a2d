#include "diff/vertex.hpp"

#include <algorithm>
#include <numeric>

#include "ir/resolve.hpp"
#include "numeric/coupling_table.hpp"

namespace feynct::diff {
namespace {

VertexKey legKeys(const FeynmanRules& rules, const Coupling& coupling) {
  VertexKey keys;
  for (const Leg& leg : coupling.legs) {
    const ParticleClass& particle = rules.classes[leg.particleClass];
    keys.emplace_back(particle.kind, particle.number, !leg.anti);
  }
  return keys;
}

Flavours packed(const std::vector<std::vector<int>>& flavours, const LegOrder& order) {
  Flavours text;
  for (const int leg : order) {
    for (const int index : flavours[leg]) text += static_cast<char>(index);
    text += '\0';
  }
  return text;
}

}  // namespace

VertexKey vertexKey(const FeynmanRules& rules, const Coupling& coupling) {
  VertexKey key = legKeys(rules, coupling);
  std::sort(key.begin(), key.end());
  return key;
}

std::vector<LegOrder> standardOrders(const FeynmanRules& rules, const Coupling& coupling) {
  const VertexKey keys = legKeys(rules, coupling);
  LegOrder order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::vector<LegOrder> orders;
  do {
    if (std::ranges::is_sorted(order, {}, [&](int leg) { return keys[leg]; })) orders.push_back(order);
  } while (std::next_permutation(order.begin(), order.end()));
  return orders;
}

std::optional<Coupling> Entry::member(const FeynmanRules& rules, const Flavours& flavours) const {
  std::vector<std::vector<Expr>> values(order.size());
  std::size_t next = 0;
  for (const int position : order) {
    for (const std::string& type : rules.classes[coupling->legs[position].particleClass].indices) {
      const bool colour = isColourIndex(type);
      if (!colour &&
          (next >= flavours.size() || flavours[next] == 0 || flavours[next] > indexRange(rules, type)))
        return std::nullopt;
      values[position].push_back(colour ? Expr::symbol(Tag::None) : Expr::integer(flavours[next++]));
    }
    if (next >= flavours.size() || flavours[next++] != 0) return std::nullopt;
  }
  return withIndices(*coupling, values);
}

std::set<Flavours> coveredFlavours(const FeynmanRules& rules, const Entry& entry) {
  Evaluator unused(rules, {});
  std::set<Flavours> covered;
  const CouplingTable table = tabulate(unused, {entry.coupling->legs, {}, entry.coupling->where}, 0);
  for (const auto& flavours : table.flavours) covered.insert(packed(flavours, entry.order));
  return covered;
}

VertexEvaluator::VertexEvaluator(Evaluator evaluator, std::uint64_t seed) : evaluator_(std::move(evaluator)) {
  int count = 0;
  for (auto& vector : colourVectors_) {
    for (Complex& component : vector) component = seededNumber(seed, "colour " + std::to_string(++count));
  }
}

runtime::Rows VertexEvaluator::standardRows(const Entry& entry, const runtime::Rows& rows) const {
  const std::vector<FieldKind> kinds = kindsOf(rules(), entry.coupling->legs);
  // With p2 = -p1, only the difference of the two rows counts.
  if (kinds == std::vector{runtime::Kind::Scalar, runtime::Kind::Vector}) return {rows[0] - rows[1]};
  return runtime::permuteRows(kinds, entry.order, rows);
}

VertexValues VertexEvaluator::values(const std::vector<Entry>& entries, int order) {
  VertexValues values;
  for (const Entry& entry : entries) {
    const CouplingTable table = tabulate(evaluator_, *entry.coupling, order);
    std::vector<runtime::Rows> sums(table.flavours.size());
    for (const CouplingTable::Term& term : table.terms) {
      Complex colour = 0;
      for (const runtime::ColourTensor::Entry& component : term.tensor->entries) {
        Complex product = component.value;
        for (std::size_t i = 0; i < entry.order.size(); ++i) {
          const Leg& leg = entry.coupling->legs[entry.order[i]];
          const bool coloured =
              std::ranges::any_of(rules().classes[leg.particleClass].indices, isColourIndex);
          if (coloured) product *= colourVectors_[i].at(component.colours[entry.order[i]]);
        }
        colour += product;
      }
      for (std::size_t k = 0; k < sums.size(); ++k) {
        for (std::size_t row = 0; row < 4; ++row) {
          if (term.rows[k][row] != 0.0) sums[k][row] += colour * term.rows[k][row];
        }
      }
    }
    for (std::size_t k = 0; k < sums.size(); ++k) {
      if (sums[k] == runtime::Rows{}) continue;
      runtime::Rows& total = values[packed(table.flavours[k], entry.order)];
      std::ranges::transform(total, standardRows(entry, sums[k]), total.begin(), std::plus());
    }
  }
  return values;
}

std::array<double, 4> VertexEvaluator::sizes(const std::vector<Entry>& entries, int order,
                                             const Flavours& flavours) {
  std::array<double, 4> sizes{};
  for (const Entry& entry : entries) {
    const std::optional<Coupling> member = entry.member(rules(), flavours);
    if (!member || order >= static_cast<int>(member->rows[0].size())) continue;
    std::map<std::string, Expr> colours;
    for (const Leg& leg : member->legs) {
      for (const Expr& index : leg.indices) colours.emplace(index.name(), Expr::integer(1));
    }
    for (std::size_t row = 0; row < member->rows.size(); ++row) {
      runtime::Rows single{};
      single[row] =
          evaluator_.termSize(resolved(rules(), withSumsWrittenOut(member->rows[row][order]), colours));
      single = standardRows(entry, single);
      for (std::size_t k = 0; k < sizes.size(); ++k) sizes[k] += std::abs(single[k]);
    }
  }
  return sizes;
}

}  // namespace feynct::diff
