// Lists, matrices and strings.

#include <algorithm>

#include "modfile/wolfram/kernel.hpp"
#include "syntax/printer.hpp"

namespace feynct::wolfram {
namespace {

/// `like` with other arguments.
Expr rebuilt(Kernel& kernel, const Expr& like, std::vector<Expr> args) {
  kernel.spend(args.size());
  const Expr call = Expr::call(like.head(), std::move(args), like.where());
  return like.isCall(Tag::List) ? call : kernel.evaluate(call);
}

Result evaluateRange(Kernel& kernel, const Expr& call) {
  if (!std::ranges::all_of(call.args(), &Expr::isInteger)) return std::nullopt;
  const std::int64_t last = call[call.size() > 1 ? 1 : 0].numerator();
  const std::int64_t step = call.size() == 3 ? call[2].numerator() : 1;
  std::vector<Expr> items;
  for (Expr i = call.size() > 1 ? call[0] : Expr::integer(1);
       step > 0 ? i.numerator() <= last : i.numerator() >= last; i = i + Expr::integer(step)) {
    kernel.spend(4);
    items.push_back(i);
  }
  return list(std::move(items));
}

Expr arrayOf(Kernel& kernel, const Expr& function, const std::vector<Expr>& sizes,
             const std::vector<Expr>& indices) {
  if (indices.size() == sizes.size()) return kernel.apply(function, indices);
  std::vector<Expr> items, longer = indices;
  longer.emplace_back();
  for (std::int64_t i = 1; i <= sizes[indices.size()].numerator(); ++i) {
    kernel.spend(2);
    longer.back() = Expr::integer(i);
    items.push_back(arrayOf(kernel, function, sizes, longer));
  }
  return list(std::move(items));
}

Result evaluateArray(Kernel& kernel, const Expr& call) {
  const std::vector<Expr> sizes = operandsOf(Tag::List, call[1]);
  if (sizes.size() > 16 || !std::ranges::all_of(sizes, &Expr::isInteger)) return std::nullopt;
  return arrayOf(kernel, call[0], sizes, {});
}

Expr contracted(Kernel& kernel, const Expr& a, const Expr& b, const Expr& call) {
  std::vector<Expr> items;
  if (a.size() > 0 && a[0].isCall(Tag::List)) {
    for (const Expr& row : a.args()) items.push_back(contracted(kernel, row, b, call));
    return list(std::move(items));
  }
  if (a.size() != b.size()) kernel.fail(call, "the shapes in this matrix product do not fit");
  for (std::size_t i = 0; i < a.size(); ++i)
    items.push_back(Expr::call(Tag::Times, {a[i], b[i]}, call.where()));
  return kernel.apply(Expr::symbol(Tag::Plus), std::move(items));
}

Result evaluateDot(Kernel& kernel, const Expr& call) {
  if (!std::ranges::all_of(call.args(), [](const Expr& e) { return e.isCall(Tag::List); }))
    return std::nullopt;
  Expr product = call[0];
  for (std::size_t i = 1; i < call.size(); ++i) product = contracted(kernel, product, call[i], call);
  return product;
}

/// Thread and Transpose: the lists among the arguments give one element each.
Result evaluateThread(Kernel& kernel, const Expr& call) {
  const Expr& e = call[0];
  const auto first = std::ranges::find_if(e.args(), [](const Expr& arg) { return arg.isCall(Tag::List); });
  if (first == e.args().end()) return call.isCall("Thread") ? Result(e) : std::nullopt;
  std::vector<Expr> items;
  for (std::size_t i = 0; i < first->size(); ++i) {
    std::vector<Expr> args;
    for (const Expr& arg : e.args()) {
      if (arg.isCall(Tag::List) && arg.size() != first->size())
        kernel.fail(call, "these lists differ in length");
      args.push_back(arg.isCall(Tag::List) ? arg[i] : arg);
    }
    items.push_back(rebuilt(kernel, e, std::move(args)));
  }
  return list(std::move(items));
}

Result partOf(Kernel& kernel, const Expr& e, const Expr& call, std::size_t level) {
  if (level == call.size()) return e;
  const Expr& index = call[level];
  if (!e.isCall()) return std::nullopt;
  kernel.spend(1);
  if (index.isSymbol("All")) {
    std::vector<Expr> items;
    for (const Expr& item : e.args()) {
      const Result part = partOf(kernel, item, call, level + 1);
      if (!part) return std::nullopt;
      items.push_back(*part);
    }
    return rebuilt(kernel, e, std::move(items));
  }
  if (!index.isInteger()) return std::nullopt;
  const std::int64_t n = index.numerator();
  const auto size = static_cast<std::int64_t>(e.size());
  if (std::abs(n) > size) kernel.fail(call, "part " + toString(index) + " does not exist");
  return partOf(kernel, n == 0 ? e.head() : e[n > 0 ? n - 1 : size + n], call, level + 1);
}

Result evaluatePart(Kernel& kernel, const Expr& call) {
  // Without FormCalc's definitions, FieldRC[f][[1]] is not f.
  if (call[0].isCall(Tag::FieldRC)) return std::nullopt;
  return partOf(kernel, call[0], call, 1);
}

Result evaluateJoin(Kernel& kernel, const Expr& call) {
  std::vector<Expr> items;
  for (const Expr& part : call.args()) {
    if (!part.isCall() || part.head() != call[0].head()) return std::nullopt;
    items.insert(items.end(), part.args().begin(), part.args().end());
  }
  if (call.isCall("Union")) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
  }
  return rebuilt(kernel, call[0], std::move(items));
}

Result evaluateAppend(Kernel& kernel, const Expr& call) {
  if (!call[0].isCall()) return std::nullopt;
  std::vector<Expr> items = call[0].args();
  items.insert(call.isCall("Append") ? items.end() : items.begin(), call[1]);
  return rebuilt(kernel, call[0], std::move(items));
}

/// First, Last, Rest, Most and Reverse.
Result evaluateEnds(Kernel& kernel, const Expr& call) {
  std::vector<Expr> items = call[0].args();
  if (items.empty()) return std::nullopt;
  if (call.isCall("First")) return items.front();
  if (call.isCall("Last")) return items.back();
  if (call.isCall("Rest")) items.erase(items.begin());
  if (call.isCall("Most")) items.pop_back();
  if (call.isCall("Reverse")) std::reverse(items.begin(), items.end());
  return rebuilt(kernel, call[0], std::move(items));
}

void flattenInto(std::vector<Expr>& items, const Expr& e, std::int64_t levels) {
  for (const Expr& item : e.args()) {
    if (levels > 0 && item.isCall() && item.head() == e.head()) {
      flattenInto(items, item, levels - 1);
    } else {
      items.push_back(item);
    }
  }
}

Result evaluateFlatten(Kernel& kernel, const Expr& call) {
  if (!call[0].isCall()) return std::nullopt;
  std::vector<Expr> items;
  flattenInto(items, call[0],
              call.size() == 2 && call[1].isInteger() ? call[1].numerator() : Expr::kMaxDepth);
  return rebuilt(kernel, call[0], std::move(items));
}

/// Map and Apply at one level.
Expr atLevel(Kernel& kernel, const Expr& call, const Expr& e, std::int64_t level) {
  if (level <= 0 && call.isCall("Map")) return kernel.apply(call[0], {e});
  if (!e.isCall()) return e;
  if (level <= 0) return kernel.apply(call[0], e.args());
  auto items = mapped(e.args(), [&](const Expr& item) { return atLevel(kernel, call, item, level - 1); });
  return kernel.evaluate(Expr::call(e.head(), std::move(items), e.where()));
}

Result evaluateMapApply(Kernel& kernel, const Expr& call) {
  if (call.size() == 2) return atLevel(kernel, call, call[1], call.isCall("Map") ? 1 : 0);
  const Expr& level = call[2].isCall(Tag::List, 1) ? call[2][0] : call[2];
  if (!level.isInteger() || level.numerator() < 0 || (call[2].isInteger() && !level.isOne())) {
    kernel.fail(call, "only a single level, such as {2}, is supported");
  }
  return atLevel(kernel, call, call[1], level.numerator());
}

/// Select and DeleteCases.
Result evaluateFilter(Kernel& kernel, const Expr& call) {
  if (!call[0].isCall()) return std::nullopt;
  std::vector<Expr> kept;
  for (const Expr& item : call[0].args()) {
    if (call.isCall("Select") ? kernel.holds(Expr::call(call[1], {item})) : !kernel.matches(call[1], item)) {
      kept.push_back(item);
    }
  }
  return rebuilt(kernel, call[0], std::move(kept));
}

Expr limitedString(Kernel& kernel, const Expr& call, std::string text) {
  constexpr std::size_t kLongest = 100'000;
  if (text.size() > kLongest)
    kernel.fail(call, "a string grows beyond " + std::to_string(kLongest) + " characters");
  kernel.spend(text.size() / 8);
  return Expr::string(std::move(text));
}

Result evaluateStringJoin(Kernel& kernel, const Expr& call) {
  std::vector<Expr> parts;
  flattenInto(parts, list(call.args()), Expr::kMaxDepth);
  if (!std::ranges::all_of(parts, &Expr::isString)) return std::nullopt;
  Expr joined = Expr::string("");
  for (const Expr& part : parts) joined = limitedString(kernel, call, joined.name() + part.name());
  return joined;
}

Result evaluateStringReplace(Kernel& kernel, const Expr& call) {
  const std::vector<Expr> rules = operandsOf(Tag::List, call[1]);
  const auto isTextRule = [](const Expr& rule) {
    return rule.isCall(Tag::Rule, 2) && rule[0].isString() && !rule[0].name().empty() && rule[1].isString();
  };
  if (!call[0].isString() || !std::ranges::all_of(rules, isTextRule)) return std::nullopt;
  std::string replaced;
  for (std::string_view rest = call[0].name(); !rest.empty();) {
    const auto rule =
        std::ranges::find_if(rules, [&](const Expr& r) { return rest.starts_with(r[0].name()); });
    const std::string_view piece = rule == rules.end() ? rest.substr(0, 1) : (*rule)[1].name();
    kernel.spend(rules.size() + piece.size());
    replaced += piece;
    rest.remove_prefix(rule == rules.end() ? 1 : (*rule)[0].name().size());
  }
  return limitedString(kernel, call, std::move(replaced));
}

Result evaluateToString(Kernel& kernel, const Expr& call) {
  if (call[0].isString()) return call[0];
  walk(call[0], [&](const Expr& part) {
    kernel.spend(1 + (part.isCall() ? 0 : part.name().size()));
    return true;
  });
  return limitedString(kernel, call, toString(call[0]));
}

}  // namespace

