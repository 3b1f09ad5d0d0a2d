#include "emit/latex/formula.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "ir/vertex_terms.hpp"
#include "syntax/printer.hpp"
#include "syntax/words.hpp"

namespace feynct {
namespace {

/// The most leaves that a numerator, a denominator or a radicand may have, since TeX cannot break them.
constexpr std::size_t kUnbrokenLeaves = 24;

/// How many sums lie inside each other.
int sumHeight(const Expr& e) {
  int height = 0;
  for (const Expr& part : e.args()) height = std::max(height, sumHeight(part));
  return height + (e.isCall(Tag::Plus) ? 1 : 0);
}

std::string enclosed(const std::string& tex, int height, const std::string& open, const std::string& close) {
  static constexpr std::array<std::string_view, 4> kSizes = {"big", "Big", "bigg", "Bigg"};
  if (tex.find("\\frac") != std::string::npos) height = std::max(height, 3);
  if (height <= 1) return "\\mathopen" + open + " " + tex + "\\mathclose" + close + " ";
  return fmt::format("\\{0}l{1} {2}\\{0}r{3} ", kSizes.at(std::min(height - 2, 3)), open, tex, close);
}

std::string breakAt(int cost) { return fmt::format("\\brk{{{}}}", std::min(cost, 9)); }

bool isFieldExpr(const Expr& e) {
  return asField(e).value_or(FieldForm{.number = list({})}).number.isInteger();
}

/// j1 becomes j with a subscript, and a longer name stays upright.
LatexSymbol plainSymbol(const std::string& name) {
  if (std::isalpha(static_cast<unsigned char>(name.front())) &&
      name.find_first_not_of("0123456789", 1) == std::string::npos) {
    return {name.substr(0, 1), name.substr(1)};
  }
  // o6x3 is the colour of leg 3 in the 6.
  if (const std::size_t x = name.find('x'); name.starts_with('o') && x > 1 && x < name.size() - 1 &&
                                            x == name.find_first_not_of("0123456789", 1) &&
                                            x == name.find_last_not_of("0123456789"))
    return {"o", name.substr(x + 1)};
  return {"\\textrm{" + latexText(name) + "}"};
}

void addScript(std::string& script, const std::string& more) {
  script += script.empty() || more.empty() ? more : "," + more;
}

}  // namespace

std::string LatexPrinter::field(const Expr& e) const {
  auto [kind, number, indices, isAnti] = asField(e).value_or(FieldForm());
  const bool anti = isAnti;
  const int found = findClass(model_.rules, kind, number);
  if (found < 0) return "\\textrm{" + latexText(toString(e)) + "}";
  const ParticleClass* particle = &model_.rules.classes[found];
  const ClassDetails& details = model_.details[found];
  indices.resize(std::min(indices.size(), particle->indices.size()));
  std::vector<Expr> unshown = indices;

  // The parts of ComposedChar[letter, subscript, superscript, accent].
  std::array<std::string, 4> parts;
  const std::vector<Expr> given =
      details.label.isString() ? std::vector{details.label} : details.label.args();
  for (std::size_t i = 0; i < std::min(given.size(), parts.size()); ++i) {
    if (given[i].isString()) parts.at(i) = given[i].name();
    if (!given[i].isCall(Tag::Index, 1)) continue;
    const std::size_t position =
        std::ranges::find(particle->indices, given[i][0].name()) - particle->indices.begin();
    if (position >= indices.size()) continue;
    parts.at(i) = formula(indices[position]);
    unshown[position] = Expr();
  }
  std::erase(unshown, Expr());
  const auto read =
      readLatexSymbol(fmt::format("{3}{{{0}}}_{{{1}}}^{{{2}}}", parts[0], parts[1], parts[2], parts[3]));
  LatexSymbol label = read && !parts[0].empty() ? *read : plainSymbol(details.name);
  addScript(label.sub, indexList(read ? unshown : indices));

  const bool boson = particle->kind == FieldKind::Scalar || particle->kind == FieldKind::Vector;
  const auto charged = [&](int charge) {
    return particle->quantumNumbers ==
           std::vector{Expr::integer(anti ? -charge : charge) * Expr::symbol(Tag::Charge)};
  };
  if (boson && particle->indices.empty() && label.sup.empty() && (charged(1) || charged(-1))) {
    label.sup = charged(1) ? "+" : "-";
  } else if (anti && boson) {
    label.sup += "\\dagger ";
  } else if (anti) {
    label.base = "\\overline{" + label.base + "}";
  }
  return label.tex();
}

std::string LatexPrinter::print(const Expr& e, int depth) const {
  if (e.isString()) return "\\textrm{" + latexText(e.name()) + "}";
  if (isFieldExpr(e)) return field(e);
  if (e.isCall(Tag::Plus)) return sum(e, depth);
  if (hasMinusSign(e)) return "-" + ((-e).isCall(Tag::Plus) ? bracketed(-e, depth) : product(-e, depth));
  if (e.kind() == Expr::Kind::Real || e.isInteger()) return toString(e);
  if (e.isNumber() || e.isCall(Tag::Times) || e.isCall(Tag::Power, 2)) return product(e, depth);
  if (const auto named = symbol(e)) return named->tex();
  if (const auto written = operation(e, depth)) return *written;
  if (const auto written = loopFunction(e, depth)) return *written;
  return "\\mathop{" + print(e.head(), depth) + "}\\nolimits" +
         enclosed(joined(e.args(), ",", depth + 1), sumHeight(e), "[", "]");
}

std::string LatexPrinter::sum(const Expr& e, int depth) const {
  std::string tex;
  for (const Expr& term : e.args()) {
    if (tex.empty()) {
      tex = print(term, depth);
      continue;
    }
    const Expr positive = hasMinusSign(term) ? -term : term;
    tex += "\n" + breakAt(depth) + (hasMinusSign(term) ? "-" : "+") +
           (positive.isCall(Tag::Plus) ? bracketed(positive, depth) : print(positive, depth));
  }
  return tex;
}

std::string LatexPrinter::product(const Expr& e, int depth) const {
  std::vector<Expr> above, below, behind;
  std::size_t leavesAbove = 0, leavesBelow = 0;
  std::vector<Expr> longDivisors;
  for (const Expr& factor : operandsOf(Tag::Times, e)) {
    if (factor.kind() == Expr::Kind::Rational) {
      if (factor.numerator() != 1) above.push_back(Expr::integer(factor.numerator()));
      if (factor.denominator() != 1) below.push_back(Expr::integer(factor.denominator()));
    } else if (isDivisor(factor)) {
      const Expr divisor = denominatorOf(factor);
      const bool fits = leavesBelow + divisor.leafCount() <= kUnbrokenLeaves;
      leavesBelow += fits ? divisor.leafCount() : 0;
      (fits ? below : longDivisors).push_back(divisor);
    } else {
      // Indexed symbols go behind the fraction, where their scripts have room.
      const bool simple =
          factor.isSymbol() || factor.isNumber() ||
          (factor.leafCount() <= 3 && (factor.isCall(Tag::Power) || factor.isCall(Tag::Sqrt)));
      const bool fits = simple && leavesAbove + factor.leafCount() <= kUnbrokenLeaves / 2;
      leavesAbove += fits ? factor.leafCount() : 0;
      (fits ? above : behind).push_back(factor);
    }
  }
  const auto whole = [&](const std::vector<Expr>& list) {
    if (list.empty()) return std::string("1");
    return list.size() == 1 && list.front().isCall(Tag::Plus) ? sum(list.front(), depth)
                                                              : factors(list, depth);
  };
  std::string tex;
  if (below.empty()) {
    above.insert(above.end(), behind.begin(), behind.end());
    tex = above.empty() ? "1" : factors(above, depth);
  } else {
    tex = "\\frac{" + whole(above) + "}{" + whole(below) + "}";
    if (!behind.empty()) tex += "\\mul " + factors(behind, depth);
  }
  for (const Expr& divisor : longDivisors) tex += breakAt(depth + 1) + "\\big/" + factors({divisor}, depth);
  return tex;
}

std::string LatexPrinter::factors(const std::vector<Expr>& list, int depth) const {
  std::string tex;
  for (const Expr& factor : list) {
    if (!tex.empty()) tex += "\\mul ";
    if (factor.isCall(Tag::Power, 2)) {
      tex += raised(factor[0], factor[1], depth);
    } else {
      tex += factor.isCall(Tag::Plus) || factor.isCall(Tag::Times) || hasMinusSign(factor)
                 ? bracketed(factor, depth)
                 : print(factor, depth);
    }
  }
  return tex;
}

std::string LatexPrinter::raised(const Expr& base, const Expr& exponent, int depth) const {
  if (exponent == Expr::rational(1, 2) && base.leafCount() <= kUnbrokenLeaves)
    return "\\sqrt{" + print(base, depth) + "}";
  const std::string power = exponent.isNumber() ? toString(exponent) : print(exponent, depth);
  auto named = symbol(base);
  // The square of \sin\beta would read as the sine of a square.
  const auto isFunction = [](const std::string& tex) {
    return tex.starts_with("\\sin ") || tex.starts_with("\\cos ") || tex.starts_with("\\tan ") ||
           tex.starts_with("\\cot ");
  };
  if (named && named->sup.empty() && !isFunction(named->base))
    return LatexSymbol{named->base, named->sub, power}.tex();
  return (base.isCall(Tag::Abs, 1) ? print(base, depth) : bracketed(base, depth)) + "^{" + power + "}";
}

std::string LatexPrinter::bracketed(const Expr& e, int depth) const {
  const int height = sumHeight(e);
  const bool square = height > 0 && height % 2 == 0;
  return enclosed(print(e, depth + 1), height, square ? "[" : "(", square ? "]" : ")");
}

std::string LatexPrinter::joined(const std::vector<Expr>& list, const std::string& separator,
                                 int depth) const {
  std::string tex;
  for (const Expr& e : list) tex += (tex.empty() ? "" : separator + breakAt(depth)) + print(e, depth);
  return tex;
}

std::optional<std::string> LatexPrinter::operation(const Expr& e, int depth) const {
  if (e.isCall(Tag::Conjugate, 1)) return bracketed(e[0], depth) + "^{*}";
  if (e.isCall(Tag::Sqrt, 1)) return raised(e[0], Expr::rational(1, 2), depth);
  if (e.isCall(Tag::Abs, 1)) return enclosed(print(e[0], depth + 1), sumHeight(e), "|", "|");
  if (e.isCall(Tag::List)) return enclosed(joined(e.args(), ",", depth + 1), sumHeight(e), "\\{", "\\}");
  if (e.isCall(Tag::Rule, 2)) return print(e[0], depth) + "\\to " + print(e[1], depth);
  if (e.isCall(Tag::Part, 2)) return bracketed(e[0], depth) + "_{" + print(e[1], depth) + "}";
  if (e.isCall(Tag::UVDivergentPart, 1))
    return enclosed(print(e[0], depth + 1), std::max(2, sumHeight(e)), "[", "]") + "_{\\mathrm{div}}";
  if (e.isCall(Tag::ReplaceAll, 2))
    return bracketed(e[0], depth) + breakAt(depth) + "\\text{ at }" + print(e[1], depth);
  if (e.isCall(Tag::IndexSum, 2) && e[1].isCall(Tag::List, 2)) {
    return "\\sum_{" + print(e[1][0], depth) + "=1}^{" + print(e[1][1], depth) + "}" + bracketed(e[0], depth);
  }
  if (e.isCall(Tag::SUNTSum, 4)) {
    return "T^a_{" + indexList({e[0], e[1]}) + "}T^a_{" + indexList({e[2], e[3]}) + "}";
  }
  if (e.isCall(Tag::SUNF, 4))
    return "f^{" + indexList({e[0], e[1]}) + "a}f^{a" + indexList({e[2], e[3]}) + "}";
  return std::nullopt;
}

std::optional<std::string> LatexPrinter::loopFunction(const Expr& e, int depth) const {
  if (e.size() == 1 && e.tag() >= Tag::LVectorCoeff && e.tag() <= Tag::RScalarCoeff) {
    const bool scalar = e.tag() >= Tag::LScalarCoeff;
    return enclosed(print(e[0], depth + 1), 2, "[", "]") + (scalar ? "^{S" : "^{") + e.name()[0] + "}";
  }
  if (e.isCall(Tag::ReTilde, 1) || e.isCall(Tag::Re, 1) || e.isCall(Tag::Im, 1)) {
    return (e.isCall(Tag::ReTilde) ? "\\ReTilde " : "\\operatorname{" + e.name() + "}") +
           factors({e[0]}, depth);
  }
  if (!(e.isCall(Tag::SelfEnergy) || e.isCall(Tag::DSelfEnergy)) || e.size() == 0) return std::nullopt;
  const Expr from = e[0].isCall(Tag::Rule, 2) ? e[0][0] : e[0],
             to = e[0].isCall(Tag::Rule, 2) ? e[0][1] : e[0];
  if (to.isCall(Tag::List, 0)) return "T_{" + print(from, depth) + "}";
  const Expr mass = e.size() > 1 ? e[1] : Expr::call(Tag::Mass, {from});
  return LatexSymbol{"\\Sigma", print(to, depth) + (from == to ? "" : print(from, depth)),
                     e.isCall(Tag::DSelfEnergy) ? "\\prime" : ""}
             .tex() +
         "(" + print(power(mass, Expr::integer(2)), depth + 1) + ")";
}

std::optional<LatexSymbol> LatexPrinter::generalSymbol(const Expr& e) const {
  if (e.isSymbol(Tag::I)) return LatexSymbol{"\\mathrm{i}"};
  if (e.isSymbol(Tag::Divergence)) return LatexSymbol{"\\Delta "};
  if (e.isSymbol(Tag::Pi)) return LatexSymbol{"\\pi "};
  if (e.isCall(Tag::IndexDelta)) return LatexSymbol{"\\delta ", indexList(e.args())};
  if (e.isCall(Tag::GaugeXi, 1)) return LatexSymbol{"\\xi ", print(e[0], 0)};
  if ((e.isCall(Tag::Mass) || e.isCall(Tag::TheMass)) && e.size() > 0)
    return LatexSymbol{"m", print(e[0], 0)};
  if (e.isCall(Tag::SUNEps, 3)) return LatexSymbol{"\\varepsilon ", indexList(e.args())};
  if (e.isCall(Tag::SUNF, 3)) return LatexSymbol{"f", "", indexList(e.args())};
  if (e.isCall(Tag::SUNT) && e.size() >= 2) {
    std::string generators;
    for (std::size_t i = 0; i + 2 < e.size(); ++i) generators += "T^{" + formula(e[i]) + "}";
    if (isColourTrace(e)) return LatexSymbol{"\\operatorname{Tr}(" + generators + ")"};
    const std::string rowAndColumn = indexList({e[e.size() - 2], e[e.size() - 1]});
    if (e.size() == 3) return LatexSymbol{"T", rowAndColumn, formula(e[0])};
    return LatexSymbol{e.size() == 2 ? "\\delta " : "(" + generators + ")", rowAndColumn};
  }
  return std::nullopt;
}

std::optional<LatexSymbol> LatexPrinter::symbol(const Expr& e) const {
  if (e.isCall(Tag::Conjugate, 1)) {
    auto conjugate = symbol(e[0]);
    if (conjugate) conjugate->sup += "*";
    return conjugate;
  }
  if (!e.isSymbol() && !e.isCall()) return std::nullopt;
  if (auto general = generalSymbol(e)) return general;
  static const auto kOperators =
      wordsIn("Plus Times Power Sqrt Abs Re Im List Rule Part SUNTSum SUNF UVDivergentPart ReTilde");
  std::vector<Expr> indices = indicesOf(e);
  const bool indexed =
      std::ranges::all_of(indices, [](const Expr& index) { return index.isSymbol() || index.isInteger(); });
  if (!indexed || isFieldExpr(e) || (e.isCall() && holds(kOperators, e.name()))) return std::nullopt;

  std::optional<LatexSymbol> result;
  if (const auto given = model_.tex.find(e.name()); given != model_.tex.end()) {
    std::string tex = given->second;
    std::vector<Expr> unshown;
    for (std::size_t i = 0; i < indices.size(); ++i) {
      const std::string mark = fmt::format("#{}", i + 1);
      if (tex.find(mark) == std::string::npos) unshown.push_back(indices[i]);
      for (std::size_t at = 0; (at = tex.find(mark)) != std::string::npos;) {
        // A thin space keeps two numbers, such as 1 and 12, apart.
        const bool wide = indices[i].isInteger() && indices[i].numerator() > 9;
        const std::string index =
            indices[i].isInteger() ? toString(indices[i]) : plainSymbol(indices[i].name()).tex();
        tex.replace(at, mark.size(), "{" + index + (wide ? "\\,}" : "}"));
      }
    }
    result = readLatexSymbol(tex);
    if (result && !result->base.empty())
      indices = unshown;
    else
      result.reset();
  }
  if (!result) result = plainSymbol(e.name());
  addScript(result->sub, indexList(indices));
  return result;
}

std::string LatexPrinter::indexList(const std::vector<Expr>& indices) const {
  const bool commas =
      std::ranges::any_of(indices, [](const Expr& e) { return e.isInteger() && e.numerator() > 9; });
  std::string tex;
  for (const Expr& index : indices) {
    tex += (commas && !tex.empty() ? "," : "") +
           (index.isSymbol() ? plainSymbol(index.name()).tex() : formula(index));
  }
  return tex;
}

}  // namespace feynct
