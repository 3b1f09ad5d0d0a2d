// A Gelfand-Tsetlin state is a triangle of integers m_ik, i ≤ k ≤ N, whose rows interlace. With
// l_ik = m_ik - i, the ladder operator E_(k,k+1) raises m_jk by one with the factor
//   √[-Π_i (l_(i,k+1) - l_jk) Π_i (l_(i,k-1) - l_jk - 1) / Π_(i≠j) (l_ik - l_jk)(l_ik - l_jk - 1)],
// and E_kk is the sum of row k minus that of row k - 1. A copy of a representation within a larger space
// follows from its highest weight, which all raising operators annihilate.
#include "algebra/group/generators.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "syntax/ranges.hpp"

namespace feynct {
namespace {

constexpr std::complex<double> kImaginaryUnit(0, 1);

/// Row 0 is the longest.
using Triangle = std::vector<std::vector<int>>;

void addTriangles(Triangle& triangle, std::vector<Triangle>& found) {
  const std::size_t rows = triangle.size(), next = triangle.back().size();
  if (rows == triangle[0].size() && next == 1) return found.push_back(triangle);
  if (rows + next > triangle[0].size()) {
    triangle.emplace_back();
    addTriangles(triangle, found);
    return triangle.pop_back();
  }
  for (int m = triangle[rows - 2][next]; m >= triangle[rows - 2][next + 1]; --m) {
    triangle.back().push_back(m);
    addTriangles(triangle, found);
    triangle.back().pop_back();
  }
}

double ladderFactor(const Triangle& triangle, std::size_t row, std::size_t j) {
  const auto gap = [&](std::size_t other, std::size_t i) {
    return triangle[other][i] - triangle[row][j] + static_cast<double>(j) - static_cast<double>(i);
  };
  double square = -1;
  for (std::size_t i = 0; i < triangle[row - 1].size(); ++i) square *= gap(row - 1, i);
  for (std::size_t i = 0; i + 1 < triangle[row].size(); ++i) square *= gap(row + 1, i) - 1;
  for (std::size_t i = 0; i < triangle[row].size(); ++i)
    square /= i == j ? 1 : gap(row, i) * (gap(row, i) - 1);
  return std::sqrt(square);
}

Tensor matrixProduct(const Tensor& a, const Tensor& b) {
  return contracted({{&a, {0, 1}}, {&b, {1, 2}}}, {0, 2});
}

Tensor adjointOf(const Tensor& matrix) { return conjugated(contracted({{&matrix, {0, 1}}}, {1, 0})); }

/// The A of the real generator that joins the components i < j of the fundamental representation.
int generatorJoining(int i, int j) { return j * j - 1 + 2 * i; }

Tensor gelfandTsetlinGenerators(const Irrep& irrep) {
  const int n = irrep.n();
  Triangle top{std::vector<int>(n)};
  for (int i = n - 2; i >= 0; --i) top[0][i] = top[0][i + 1] + irrep.labels()[i];
  std::vector<Triangle> states;
  addTriangles(top, states);

  Tensor generators;
  std::vector<Tensor> raising;  // E_ij for each i < j.
  for (int j = 1; j < n; ++j) {
    Tensor step, diagonal;
    for (int s = 0; s < std::ssize(states); ++s) {
      for (int k = 0; k < j; ++k) {
        Triangle raised = states[s];
        ++raised[n - j][k];
        if (const auto found = std::ranges::find(states, raised); found != states.end())
          step[{static_cast<int>(found - states.begin()), s}] = ladderFactor(states[s], n - j, k);
      }
      const auto rowSum = [&](int length) {
        return std::reduce(states[s][n - length].begin(), states[s][n - length].end());
      };
      if (const int weight = (j + 1) * rowSum(j) - j * rowSum(j + 1); weight != 0)
        diagonal[{s, s}] = weight / std::sqrt(2.0 * j * (j + 1));
    }
    for (Tensor& ladder : raising) {
      const Tensor reversed = matrixProduct(step, ladder);
      addTo(ladder = matrixProduct(ladder, step), -1, reversed);
    }
    raising.push_back(step);
    for (int i = 0; i < j; ++i) {
      for (const int imaginary : {0, 1}) {
        Tensor part = scaled(imaginary == 0 ? 0.5 : -0.5 * kImaginaryUnit, raising[i]);
        addTo(part, 1, adjointOf(part));
        addSlice(generators, generatorJoining(i, j) + imaginary, part);
      }
    }
    addSlice(generators, generatorJoining(j, j), diagonal);
  }
  return generators;
}

/// E_(k,k+1), for k from 0.
Tensor raisingOperator(const Tensor& generators, int k) {
  Tensor ladder = slice(generators, generatorJoining(k, k + 1));
  addTo(ladder, kImaginaryUnit, slice(generators, generatorJoining(k, k + 1) + 1));
  return ladder;
}

/// Those on the components a_i b_j, which have the index i × dimension + j.
Tensor productGenerators(const Tensor& a, int dimensionA, const Tensor& b, int dimensionB) {
  Tensor generators;
  for (const auto& [at, value] : a) {
    for (int j = 0; j < dimensionB; ++j)
      generators[{at[0], at[1] * dimensionB + j, at[2] * dimensionB + j}] += value;
  }
  for (const auto& [at, value] : b) {
    for (int i = 0; i < dimensionA; ++i)
      generators[{at[0], i * dimensionB + at[1], i * dimensionB + at[2]}] += value;
  }
  return generators;
}

std::vector<Tensor> highestWeights(const Irrep& irrep, const Tensor& generators, int dimension) {
  std::vector<Tensor> rows;
  const auto demandZero = [&](const Tensor& matrix) {
    for (int i = 0; i < dimension; ++i) rows.push_back(slice(matrix, i));
  };
  for (int j = 1, weight = 0; j < irrep.n(); ++j) {
    weight += j * irrep.labels()[j - 1];
    Tensor shifted = slice(generators, generatorJoining(j, j));
    addTo(shifted, -weight / std::sqrt(2.0 * j * (j + 1)), identityMatrix(dimension));
    demandZero(shifted);
  }
  for (int k = 0; k + 1 < irrep.n(); ++k) demandZero(raisingOperator(generators, k));
  return nullSpace(rows, dimension);
}

/// [state, component]: each Gelfand-Tsetlin state of the copy with this highest weight.
Tensor statesBelow(const Irrep& irrep, const Tensor& highest, const Tensor& generators) {
  const Tensor own = gelfandTsetlinGenerators(irrep);
  std::vector<std::pair<Tensor, Tensor>> lowering, found{{{{{0}, 1}}, highest}};
  for (int k = 0; k + 1 < irrep.n(); ++k)
    lowering.emplace_back(adjointOf(raisingOperator(own, k)), adjointOf(raisingOperator(generators, k)));
  const auto applied = [](const Tensor& matrix, const Tensor& vector) {
    return contracted({{&vector, {1}}, {&matrix, {0, 1}}}, {0});
  };
  Span span;
  span.add(found[0].first);
  for (std::size_t next = 0; next < found.size(); ++next) {
    for (const auto& [inOwn, inSpace] : lowering) {
      const Tensor state = applied(inOwn, found[next].first);
      if (!span.add(state)) continue;
      const double scale = 1 / std::sqrt(overlap(state, state).real());
      found.emplace_back(scaled(scale, state), scaled(scale, applied(inSpace, found[next].second)));
    }
  }
  span = {};
  for (const auto& pair : found) span.add(pair.first);
  Tensor states;
  for (int s = 0; s < irrep.dimension(); ++s) {
    Tensor image;
    for (std::size_t k = 0; const std::complex<double> factor : span.coordinates({{{s}, 1}}))
      addTo(image, factor, found[k++].second);
    addSlice(states, s, image);
  }
  return states;
}

Tensor normalized(const Tensor& vector) {
  return scaled(1 / std::sqrt(overlap(vector, vector).real()), vector);
}

/// [x, state]: real components. The invariant of two multiplets pairs each state with its conjugate.
Tensor realComponents(const Irrep& irrep, const Tensor& generators) {
  const int dimension = irrep.dimension();
  const Tensor square = productGenerators(generators, dimension, generators, dimension);
  const Tensor pairs = highestWeights(Irrep::singlet(irrep.n()), square, dimension * dimension).at(0);
  std::vector<int> neutral;
  for (int i = 0; i < dimension; ++i) {
    if (pairs.contains({i * dimension + i})) neutral.push_back(i);
  }
  const auto unit = neutral.empty() ? pairs.begin()->second : pairs.at({neutral[0] * (dimension + 1)});
  Tensor components;
  int x = 0;
  for (const auto& [at, value] : pairs) {
    const int i = at[0] / dimension, j = at[0] % dimension;
    if (i >= j) continue;
    addSlice(components, x++, scaled(std::sqrt(0.5), {{{i}, 1}, {{j}, value / unit}}));
    addSlice(components, x++, scaled(std::sqrt(0.5) * kImaginaryUnit, {{{i}, 1}, {{j}, -value / unit}}));
  }
  for (const int i : neutral)
    components[{x++, i}] = (pairs.at({i * (dimension + 1)}) / unit).real() > 0 ? 1 : kImaginaryUnit;
  return components;
}

Tensor computeGenerators(const Irrep& irrep) {
  if (irrep.isBarred()) return scaled(-1, conjugated(generatorsOf(irrep.conjugate())));
  if (irrep == Irrep::adjoint(irrep.n())) {
    // f_ABC = 4 Im Tr T^A T^B T^C
    const Tensor* t = &generatorsOf(Irrep::fundamental(irrep.n()));
    Tensor traces = contracted({{t, {0, 3, 4}}, {t, {1, 4, 5}}, {t, {2, 5, 3}}}, {0, 1, 2});
    addTo(traces, -1, conjugated(traces));
    return scaled(-2, traces);
  }
  Tensor generators = gelfandTsetlinGenerators(irrep);
  if (!irrep.isReal()) return generators;
  const Tensor change = realComponents(irrep, generators), back = conjugated(change);
  return contracted({{&generators, {0, 3, 4}}, {&change, {1, 3}}, {&back, {2, 4}}}, {0, 1, 2});
}

/// Makes a real multiplet of a and its conjugate hermitian, and otherwise the first coefficient positive.
Tensor withStandardPhase(const Tensor& coefficients, bool hermitian) {
  std::complex<double> phase = coefficients.begin()->second;
  if (hermitian) {
    const auto square =
        overlap(conjugated(contracted({{&coefficients, {0, 1, 2}}}, {0, 2, 1})), coefficients);
    const auto root = square.real() < 0 ? kImaginaryUnit * std::sqrt(-square) : std::sqrt(square);
    const auto first = phase / root;
    if (std::abs(root) > 1e-3) phase = first.real() + first.imag() > 0 ? root : -root;
  }
  return scaled(std::abs(phase) / phase, coefficients);
}

std::vector<Tensor> computeClebschGordan(const Irrep& a, const Irrep& b, const Irrep& result) {
  const int columns = b.dimension();
  const Tensor generators = productGenerators(generatorsOf(a), a.dimension(), generatorsOf(b), columns);
  const std::vector<Tensor> highest = highestWeights(result, generators, a.dimension() * columns);
  if (highest.empty()) return {};
  Span copies;
  for (const double symmetry : {1.0, -1.0}) {
    for (Tensor vector : highest) {
      Tensor exchanged;
      for (const auto& [at, value] : vector) exchanged[{at[0] % columns * columns + at[0] / columns}] = value;
      if (a == b) addTo(vector, symmetry, exchanged);
      copies.add(vector);
    }
  }
  const Tensor& own = generatorsOf(result);
  const Tensor inOwnBasis =
      statesBelow(result, normalized(highestWeights(result, own, result.dimension()).at(0)), own);
  return mapped(copies.orthonormal(), [&](const Tensor& top) {
    const Tensor states = conjugated(statesBelow(result, top, generators));
    Tensor coefficients;
    for (const auto& [at, value] : contracted({{&inOwnBasis, {0, 1}}, {&states, {0, 2}}}, {1, 2}))
      coefficients[{at[0], at[1] / columns, at[1] % columns}] = value;
    return withStandardPhase(coefficients, result.isReal() && !a.isReal() && b == a.conjugate());
  });
}

}  // namespace

const Tensor& generatorsOf(const Irrep& irrep) {
  thread_local std::map<Irrep, Tensor> known;
  const auto found = known.find(irrep);
  return found != known.end() ? found->second : known[irrep] = computeGenerators(irrep);
}

std::vector<int> diagonalGenerators(int n) {
  std::vector<int> generators;
  for (int j = 1; j < n; ++j) generators.push_back(generatorJoining(j, j));
  return generators;
}

int anomalyOf(const Irrep& irrep) {
  if (irrep.conjugate().isEquivalentTo(irrep)) return 0;
  const auto cubicTrace = [](const Irrep& of) {
    const Tensor last = slice(generatorsOf(of), diagonalGenerators(of.n()).back());
    return overlap(last, matrixProduct(last, last)).real();
  };
  return static_cast<int>(std::lround(cubicTrace(irrep) / cubicTrace(Irrep::fundamental(irrep.n()))));
}

Tensor weightStates(const Irrep& irrep) {
  if (!irrep.isReal()) return identityMatrix(irrep.dimension());
  std::map<int, int> partners;
  for (const int generator : diagonalGenerators(irrep.n())) {
    for (const auto& entry : slice(generatorsOf(irrep), generator)) partners[entry.first[0]] = entry.first[1];
  }
  Tensor states;
  int next = 0;
  for (const auto& [i, j] : partners) {
    if (j < i) continue;
    for (const double sign : {-1.0, 1.0})
      addSlice(states, next++, scaled(std::sqrt(0.5), {{{i}, 1}, {{j}, sign * kImaginaryUnit}}));
  }
  for (int i = 0; i < irrep.dimension(); ++i) {
    if (!partners.contains(i)) states[{next++, i}] = 1;
  }
  return states;
}

const std::vector<Tensor>& clebschGordan(const Irrep& a, const Irrep& b, const Irrep& result) {
  thread_local std::map<std::vector<Irrep>, std::vector<Tensor>> known;
  const auto found = known.find({a, b, result});
  return found != known.end() ? found->second : known[{a, b, result}] = computeClebschGordan(a, b, result);
}

}  // namespace feynct
