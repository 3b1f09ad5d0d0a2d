#include "syntax/parser.hpp"

#include <algorithm>
#include <cctype>
#include <fstream>
#include <utility>

#include "feynct/text.hpp"
#include "syntax/lexer.hpp"
#include "syntax/operators.hpp"

namespace feynct {
namespace {

using namespace precedence;

constexpr int kMaxNesting = 200;
constexpr std::size_t kMaxTokens = 3'000'000;
constexpr std::size_t kMaxFileBytes = std::size_t{16} << 20U;

/// Counts words and signs, comments included, so that a huge input is refused before it takes memory.
std::string_view withinTokenLimit(std::string_view text, Location where) {
  if (text.size() <= kMaxTokens) return text;
  std::size_t tokens = 0;
  bool inWord = false;
  for (const char c : text) {
    const bool letter = std::isalnum(static_cast<unsigned char>(c)) != 0;
    if (c == '\n' && where.line > 0) ++where.line;
    if (c != ' ' && c != '\n' && !(letter && inWord) && ++tokens > kMaxTokens) {
      throw InputError({where.file, where.line},
                       "the input has more than " + std::to_string(kMaxTokens) + " words and signs");
    }
    inWord = letter;
  }
  return text;
}

/// Precedence climbing over the tokens of a Lexer.
class Parser {
 public:
  Parser(std::string_view text, Location start, bool isFile)
      : lexer_(withinTokenLimit(text, start), start, !isFile), token_(lexer_.next()), isFile_(isFile) {}

  bool atEnd() const { return token_.kind == Token::Kind::End; }

  Expr statement() {
    Expr e = expression(0);
    if (!atEnd() && !statementEnds()) unexpected("an operator");
    return e;
  }

 private:
  Token take() { return std::exchange(token_, lexer_.next()); }

  /// In a file, a line end outside all brackets closes a statement that is complete.
  bool statementEnds() const { return isFile_ && open_.empty() && token_.startsLine; }
  bool at(std::string_view punctuation) const { return token_.is(punctuation) && !statementEnds(); }

  bool accept(std::string_view punctuation) {
    if (!at(punctuation)) return false;
    take();
    return true;
  }

  bool atFactor() const {
    return !statementEnds() && (token_.kind == Token::Kind::Atom || token_.is("(") || token_.is("{"));
  }

  bool atOperand() const { return atFactor() || at("-") || at("+") || at("!") || at("++") || at("<<"); }

  [[noreturn]] void unexpected(const std::string& expected) const {
    if (atEnd() && !open_.empty()) {
      throw InputError(open_.back().where, "this '" + std::string(open_.back().text) + "' is never closed");
    }
    const std::string found = atEnd() ? "the end" : "'" + std::string(token_.text.substr(0, 40)) + "'";
    throw InputError(token_.where, "expected " + expected + ", found " + found);
  }

  void openBracket() { open_.push_back(take()); }

  void closeBracket(std::string_view bracket) {
    if (!token_.is(bracket)) unexpected("'" + std::string(bracket) + "'");
    open_.pop_back();
    take();
  }

  std::vector<Expr> sequence(std::string_view bracket) {
    std::vector<Expr> items;
    if (!token_.is(bracket)) {
      do {
        items.push_back(expression(0));
      } while (accept(","));
    }
    closeBracket(bracket);
    return items;
  }

  Expr expression(int weakest) {
    if (++nesting_ > kMaxNesting) {
      throw InputError(token_.where,
                       "an expression is nested more than " + std::to_string(kMaxNesting) + " deep");
    }
    const Location start = token_.where;
    Expr left = operand(weakest);
    while (!statementEnds()) {
      std::optional<Expr> longer = extend(left, weakest, start);
      if (!longer) break;
      left = *std::move(longer);
    }
    --nesting_;
    return left;
  }

  Expr operand(int weakest) {
    const Location where = token_.where;
    if (token_.kind == Token::Kind::Atom) return take().atom;
    if (token_.is("(")) {
      openBracket();
      Expr inner = expression(0);
      closeBracket(")");
      return inner;
    }
    if (token_.is("{")) {
      openBracket();
      return Expr::call(Tag::List, sequence("}"), where);
    }
    if (token_.is("-") || token_.is("+")) {
      const bool negative = take().is("-");
      const Expr inner = expression(std::max(weakest, kMinus));
      return negative ? product({Expr::integer(-1), inner}, where) : inner;
    }
    if (token_.is("!") || token_.is("++")) {
      const bool negation = take().is("!");
      return Expr::call(negation ? "Not" : "PreIncrement", {expression(negation ? kNot : kIncrement)}, where);
    }
    if (token_.is("<<")) throw InputError(where, "'<<' is not supported; load a model with LoadModel");
    unexpected("an expression");
  }

  /// A factor 0 stays in a file, where another factor may turn out to be a list.
  Expr product(std::vector<Expr> factors, const Location& where) const {
    const auto isZero = [](const Expr& factor) {
      return factor.isZero() || (factor.isCall(Tag::Times) &&
                                 std::count(factor.args().begin(), factor.args().end(), Expr()) > 0);
    };
    if (isFile_ && std::any_of(factors.begin(), factors.end(), isZero)) {
      return Expr::call(Tag::Times, std::move(factors), where);
    }
    return times(std::move(factors), where);
  }

