#pragma once

#include <fmt/format.h>

#include <random>

#include "derive/derive.hpp"
#include "derive/evaluate.hpp"
#include "derive/lagrangian/invariant_terms.hpp"
#include "derive/vertices/term_sampler.hpp"
#include "support/support.hpp"
#include "syntax/words.hpp"

namespace feynct::test {

/// Groups, representations and vevs by chance, with every term that they allow, and nothing else: no mixing,
/// no particle and no scheme.
class RandomGaugeTheory {
 public:
  explicit RandomGaugeTheory(int seed) : random_(seed) {
    const std::vector<std::vector<int>> products{{1},    {1, 1},    {2},     {1, 2},  {1, 2}, {1, 3},
                                                 {2, 2}, {1, 1, 2}, {1, -3}, {2, -3}, {3},    {4}};
    groups_ = products[draw(products.size())];
    head_ = "format: 1\nname: drawn\ncharge: 0\ngauge:\n";
    for (std::size_t k = 0; k < groups_.size(); ++k) {
      const int n = groups_[k];
      const std::string more = n == 3 ? ", colour: false"
                               : n == 1 && k == 1 && draw(2) == 0
                                   ? ", kinetic-mixing: {G0: " + parameter(0) + "}"
                                   : "";
      head_ += fmt::format("  G{0}: {{group: {1}, coupling: {2}, boson: V{0}{3}}}\n", k,
                           n == 1 ? "U(1)" : fmt::format("SU({})", std::abs(n)), parameter(0), more);
    }
    head_ += "fields:\n";
    addScalar("Ha", true);
    const int second = draw(3);
    if (second > 0) addScalar("Hb", second == 1 && states_ <= 4);
    addFermions("Psi");
    if (draw(2) == 0) addFermions("Chi");
    addTerms();
  }

  /// With those parameters solved that the tadpoles ask for.
  std::string text() {
    for (;;) {
      std::string text = head_ + "potential:\n" + terms_ + "parameters:\n";
      for (const auto& [name, keys] : parameters_) text += fmt::format("  {}: {{{}}}\n", name, keys);
      const TempFolder folder;
      try {
        deriveModel(folder.write("m.yaml", text + "renormalization: none\n"));
        return text;
      } catch (const InputError& error) {
        const std::vector<std::string> words = wordsIn(error.message(), "");
        const auto open = std::ranges::find_if(parameters_, [&](const auto& one) {
          return one.first[0] == 'c' && holds(words, one.first) && one.second != "solved: true";
        });
        if (!holds(words, "extremum") || open == parameters_.end())
          throw std::runtime_error(error.what() + ("\n" + text));
        open->second = "solved: true";
      }
    }
  }

 private:
  struct Drawn {
    Expr name;
    int weight = 2;  ///< Twice its dimension.
  };

  int draw(std::size_t count) { return static_cast<int>(random_() % count); }

  std::string parameter(int dimension, const char* stem = "g", const char* scan = "") {
    const char* unit = dimension == 0 ? "" : dimension == 1 ? "unit: GeV" : "unit: GeV^2";
    return parameters_.emplace_back(fmt::format("{}{}x", stem, parameters_.size()), std::string(unit) + scan)
        .first;
  }

  /// The representation under each group, and whether all are real. A negative rank is colour.
  std::pair<std::vector<int>, bool> representation(bool coloured, int largest) {
    for (;;) {
      std::vector<int> chosen;
      bool real = true;
      int size = 1;
      for (const int n : groups_) {
        const std::vector<int> choices = n == 1               ? std::vector{0, 1, -1, 2}
                                         : n == 2             ? std::vector{1, 2, 2, 3, 3, 4}
                                         : n == 4             ? std::vector{1, 4, -4, 6}
                                         : n == 3 || coloured ? std::vector{1, 3, -3, 6, 8}
                                                              : std::vector{1};
        const int r = chosen.emplace_back(choices[draw(choices.size())]);
        real = real && (n == 1 ? r == 0 : r == 1 || r == n * n - 1 || (n == 4 && r == 6));
        size *= n > 1 ? std::abs(r) : 1;
      }
      if (size > largest) continue;
      states_ += size;
      return {chosen, real};
    }
  }

