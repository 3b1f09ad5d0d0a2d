#include "modfile/wolfram/pattern.hpp"

#include <algorithm>
#include <span>

namespace feynct::wolfram {
namespace {

using Items = std::span<const Expr>;

/// The rest of a match. Cheaper than std::function, and valid only while its callable lives.
class Continuation {
 public:
  template <class F>
  Continuation(const F& callable)
      : callable_(&callable), call_([](const void* f) { return (*static_cast<const F*>(f))(); }) {}
  bool operator()() const { return call_(callable_); }

 private:
  const void* callable_;
  bool (*call_)(const void*);
};

bool isBlank(const Expr& e) {
  return e.isCall(Tag::Blank) || e.isCall(Tag::BlankSequence) || e.isCall(Tag::BlankNullSequence);
}

bool isRepetition(const Expr& e) { return e.isCall(Tag::Repeated, 1) || e.isCall(Tag::RepeatedNull, 1); }

const Expr& withoutName(const Expr& pattern) {
  return pattern.isCall(Tag::Pattern, 2) ? pattern[1] : pattern;
}

class Matcher {
 public:
  Matcher(Bindings& bindings, const MatchContext& context) : bindings_(bindings), context_(context) {}

  bool one(const Expr& pattern, const Expr& e, Continuation next) {
    if (!pattern.isCall()) return pattern == e && next();
    constexpr int kMaxDepth = 300;
    if (depth_ >= kMaxDepth) throw InputError(pattern.where(), "this pattern is too large");
    context_.spend(1);
    ++depth_;
    const bool matched = compound(pattern, e, next);
    --depth_;
    return matched;
  }

 private:
  bool compound(const Expr& pattern, const Expr& e, Continuation next) {
    if (pattern.isCall(Tag::Pattern, 2))
      return one(pattern[1], e, [&] { return named(pattern[0], e, next); });
    if (isBlank(pattern)) return (pattern.size() == 0 || e.head() == pattern[0]) && next();
    if (pattern.isCall(Tag::Alternatives)) {
      context_.spend(pattern.size() / 32);
      return std::ranges::any_of(pattern.args(), [&](const Expr& option) {
        // Long lists of heads are common.
        if (option.isCall(Tag::Blank, 1)) return e.head() == option[0] && next();
        return one(option, e, next);
      });
    }
    if (pattern.isCall(Tag::HoldPattern, 1) || isRepetition(pattern) ||
        (pattern.isCall(Tag::Optional) && pattern.size() > 0)) {
      return one(pattern[0], e, next);
    }
    if (pattern.isCall(Tag::Except) && pattern.size() > 0) {
      if (whole(pattern[0], e)) return false;
      return pattern.size() > 1 ? one(pattern[1], e, next) : next();
    }
    if (pattern.isCall(Tag::Condition, 2)) {
      return one(pattern[0], e, [&] { return context_.holds(bindNames(pattern[1], bindings_)) && next(); });
    }
    if (pattern.isCall(Tag::PatternTest, 2)) {
      return one(pattern[0], e, [&] { return context_.holds(Expr::call(pattern[1], {e})) && next(); });
    }
    if ((pattern.isCall(Tag::Times) || pattern.isCall(Tag::Plus)) && pattern.size() > 0) {
      std::vector<Expr> patterns = pattern.args();
      std::stable_partition(patterns.begin(), patterns.end(),
                            [](const Expr& part) { return !takesTheRest(part); });
      return anyOrder(pattern.head(), patterns, e.head() == pattern.head() ? e.args() : std::vector{e}, next);
    }
    return e.isCall() &&
           one(pattern.head(), e.head(), [&] { return sequence(pattern.args(), e.args(), next); });
  }

  /// A match that leaves no bindings.
  bool whole(const Expr& pattern, const Expr& e) {
    const std::size_t before = bindings_.size();
    const bool matched = one(pattern, e, [] { return true; });
    bindings_.resize(before);
    return matched;
  }

  bool named(const Expr& name, const Expr& value, Continuation next) {
    for (const auto& [known, earlier] : bindings_) {
      if (known == name) return earlier == value && next();
    }
    bindings_.emplace_back(name, value);
    if (next()) return true;
    bindings_.pop_back();
    return false;
  }