const std::vector<Builtin>& listBuiltins() {
  constexpr std::size_t kAny = Builtin::kAny;
  static const std::vector<Builtin> builtins = {
      {"List"},
      {"Range", 1, 3, evaluateRange},
      {"Array", 2, 2, evaluateArray},
      {"Dot", 1, kAny, evaluateDot},
      {"Thread", 1, 1, evaluateThread},
      {"Transpose", 1, 1, evaluateThread},
      {"Part", 1, 16, evaluatePart},
      {"Join", 1, kAny, evaluateJoin},
      {"Union", 1, kAny, evaluateJoin},
      {"Append", 2, 2, evaluateAppend},
      {"Prepend", 2, 2, evaluateAppend},
      {"First", 1, 1, evaluateEnds},
      {"Last", 1, 1, evaluateEnds},
      {"Rest", 1, 1, evaluateEnds},
      {"Most", 1, 1, evaluateEnds},
      {"Reverse", 1, 1, evaluateEnds},
      {"Flatten", 1, 2, evaluateFlatten},
      {"Map", 2, 3, evaluateMapApply},
      {"Apply", 2, 3, evaluateMapApply},
      {"Select", 2, 2, evaluateFilter},
      {"DeleteCases", 2, 2, evaluateFilter},
      {"Length", 1, 1, [](Kernel&, const Expr& c) -> Result { return Expr::integer(c[0].size()); }},
      {"Head", 1, 1, [](Kernel&, const Expr& c) -> Result { return c[0].head(); }},
      {"ListQ", 1, 1, [](Kernel&, const Expr& c) -> Result { return boolean(c[0].isCall(Tag::List)); }},
      {"StringJoin", 0, kAny, evaluateStringJoin},
      {"StringReplace", 2, 2, evaluateStringReplace},
      {"ToString", 1, 1, evaluateToString},
  };
  return builtins;
}

}  // namespace feynct::wolfram