  void addField(const std::string& name, const std::string& keys, const std::vector<int>& representation,
                int weight, int sign = 1) {
    head_ += fmt::format("  {}: {{{}", name, keys);
    for (std::size_t k = 0; k < groups_.size(); ++k)
      head_ += fmt::format(", G{}: {}", k, sign * representation[k]);
    head_ += "}\n";
    fields_.push_back({Expr::symbol(name), weight});
  }

  void addScalar(const std::string& name, bool withVev) {
    const auto [chosen, mayBeReal] = representation(!withVev, fields_.empty() ? 6 : 4);
    const bool real = mayBeReal && draw(3) > 0;
    addField(
        name,
        fmt::format("type: {}scalar{}", real ? "real " : "", withVev ? ", vev: " + parameter(1, "v") : ""),
        chosen, 2);
    if (!real) fields_.push_back({Expr::call(Tag::Conjugate, {Expr::symbol(name)}), 2});
  }

  /// Free of anomalies.
  void addFermions(const std::string& name) {
    const auto [chosen, real] = representation(true, 4);
    addField(name, "type: fermion", chosen, 3);
    if (!real) addField(name + "c", "type: fermion", chosen, 3, -1);
  }

  void addTerms() {
    const TempFolder folder;
    std::string declared = "parameters:\n";
    for (const auto& entry : parameters_) declared += "  " + entry.first + ": {}\n";
    Context context(readModel(folder.write("m.yaml", head_ + declared)));
    TermSampler sampler(context);
    Span span;
    std::vector<std::pair<std::vector<Expr>, int>> products{{{}, 0}};
    for (const Drawn& field : fields_) {
      for (std::size_t k = 0; k < products.size(); ++k) {
        auto [factors, weight] = products[k];
        factors.push_back(field.name);
        if (weight + field.weight <= 8) products.emplace_back(factors, weight + field.weight);
      }
    }
    std::ranges::stable_sort(
        products, {}, [](const auto& product) { return std::pair(product.second != 4, product.second); });
    for (const auto& [factors, weight] : products) {
      if (weight == 0 || weight % 2 == 1 || !isNeutral(context, factors)) continue;
      for (const Expr& term : invariantTerms(context, factors)) {
        const Sum sum = summed(evaluateScalar(context, term, {.gaugeFields = true}));
        for (const bool imaginary : {false, true}) {
          const Sum part = (imaginary ? GiNaC::ex(GiNaC::I) : 1) * sum;
          if (!span.add(realParts(sampler.vectorOf(part + conjugate(context.alphabet, part))))) continue;
          const int dimension = 4 - weight / 2;
          const std::string coupling =
              dimension == 3 ? parameter(2, "c") + " 100"
                             : parameter(dimension, "c", dimension == 0 ? "scan: [-0.4, 0.8]" : "");
          terms_ += fmt::format("  - PlusHC[{}{}/2 {}]\n", imaginary ? "I " : "", coupling, asUserText(term));
        }
      }
    }
  }

  static Tensor realParts(const Tensor& vector) {
    Tensor parts;
    for (const auto& [at, value] : vector) {
      addTo(parts, value.real(), {{{at[0], 0}, 1}});
      addTo(parts, value.imag(), {{{at[0], 1}, 1}});
    }
    return parts;
  }

  static bool isNeutral(Context& context, const std::vector<Expr>& factors) {
    return std::ranges::all_of(context.model.groups, [&](const GaugeGroup& group) {
      Expr total;
      for (const Expr& factor : factors) {
        const Field field = context.field(factor);
        total = total + Expr::integer(field.anti ? -1 : 1) *
                            context.model.multiplets[context.origin(field.species).owner].charge(group, 0);
      }
      return total.isZero();
    });
  }

  std::mt19937 random_;

  std::vector<int> groups_;
  int states_ = 0;
  std::string head_, terms_;
  std::vector<Drawn> fields_;
  std::vector<std::pair<std::string, std::string>> parameters_;
};

}  // namespace feynct::test