  bool sequence(Items patterns, Items items, Continuation next) {
    for (; !patterns.empty() && !patterns[0].isCall();
         patterns = patterns.subspan(1), items = items.subspan(1)) {
      if (items.empty() || patterns[0] != items[0]) return false;
    }
    if (patterns.empty()) return items.empty() && next();
    const Expr& first = patterns[0];
    const Expr& bare = withoutName(first);
    const bool mayBeEmpty = bare.isCall(Tag::BlankNullSequence) || bare.isCall(Tag::RepeatedNull, 1);
    if (mayBeEmpty || bare.isCall(Tag::BlankSequence) || bare.isCall(Tag::Repeated, 1)) {
      return run(patterns, items, mayBeEmpty ? 0 : 1, next);
    }
    if (!items.empty() &&
        one(first, items[0], [&] { return sequence(patterns.subspan(1), items.subspan(1), next); })) {
      return true;
    }
    return first.isCall(Tag::Optional, 2) &&
           one(first[0], first[1], [&] { return sequence(patterns.subspan(1), items, next); });
  }

  /// The first pattern takes `shortest` items or more.
  bool run(Items patterns, Items items, std::size_t shortest, Continuation next) {
    const Expr& first = patterns[0];
    for (std::size_t length = 0; length <= items.size(); ++length) {
      if (length > 0 && !whole(withoutName(first), items[length - 1])) break;
      if (length < shortest || (patterns.size() == 1 && length < items.size())) continue;
      const auto rest = [&] { return sequence(patterns.subspan(1), items.subspan(length), next); };
      context_.spend(length + 1);
      const Expr taken = Expr::call(Tag::Sequence, {items.begin(), items.begin() + length});
      // Through one(), which counts the depth.
      const Expr blank = Expr::call(Tag::Blank, {});
      if (one(first.isCall(Tag::Pattern, 2) ? Expr::call(Tag::Pattern, {first[0], blank}) : blank, taken,
              rest)) {
        return true;
      }
    }
    return false;
  }

  static bool takesTheRest(const Expr& pattern) {
    const Expr& bare = withoutName(pattern);
    return pattern.isCall(Tag::Optional, 1) || (isBlank(bare) && bare.size() == 0);
  }

  /// The operands of a sum or product. The last pattern takes all that the others leave.
  bool anyOrder(const Expr& head, Items patterns, const std::vector<Expr>& items, Continuation next) {
    const Expr& first = patterns[0];
    const Expr neutral = Expr::integer(head.isSymbol(Tag::Times) ? 1 : 0);
    if (patterns.size() == 1) {
      if (items.empty()) return first.isCall(Tag::Optional, 1) && one(first, neutral, next);
      return one(first, items.size() == 1 ? items[0] : Expr::call(head, items), next);
    }
    for (std::size_t i = 0; i < items.size(); ++i) {
      const auto rest = [&] {
        context_.spend(items.size());
        std::vector<Expr> others = items;
        others.erase(others.begin() + i);
        return anyOrder(head, patterns.subspan(1), others, next);
      };
      if (one(Expr::call(Tag::HoldPattern, {first}), items[i], rest)) return true;
    }
    return first.isCall(Tag::Optional, 1) &&
           one(first, neutral, [&] { return anyOrder(head, patterns.subspan(1), items, next); });
  }

  Bindings& bindings_;
  const MatchContext& context_;
  int depth_ = 0;
};

/// Makes an expression that a pattern matches, out of symbols that no file can hold. Variants differ in the
/// lengths of sequences and the choice among alternatives.
class Sampler {
 public:
  explicit Sampler(std::size_t variant) : variant_(variant) {}

