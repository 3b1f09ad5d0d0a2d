#include "numeric/index_table.hpp"

#include <array>

#include "numeric/arithmetic.hpp"

namespace feynct {
namespace {

constexpr int kMaxAxes = 32;
constexpr std::size_t kMaxTableSize = 4'000'000;

bool hasAxis(std::uint32_t axes, int axis) { return ((axes >> axis) & 1U) != 0; }

}  // namespace

int IndexSpace::push(int range) {
  if (axisCount() == kMaxAxes) throw InputError("more than " + std::to_string(kMaxAxes) + " indices at once");
  if (range < 1) throw InputError("an index has no values");
  ranges_.push_back(range);
  return axisCount() - 1;
}

std::size_t IndexSpace::size(std::uint32_t axes) const {
  std::size_t count = 1;
  for (int axis = 0; axis < axisCount(); ++axis) {
    if (hasAxis(axes, axis)) count *= ranges_[axis];
    if (count > kMaxTableSize) {
      throw InputError("more than " + std::to_string(kMaxTableSize) + " combinations of indices");
    }
  }
  return count;
}

std::vector<int> IndexSpace::coordinates(std::uint32_t axes, std::size_t position) const {
  std::vector<int> values(ranges_.size(), 1);
  for (int axis = axisCount() - 1; axis >= 0; --axis) {
    if (!hasAxis(axes, axis)) continue;
    values[axis] += static_cast<int>(position % ranges_[axis]);
    position /= ranges_[axis];
  }
  return values;
}

template <class Visit>
void IndexSpace::match(std::uint32_t axes, std::uint32_t subset, Visit visit) const {
  const std::size_t count = size(axes);
  if (subset == axes || subset == 0) {
    for (std::size_t i = 0; i < count; ++i) visit(i, subset == 0 ? 0 : i);
    return;
  }
  struct Wheel {
    int range, stride, turn;
  };
  std::array<Wheel, kMaxAxes + 1> wheels;
  int used = 0;
  int stride = 1;
  for (int axis = axisCount() - 1; axis >= 0; --axis) {
    if (!hasAxis(axes, axis)) continue;
    wheels[used++] = {ranges_[axis], hasAxis(subset, axis) ? stride : 0, 0};
    if (hasAxis(subset, axis)) stride *= ranges_[axis];
  }
  wheels[used] = {2, 0, 0};  // Takes the last carry.
  std::ptrdiff_t j = 0;
  for (std::size_t i = 0; i < count; ++i) {
    visit(i, j);
    Wheel* wheel = wheels.data();
    for (; ++wheel->turn == wheel->range; ++wheel) {
      j -= (wheel->range - 1) * wheel->stride;
      wheel->turn = 0;
    }
    j += wheel->stride;
  }
}

IndexTable IndexSpace::spread(IndexTable table, std::uint32_t axes) const {
  if (table.values.empty()) return {axes, std::vector<Complex>(size(axes))};
  if (table.axes == axes) return table;
  IndexTable result{axes, std::vector<Complex>(size(axes))};
  match(axes, table.axes, [&](std::size_t i, std::size_t j) { result.values[i] = table.values[j]; });
  return result;
}

IndexTable IndexSpace::add(IndexTable a, const IndexTable& b) const {
  if (b.values.empty()) return a;
  if (a.values.empty()) return b;
  const std::uint32_t axes = a.axes | b.axes;
  a = spread(std::move(a), axes);
  match(axes, b.axes, [&](std::size_t i, std::size_t j) { a.values[i] += b.values[j]; });
  return a;
}

IndexTable IndexSpace::multiply(IndexTable a, const IndexTable& b) const {
  if (a.values.empty() || b.values.empty()) return {};
  const std::uint32_t axes = a.axes | b.axes;
  a = spread(std::move(a), axes);
  match(axes, b.axes, [&](std::size_t i, std::size_t j) { a.values[i] = product(a.values[i], b.values[j]); });
  return a;
}

IndexTable IndexSpace::sumOverLastAxis(IndexTable table) const {
  const int last = axisCount() - 1;
  if (!hasAxis(table.axes, last)) return multiply(std::move(table), {0, {Complex(ranges_[last])}});
  IndexTable sum{table.axes & ~(1U << last), std::vector<Complex>(table.values.size() / ranges_[last])};
  for (std::size_t i = 0; i < table.values.size(); ++i) sum.values[i / ranges_[last]] += table.values[i];
  return sum;
}

}  // namespace feynct
