#include "check/check.hpp"

#include <algorithm>

#include "check/rule_checks.hpp"
#include "numeric/one_loop.hpp"
#include "numeric/theory.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

constexpr std::uint64_t kCheckSeed = 1;

/// Drops the counterterms of ghosts, whose constants a one-loop model need not define, and of excluded
/// classes.
FeynmanRules withCheckedCounterterms(FeynmanRules rules) {
  const auto leftOut = [&](const Leg& leg) {
    return rules.classes[leg.particleClass].kind == FieldKind::Ghost ||
           holds(rules.excludedClasses, leg.particleClass);
  };
  for (Coupling& coupling : rules.couplings) {
    const std::size_t orders = std::ranges::any_of(coupling.legs, leftOut) ? 1 : 2;
    for (std::vector<Expr>& row : coupling.rows) row.resize(std::min(row.size(), orders));
  }
  return rules;
}

/// The field whose tadpole a definition is, numbers and signs apart.
std::optional<Expr> loneTadpole(const Expr& definition) {
  if (definition.isCall(Tag::SelfEnergy) && definition.size() > 0) {
    const Expr& process = definition[0];
    const bool isTadpole = process.isCall(Tag::Rule, 2) && process[1] == list({});
    if (!isTadpole) return std::nullopt;
    return process[0].isCall(Tag::List, 1) ? process[0][0] : process[0];
  }
  if (definition.isCall(Tag::Times, 2) && definition[0].isNumber()) return loneTadpole(definition[1]);
  for (const Tag wrapper : {Tag::ReTilde, Tag::UVDivergentPart, Tag::Re}) {
    if (definition.isCall(wrapper, 1)) return loneTadpole(definition[0]);
  }
  return std::nullopt;
}

/// The poles of a model's counterterms, and what was needed to find them.
class CountertermPoles {
 public:
  CountertermPoles(const FeynmanRules& rules, const Point& point)
      : evaluator_(rules, point, options(rules)) {}

  Evaluator& evaluator() { return evaluator_; }

  std::map<int, TadpoleCounterterm> tadpoles(const runtime::Theory& theory) {
    std::map<int, TadpoleCounterterm> found;
    const auto enter = [&](const Expr& field, const TadpoleCounterterm& counterterm) {
      const int particle = findParticle(theory, field);
      found[theory.particles[particle].antiparticle] = {counterterm.constant, std::conj(counterterm.pole)};
      found[particle] = counterterm;
    };
    for (const Expr& field : tadpoleFields_) enter(field, {});
    std::set<Expr> candidates = symbols_;
    for (const Expr& pattern : evaluator_.rules().constantPatterns) {
      if (std::ranges::all_of(pattern.args(), &Expr::isInteger)) candidates.insert(pattern);
    }
    for (const Expr& symbol : candidates) {
      const ConstantDefinition* definition = evaluator_.rules().definition(symbol);
      const std::optional<Expr> field = definition != nullptr ? loneTadpole(definition->value) : std::nullopt;
      if (field) enter(*field, {symbol, evaluator_.parts(symbol).pole});
    }
    return found;
  }

 private:
  EvaluatorOptions options(const FeynmanRules& rules) {
    EvaluatorOptions chosen;
    chosen.poleMode = true;
    chosen.loops = [this, hook = poleHook(rules)](const LoopCall& call, const Point& point) {
      if (call.kind == LoopCall::Kind::Tadpole) tadpoleFields_.insert(fieldOf(call.incoming[0]));
      return hook(call, point);
    };
    chosen.constants = [this](const Expr& symbol) {
      symbols_.insert(symbol);
      return std::nullopt;
    };
    return chosen;
  }

  std::set<Expr> symbols_, tadpoleFields_;
  Evaluator evaluator_;
};

/// The names of what only counterterms hold, and is neither a parameter nor a defined constant.
std::set<std::string> undefinedNames(const Evaluator& tree, const Evaluator& poles) {
  std::set<std::string> names;
  for (const Expr& symbol : poles.freeSymbols()) {
    if (!tree.freeSymbols().contains(symbol)) names.insert(symbol.name());
  }
  return names;
}

/// Adds the check "definition": there are no such names.
void checkDefinitions(const Evaluator& tree, const Evaluator& poles, CheckReport& report) {
  const FeynmanRules& rules = poles.rules();
  std::map<std::string, std::string> undefined;
  for (const Expr& symbol : poles.freeSymbols()) {
    if (tree.freeSymbols().contains(symbol)) continue;
    std::string& names = undefined[symbol.name()];
    names += (names.empty() ? "" : ", ") + toString(symbol);
  }
  for (const auto& [head, names] : undefined) {
    CheckFailure failure{"definition", "", "no definition for " + names};
    failure.cause = "a constant has no definition";
    const Expr symbol = Expr::symbol(head);
    const auto user = std::ranges::find_if(
        rules.couplings, [&](const Coupling& coupling) { return contains(matrixOf(coupling), symbol); });
    if (user != rules.couplings.end()) {
      failure.vertex = toString(vertexOf(rules, user->legs));
      failure.where = user->where;
    }
    report.failures.push_back(failure);
  }
  report.checks.push_back(
      {"definition", std::ranges::count_if(rules.couplings, hasCounterterm), std::ssize(undefined)});
}

void noteFreeParameters(const Evaluator& tree, CheckReport& report) {
  std::set<std::string> heads;
  for (const Expr& symbol : tree.freeSymbols()) heads.insert(symbol.name());
  if (heads.empty()) return;
  report.notes.push_back("these parameters were taken as independent: " + joined(heads) +
                         ". A check that needs a relation among them fails; --model supplies relations");
}

}  // namespace

bool CheckTally::add(double residue) {
  ++count;
  worst = std::max(worst, residue);
  const bool fails = residue > kCheckTolerance;
  failed += fails ? 1 : 0;
  return fails;
}

Point checkPoint(const FeynmanRules& rules, const DerivedModel* model, const Settings& settings) {
  Point point;
  try {
    if (model != nullptr)
      point = randomPoint(model->parameters, switchValues(model->switches, settings), kCheckSeed);
  } catch (const InputError& error) {
    throw locatedTachyon(*model, error);
  }
  point.allowFreeSymbols(kCheckSeed, conjugatedNames(rules));
  return point;
}

void checkRules(const FeynmanRules& allRules, const Point& point, CheckReport& report,
                const CheckObservers& observers) {
  const auto announce = [&](const char* step) {
    if (observers.progress) observers.progress(step, 0);
  };
  const FeynmanRules rules = withCheckedCounterterms(allRules);
  report.leftOut = rules.leftOut.size();
  announce("tree-level vertices");
  Evaluator tree(rules, point);
  runtime::Theory theory = makeTheory(tree);
  noteFreeParameters(tree, report);
  announce("counterterms");
  CountertermPoles counterterms(rules, point);
  addCounterterms(theory, counterterms.evaluator());

  announce("conservation laws and symmetries");
  const EntryFinder entries(rules, theory);
  const Charges charges(entries, tree);
  charges.check(report);
  checkConjugates(entries, report);
  const std::set<std::string> undefined = undefinedNames(tree, counterterms.evaluator());
  checkExchangeSymmetry(entries, undefined, report);
  if (std::ranges::none_of(rules.couplings, hasCounterterm)) {
    report.notes.emplace_back("UV finiteness is not checked: there are no counterterms");
    return;
  }
  checkDefinitions(tree, counterterms.evaluator(), report);
  checkFiniteness(entries, charges, counterterms.tadpoles(theory), undefined, observers, report);
}

}  // namespace feynct