  std::vector<Expr> sample(const Expr& pattern) {
    if (!pattern.isCall()) return {pattern};
    if (pattern.isCall(Tag::Pattern, 2)) {
      const auto known = std::ranges::find(named_, pattern[0], &Named::first);
      if (known != named_.end()) return known->second;
      std::vector<Expr> value = sample(pattern[1]);
      return named_.emplace_back(pattern[0], std::move(value)).second;
    }
    if (isBlank(pattern)) {
      std::vector<Expr> items;
      const std::size_t length =
          pattern.isCall(Tag::Blank) ? 1 : variant_ % 3 + (pattern.isCall(Tag::BlankSequence) ? 1 : 0);
      while (items.size() < length) items.push_back(pattern.size() == 0 ? fresh() : withHead(pattern[0]));
      return items;
    }
    if (pattern.size() > 0 && pattern.isCall(Tag::Alternatives))
      return sample(pattern[variant_ % pattern.size()]);
    for (const char* wrapper : {"Condition", "PatternTest", "HoldPattern", "Optional"}) {
      if (pattern.size() > 0 && pattern.isCall(wrapper)) return sample(pattern[0]);
    }
    const std::vector<Expr> head = sample(pattern.head());
    std::vector<Expr> args;
    for (const Expr& arg : pattern.args()) {
      for (Expr& item : sample(arg)) args.push_back(std::move(item));
    }
    return {Expr::call(head.empty() ? fresh() : head[0], std::move(args))};
  }

 private:
  Expr fresh() { return Expr::symbol("?" + std::to_string(++count_)); }

  Expr withHead(const Expr& head) {
    if (head.isSymbol("Integer")) return Expr::integer(1'000'000'007 + ++count_);
    if (head.isSymbol("String")) return Expr::string(fresh().name());
    if (head.isSymbol("Symbol")) return fresh();
    return Expr::call(head, sample(Expr::call(Tag::BlankNullSequence, {})));
  }

  using Named = std::pair<Expr, std::vector<Expr>>;
  std::vector<Named> named_;
  std::size_t variant_;
  int count_ = 0;
};

}  // namespace

bool matches(const Expr& pattern, const Expr& e, Bindings& bindings, const MatchContext& context) {
  return Matcher(bindings, context).one(pattern, e, [] { return true; });
}

Expr bindNames(const Expr& e, const Bindings& bindings) {
  if (e.isSymbol()) {
    const auto found = std::ranges::find(bindings, e, &Bindings::value_type::first);
    return found == bindings.end() ? e : found->second;
  }
  if (!e.isCall() || bindings.empty()) return e;
  Expr head = bindNames(e.head(), bindings);
  bool changed = !head.isCopyOf(e.head());
  std::vector<Expr> args;
  args.reserve(e.size());
  for (const Expr& arg : e.args()) {
    Expr value = bindNames(arg, bindings);
    changed = changed || !value.isCopyOf(arg);
    if (!arg.isSymbol() || !value.isCall(Tag::Sequence)) {
      args.push_back(std::move(value));
    } else if (args.size() <= Expr::kMaxLeaves) {
      args.insert(args.end(), value.args().begin(), value.args().end());
    }
  }
  return changed ? Expr::call(std::move(head), std::move(args), e.where()) : e;
}

bool hasPattern(const Expr& e) {
  if (!e.isCall()) return false;
  for (const char* head : {"Pattern", "Alternatives", "Condition", "PatternTest", "Except", "HoldPattern"}) {
    if (e.isCall(head)) return true;
  }
  return isBlank(e) || isRepetition(e) || hasPattern(e.head()) || std::ranges::any_of(e.args(), hasPattern);
}

bool covers(const Expr& general, const Expr& specific, const MatchContext& context) {
  constexpr std::size_t kMaxVariants = 24;
  std::size_t variants = 3;
  walk(specific, [&](const Expr& part) {
    if (part.isCall(Tag::Alternatives)) variants = std::clamp(part.size(), variants, kMaxVariants);
    return true;
  });
  const MatchContext unconditional{[](const Expr&) { return false; }, context.spend};
  for (std::size_t variant = 0; variant < variants; ++variant) {
    context.spend(2 * specific.leafCount());
    const std::vector<Expr> instance = Sampler(variant).sample(specific);
    Bindings ignored;
    if (instance.size() != 1 || !matches(general, instance[0], ignored, unconditional)) return false;
  }
  return true;
}

}  // namespace feynct::wolfram
