#include "syntax/printer.hpp"

#include <algorithm>
#include <charconv>
#include <unordered_map>

#include "syntax/operators.hpp"

namespace feynct {
namespace {

using namespace precedence;

/// A place after an operator or comma, where a line may end.
struct LineBreak {
  std::size_t position;
  int brackets;  ///< How many are open.
  int cost;      ///< Low where a break reads well.
};

bool startsWithMinus(const Expr& e) {
  if (e.isCall(Tag::Times) && e.size() > 1) return e[0].isNumber() && e[0].toDouble() < 0;
  return e.isNumber() && e.toDouble() < 0;
}

/// How many underscores stand for `e`; 0 if it is no blank.
std::size_t underscores(const Expr& e) {
  if (e.size() > 1 || (e.size() == 1 && !e[0].isSymbol())) return 0;
  return e.isCall(Tag::Blank)               ? 1
         : e.isCall(Tag::BlankSequence)     ? 2
         : e.isCall(Tag::BlankNullSequence) ? 3
                                            : 0;
}

std::string realText(double value) {
  char digits[32];
  const std::string text(digits, std::to_chars(digits, digits + sizeof digits, value).ptr);
  const std::size_t e = text.find('e');
  std::string mantissa = text.substr(0, e);
  if (mantissa.find('.') == std::string::npos) mantissa += '.';
  return e == std::string::npos ? mantissa : mantissa + "*^" + std::to_string(std::stoi(text.substr(e + 1)));
}

std::string quotedText(const std::string& text) {
  std::string quoted = "\"";
  for (const char c : text) {
    switch (c) {
      case '\n': quoted += "\\n"; break;
      case '\r': quoted += "\\r"; break;
      case '\t': quoted += "\\t"; break;
      case '"':
      case '\\': quoted += {'\\', c}; break;
      default: quoted += c;
    }
  }
  return quoted + '"';
}

class Printer {
 public:
  explicit Printer(const Expr& e) { print(e, 0); }

  std::string text;
  std::vector<LineBreak> breaks;

 private:
  void separator(std::string_view symbol, int binding) {
    text += symbol;
    breaks.push_back({text.size(), brackets_,
                      4 * brackets_ + (binding >= kTimes  ? 3
                                       : binding >= kPlus ? 1
                                                          : 0)});
  }

  template <class Body>
  void enclosed(std::string_view open, std::string_view close, Body body) {
    text += open;
    ++brackets_;
    breaks.push_back({text.size(), brackets_, 4 * brackets_ + 1000});
    body();
    --brackets_;
    text += close;
  }

  template <class Body>
  void bound(int binding, int weakest, Body body) {
    if (binding < weakest) {
      enclosed("(", ")", body);
    } else {
      body();
    }
  }

  void joined(const std::vector<Expr>& items, std::size_t first, std::string_view symbol, int binding) {
    for (std::size_t i = first; i < items.size(); ++i) {
      if (i > first) separator(symbol, binding);
      print(items[i], binding + 1);
    }
  }

  void print(const Expr& e, int weakest) {
    if (e.isSymbol()) {
      text += e.name();
    } else if (e.isString()) {
      text += quotedText(e.name());
    } else if (e.isNumber()) {
      number(e, weakest);
    } else if (!e.head().isSymbol() ||
               !(arithmetic(e, weakest) || pattern(e, weakest) || other(e, weakest))) {
      print(e.head(), kCall);
      enclosed("[", "]", [&] { joined(e.args(), 0, ", ", 0); });
    }
  }

  void number(const Expr& e, int weakest) {
    const bool real = e.kind() == Expr::Kind::Real;
    // The dot of a real number must not meet that of an operator.
    bound(startsWithMinus(e) || e.denominator() != 1 ? kTimes
          : real                                     ? kMinus
                                                     : kAtom,
          weakest, [&] {
            text += real ? realText(e.toDouble()) : std::to_string(e.numerator());
            if (e.denominator() != 1) text += "/" + std::to_string(e.denominator());
          });
  }

  bool arithmetic(const Expr& e, int weakest) {
    if (e.isCall(Tag::Plus) && e.size() > 1) {
      bound(kPlus, weakest, [&] { sum(e); });
    } else if (e.isCall(Tag::Times) && e.size() > 1) {
      bound(kTimes, weakest, [&] { product(e.args()); });
    } else if (isDivisor(e)) {
      bound(kTimes, weakest, [&] { product({e}); });
    } else if (e.isCall(Tag::Power, 2)) {
      bound(kPower, weakest, [&] {
        print(e[0], kPower + 1);
        text += '^';
        print(e[1], kPower);
      });
    } else {
      return false;
    }
    return true;
  }

  void sum(const Expr& e) {
    print(e[0], kPlus + 1);
    for (std::size_t i = 1; i < e.size(); ++i) {
      const bool negative = startsWithMinus(e[i]);
      separator(negative ? " - " : " + ", kPlus);
      print(negative ? -e[i] : e[i], kPlus + 1);
    }
  }