  /// `left` with the next operator applied to it, unless that binds less tightly than `weakest`.
  std::optional<Expr> extend(const Expr& left, int weakest, const Location& start) {
    if (weakest <= kCall && at("[")) return callOrPart(left, start);
    if (weakest <= kPlus && (at("+") || at("-"))) return sum(left, start);
    if (weakest <= kTimes && (at("*") || at("/") || atFactor())) return factors(left, start);
    if (token_.kind != Token::Kind::Punctuation || at(",") || at("]") || at(")") || at("}")) return {};
    if (weakest <= kPower && accept("^")) return power(left, expression(kPower), start);
    if (weakest <= kCompound && at(";")) return compound(left, start);
    for (const Operator& op : kOperators) {
      if (weakest <= op.precedence && at(op.text)) return binary(left, op, start);
    }
    return special(left, weakest, start);
  }

  Expr callOrPart(const Expr& left, const Location& start) {
    openBracket();
    if (!at("[")) return Expr::call(left, sequence("]"), start);
    openBracket();
    std::vector<Expr> args = sequence("]");
    closeBracket("]");
    args.insert(args.begin(), left);
    return Expr::call(Tag::Part, std::move(args), start);
  }

  Expr sum(const Expr& left, const Location& start) {
    std::vector<Expr> terms{left};
    while (at("+") || at("-")) {
      const Token sign = take();
      const Expr term = expression(kPlus + 1);
      terms.push_back(sign.is("-") ? product({Expr::integer(-1), term}, sign.where) : term);
    }
    return plus(std::move(terms), start);
  }

  Expr factors(const Expr& left, const Location& start) {
    std::vector<Expr> all{left};
    while (true) {
      const Location where = token_.where;
      if (accept("/")) {
        all.push_back(power(expression(kDivide + 1), Expr::integer(-1), where));
      } else if (accept("*") || atFactor()) {
        all.push_back(expression(kDivide + 1));
      } else {
        return product(std::move(all), start);
      }
    }
  }

  Expr compound(const Expr& left, const Location& start) {
    std::vector<Expr> parts{left};
    while (accept(";")) parts.push_back(atOperand() ? expression(kCompound + 1) : Expr::symbol(Tag::Null));
    return Expr::call(Tag::CompoundExpression, std::move(parts), start);
  }

  Expr binary(const Expr& left, const Operator& op, const Location& start) {
    std::vector<Expr> args{left};
    do {
      take();
      if (op.text == "=" && token_.is(".")) {
        take();
        return Expr::call("Unset", {left}, start);
      }
      args.push_back(expression(op.precedence + (op.grouping == Operator::Grouping::Right ? 0 : 1)));
    } while (op.grouping == Operator::Grouping::Flat && at(op.text));
    return Expr::call(std::string(op.head), std::move(args), start);
  }

  std::optional<Expr> special(const Expr& left, int weakest, const Location& start) {
    const auto next = [&](std::string_view text, int binding) { return weakest <= binding && accept(text); };
    if (next("&", kFunction)) return Expr::call(Tag::Function, {left}, start);
    if (next("//", kPostfixApply)) return Expr::call(expression(kPostfixApply + 1), {left}, start);
    if (next("@", kPrefixApply)) return Expr::call(left, {expression(kPrefixApply)}, start);
    if (next("@@@", kMap))
      return Expr::call("Apply", {left, expression(kMap), list({Expr::integer(1)})}, start);
    if (next("..", kRepeated)) return Expr::call(Tag::Repeated, {left}, start);
    if (next("...", kRepeated)) return Expr::call(Tag::RepeatedNull, {left}, start);
    if (next("++", kIncrement)) return Expr::call("Increment", {left}, start);
    if (next("'", kCall)) return Expr::call(Expr::call("Derivative", {Expr::integer(1)}), {left}, start);
    if (next(":", left.isSymbol() ? kAtom : kPattern)) {
      return Expr::call(left.isSymbol() ? "Pattern" : "Optional", {left, expression(kPattern + 1)}, start);
    }
    if (next("::", kMessageName)) {
      if (token_.kind != Token::Kind::Atom) unexpected("the name of a message");
      return Expr::call(Tag::MessageName, {left, Expr::string(take().atom.name())}, start);
    }
    if (next("/:", kSet)) {
      const Expr assignment = expression(kSet);
      if (!assignment.isCall(Tag::Set, 2) && !assignment.isCall(Tag::SetDelayed, 2))
        unexpected("'=' or ':='");
      return Expr::call("Tag" + assignment.name(), {left, assignment[0], assignment[1]}, start);
    }
    return std::nullopt;
  }

  Lexer lexer_;
  Token token_;
  bool isFile_;
  std::vector<Token> open_;
  int nesting_ = 0;
};

}  // namespace

std::string readSource(const std::filesystem::path& path) {
  const Location where{fileName(path.string())};
  std::error_code error;
  if (std::filesystem::is_directory(path, error)) throw InputError(where, "this is a folder, not a file");
  std::ifstream file(path, std::ios::binary);
  if (!file) {
    throw InputError(where, std::filesystem::exists(path, error) ? "cannot read this file" : "no such file");
  }
  std::string bytes;
  std::vector<char> block(std::size_t{1} << 16U);
  while (file.read(block.data(), static_cast<std::streamsize>(block.size())) || file.gcount() > 0) {
    bytes.append(block.data(), file.gcount());
    if (bytes.size() > kMaxFileBytes) {
      throw InputError(where, "the file is larger than " + std::to_string(kMaxFileBytes >> 20U) + " MB");
    }
  }
  if (file.bad()) throw InputError(where, "cannot read this file");
  try {
    return runtime::decodeText(bytes);
  } catch (const std::runtime_error& problem) {
    throw InputError(where, problem.what());
  }
}

Expr parseExpression(std::string_view text, Location start) { return Parser(text, start, false).statement(); }

std::vector<Expr> parseFile(std::string_view text, const std::string& name) {
  Parser parser(text, {fileName(name), 1, 1}, true);
  std::vector<Expr> statements;
  while (!parser.atEnd()) statements.push_back(parser.statement());
  return statements;
}

}  // namespace feynct
