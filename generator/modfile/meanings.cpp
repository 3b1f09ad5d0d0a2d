// A model file is a program, and its rules are plain tables: this runs it for every symbol that can be asked
// for.

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "modfile/reader.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

class MeaningCollector {
 public:
  MeaningCollector(const ModelFile& file, FeynmanRules& rules) : file_(file), rules_(rules) {
    for (const IndexType& type : rules.indexTypes) {
      if (!isColourIndex(type.name)) largestIndex = std::max(largestIndex, type.range);
    }
  }

  /// An index whose value only a point tells is taken to lie between 1 and this.
  int largestIndex = 4;

  void add(const Expr& e, const Ranges& ranges = {}) {
    if (e.isNumber() || e.isString() || (e.isSymbol() && (isOperation(e.tag()) || ranges.contains(e.name()))))
      return;
    if ((e.isCall(Tag::IndexSum) || e.isCall(Tag::Sum)) && e.size() > 1) {
      Ranges inner = ranges;
      for (std::size_t k = 1; k < e.size(); ++k) {
        if (e[k].size() < 2) continue;
        const Expr& last = e[k].args().back();
        inner[e[k][0].name()] =
            last.isInteger() ? static_cast<int>(std::clamp<std::int64_t>(last.numerator(), 1, kMostValues))
                             : largestIndex;
      }
      for (const Expr& part : e.args()) add(part, inner);
      return;
    }
    for (const Expr& index : indicesOf(e)) add(index, ranges);
    if (isOperation(e.tag()) || e.isCall(Tag::Rule) || asField(e) || !mayDefine(e)) return;
    Bindings largest;
    for (const auto& [name, range] : ranges) largest[name] = Expr::integer(range);
    if (!seen_.insert(list({e, substitute(e, largest)})).second) return;
    for (const Expr& instance : instancesOf(e, ranges)) addInstance(instance);
  }

  void addCouplings(const FeynmanRules& users) {
    for (const Coupling& coupling : users.couplings) add(matrixOf(coupling), rangesOf(users, coupling));
  }

 private:
  static constexpr std::size_t kMaxDepth = 200, kMostSymbols = 1'000'000;
  static constexpr int kMostValues = 10'000;

  static Expr failure(const InputError& error) {
    return Expr::call(Tag::Failure, {Expr::string(error.message())}, error.where());
  }

  bool mayDefine(const Expr& symbol) {
    const auto [known, isNew] = defined_.try_emplace(symbol.name());
    if (isNew) known->second = file_.mayDefine(symbol);
    return known->second;
  }

  /// Works out the indices, and notes one that is left open.
  Expr withPlainIndices(const Expr& e, std::optional<Expr>& open) const {
    if (!e.isCall() || e.isCall(Tag::GaugeXi)) return e;
    std::vector<Expr> indices = e.args();
    for (Expr& index : indices) {
      if (index.isCall(Tag::List) || asField(index)) {
        index = withPlainIndices(index, open);
      } else if (!index.isNumber() && !index.isString() && !index.isSymbol(Tag::Loop)) {
        if (index = file_.evaluate(index); !index.isNumber()) open = index;
      }
    }
    return Expr::call(withPlainIndices(e.head(), open), std::move(indices), e.where());
  }

  /// A fault counts only if the symbol is needed.
  void addInstance(Expr name) {
    if (seen_.size() > kMostSymbols)
      throw InputError(name.where(), "the definitions lead to too many symbols");
    std::optional<Expr> open;
    try {
      name = withPlainIndices(name, open);
      if (seen_.insert(name).second && !rules_.assignments.contains(name) &&
          !rules_.definitions.contains(name))
        addMeaning(name);
    } catch (const InputError& error) {
      rules_.assignments[name] = failure(error);
    }
    for (int value = 1; open && value <= largestIndex; ++value) {
      addInstance(replace(name, [&](const Expr& part) {
        return part == *open ? std::optional(Expr::integer(value)) : std::nullopt;
      }));
    }
  }

  void addMeaning(const Expr& name) {
    Expr value = file_.evaluate(name);
    if (value != name) {
      rules_.assignments[name] = value;
    } else {
      std::optional<ConstantDefinition> definition;
      try {
        definition = file_.definition(name);
      } catch (const InputError& error) {
        definition = {failure(error), error.where()};
      }
      if (!definition) return;
      value = (rules_.definitions[name] = *definition).value;
    }
    tooDeep_ = ++depth_ > kMaxDepth || tooDeep_;
    if (!tooDeep_) add(value);
    const bool failed = std::exchange(tooDeep_, --depth_ > 0 && tooDeep_);
    if (failed) throw InputError(value.where(), "the definition of " + toString(name) + " nests too deeply");
  }

  const ModelFile& file_;
  FeynmanRules& rules_;
  std::unordered_set<Expr> seen_;
  std::unordered_map<std::string, bool> defined_;
  std::size_t depth_ = 0;
  bool tooDeep_ = false;  ///< Then all definitions on the way fail.
};

}  // namespace

FeynmanRules ModelFile::rules() const {
  FeynmanRules rules = outline;
  MeaningCollector collector(*this, rules);
  collector.addCouplings(outline);
  for (const ParticleClass& particle : outline.classes) {
    collector.add(list({Expr::call(Tag::GaugeXi, {memberOf(particle)}), list(particle.quantumNumbers)}));
    for (const std::vector<int>& flavour : flavoursOf(outline, particle)) {
      const Expr member = memberOf(particle, flavour);
      collector.add(
          list({Expr::call(Tag::Mass, {member}), Expr::call(Tag::Mass, {member, Expr::symbol(Tag::Loop)})}));
    }
  }
  for (const Expr& pattern : outline.constantPatterns)
    collector.add(list(smallInstances(pattern, collector.largestIndex)));
  return rules;
}

void ModelFile::addMeanings(FeynmanRules& rules, const Expr& formula) const {
  MeaningCollector(*this, rules).add(formula);
}

void ModelFile::addMeanings(FeynmanRules& rules) const {
  const auto formulas = mapped(rules.definitions, [](const auto& entry) { return entry.second.value; });
  MeaningCollector collector(*this, rules);
  collector.addCouplings(rules);
  collector.add(list(formulas));
}

}  // namespace feynct