  void product(const std::vector<Expr>& factors) {
    std::vector<Expr> above, below;
    above.reserve(factors.size());
    for (const Expr& factor : factors) {
      if (&factor == factors.data() && factor.isNumber()) {
        if (startsWithMinus(factor)) text += '-';
        const Expr size = startsWithMinus(factor) ? -factor : factor;
        const Expr top = size.denominator() == 1 ? size : Expr::integer(size.numerator());
        if (!top.isOne()) above.push_back(top);
        if (size.denominator() != 1) below.push_back(Expr::integer(size.denominator()));
      } else if (isDivisor(factor)) {
        const Expr exponent = -factor[1];
        below.push_back(exponent.isOne() ? factor[0] : Expr::call(Tag::Power, {factor[0], exponent}));
      } else {
        above.push_back(factor);
      }
    }
    if (above.empty()) text += '1';
    joined(above, 0, "*", kDivide);
    if (below.empty()) return;
    separator("/", kDivide);
    bound(below.size() > 1 ? kTimes : kAtom, kDivide, [&] { joined(below, 0, "*", kDivide); });
  }

  bool pattern(const Expr& e, int weakest) {
    if (const std::size_t count = underscores(e); count > 0) {
      text.append(count, '_');
      if (e.size() == 1) text += e[0].name();
    } else if (e.isCall(Tag::Pattern, 2) && e[0].isSymbol()) {
      const bool blank = underscores(e[1]) > 0;
      bound(blank ? kAtom : kPattern, weakest, [&] {
        text += e[0].name() + (blank ? "" : ":");
        print(e[1], kPattern + 1);
      });
    } else if (e.isCall(Tag::Slot, 1) && e[0].isInteger() && e[0].numerator() > 0 && e[0].numerator() < 100) {
      text += "#" + std::to_string(e[0].numerator());
    } else {
      return false;
    }
    return true;
  }

  bool other(const Expr& e, int weakest) {
    if (e.isCall(Tag::List)) {
      enclosed("{", "}", [&] { joined(e.args(), 0, ", ", 0); });
    } else if (e.isCall(Tag::Part) && e.size() > 1) {
      print(e[0], kCall);
      enclosed("[[", "]]", [&] { joined(e.args(), 1, ", ", 0); });
    } else if (e.isCall(Tag::CompoundExpression) && e.size() > 1) {
      // Always in brackets: outside them, a line that ends in ";" ends the statement.
      bound(kCompound, brackets_ == 0 ? kAtom : weakest, [&] { joined(e.args(), 0, "; ", kCompound); });
    } else if (e.isCall(Tag::Not, 1)) {
      bound(kNot, weakest, [&] {
        text += '!';
        print(e[0], kNot + 1);
      });
    } else if (e.isCall(Tag::Function, 1)) {
      bound(kFunction, weakest, [&] {
        print(e[0], kFunction + 1);
        text += " &";
      });
    } else if (e.isCall(Tag::MessageName, 2) && e[0].isSymbol() && isWord(e[1])) {
      text += e[0].name() + "::" + e[1].name();
    } else {
      return e.size() > 1 && infix(e, weakest);
    }
    return true;
  }

  static bool isWord(const Expr& e) {
    return e.isString() && !e.name().empty() && std::all_of(e.name().begin(), e.name().end(), [](char c) {
             return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
           });
  }

  bool infix(const Expr& e, int weakest) {
    static const auto kByHead = [] {
      std::unordered_map<std::string_view, const Operator*> all;
      for (const Operator& op : kOperators) all.emplace(op.head, &op);
      return all;
    }();
    const auto found = kByHead.find(e.name());
    if (found == kByHead.end() || (e.size() > 2 && found->second->grouping != Operator::Grouping::Flat))
      return false;
    const Operator& op = *found->second;
    bound(op.precedence, weakest,
          [&] { joined(e.args(), 0, " " + std::string(op.text) + " ", op.precedence); });
    return true;
  }

  int brackets_ = 0;
};

}  // namespace

std::string toString(const Expr& e) { return Printer(e).text; }

std::string toWrappedString(const Expr& e, int indent, int width) {
  const Printer printed(e);
  std::string wrapped;
  std::size_t start = 0;
  int margin = indent;
  auto next = printed.breaks.begin();
  while (true) {
    wrapped.append(margin, ' ');
    const std::size_t room = std::max(width - margin, 1);
    if (printed.text.size() - start <= room || next == printed.breaks.end()) break;

    // The cheapest break that fills a third of the line; failing that, the last that fits.
    auto best = next;
    for (; next != printed.breaks.end() && next->position - start <= room; ++next) {
      if (best->position - start < room / 3 || next->cost <= best->cost) best = next;
    }
    wrapped.append(printed.text, start, best->position - start);
    if (wrapped.back() == ' ') wrapped.pop_back();
    wrapped += '\n';
    start = best->position;
    margin = indent + 2 + std::min(best->brackets, width / 10);
    next = best + 1;
  }
  return wrapped + printed.text.substr(start);
}

}  // namespace feynct
