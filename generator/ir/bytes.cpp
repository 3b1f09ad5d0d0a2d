#include "ir/bytes.hpp"

#define CEREAL_FUTURE_EXPERIMENTAL  // for the adapter
#include <cereal/archives/adapters.hpp>
#include <cereal/archives/binary.hpp>
#include <cereal/types/array.hpp>
#include <cereal/types/complex.hpp>
#include <cereal/types/map.hpp>
#include <cereal/types/optional.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/unordered_map.hpp>
#include <cereal/types/utility.hpp>
#include <cereal/types/vector.hpp>
#include <sstream>

namespace feynct {
namespace {

/// Names of files and parts of formulas are written once, and afterwards go by their numbers.
struct Written {
  std::unordered_map<const void*, std::uint32_t> files{{nullptr, 0}}, formulas;
};

struct Read {
  std::vector<const std::string*> files{nullptr};
  std::vector<Expr> formulas;
};

using BytesOut = cereal::BinaryOutputArchive;
using BytesIn = cereal::BinaryInputArchive;

template <class T>
T nextIn(BytesIn& in) {
  T value{};
  in(value);
  return value;
}

}  // namespace

void save(BytesOut& out, const Location& where) {
  auto& files = cereal::get_user_data<Written>(out).files;
  const auto [entry, isNew] = files.try_emplace(where.file, files.size());
  out(entry->second);
  if (isNew) out(*where.file);
  out(where.line, where.column);
}

void load(BytesIn& in, Location& where) {
  auto& files = cereal::get_user_data<Read>(in).files;
  const auto number = nextIn<std::uint32_t>(in);
  if (number == files.size()) files.push_back(fileName(nextIn<std::string>(in)));
  where.file = files.at(number);
  in(where.line, where.column);
}

void save(BytesOut& out, const Expr& e) {
  auto& formulas = cereal::get_user_data<Written>(out).formulas;
  const auto [entry, isNew] = formulas.try_emplace(&e.args(), formulas.size());
  out(entry->second);
  if (!isNew) return;
  out(e.kind(), e.where());
  switch (e.kind()) {
    case Expr::Kind::Rational: out(e.numerator(), e.denominator()); break;
    case Expr::Kind::Real: out(e.toDouble()); break;
    case Expr::Kind::Call: out(e.head(), e.args()); break;
    default: out(e.name());
  }
}

void load(BytesIn& in, Expr& e) {
  auto& formulas = cereal::get_user_data<Read>(in).formulas;
  const auto number = nextIn<std::uint32_t>(in);
  if (number < formulas.size()) {
    e = formulas[number];
    return;
  }
  formulas.emplace_back();
  const auto kind = nextIn<Expr::Kind>(in);
  const auto where = nextIn<Location>(in);
  switch (kind) {
    case Expr::Kind::Rational: {
      const auto numerator = nextIn<std::int64_t>(in);
      e = Expr::rational(numerator, nextIn<std::int64_t>(in));
      break;
    }
    case Expr::Kind::Real: e = Expr::real(nextIn<double>(in)); break;
    case Expr::Kind::String: e = Expr::string(nextIn<std::string>(in)); break;
    case Expr::Kind::Symbol: e = Expr::symbol(nextIn<std::string>(in), where); break;
    case Expr::Kind::Call: {
      auto head = nextIn<Expr>(in);
      e = Expr::call(std::move(head), nextIn<std::vector<Expr>>(in), where);
    }
  }
  if (e.where() != where) e = e.at(where);
  formulas.at(number) = e;
}

void save(BytesOut& out, const ColourTable& table) {
  const auto& [description, components] = table;
  out(description, *components);
}

void load(BytesIn& in, ColourTable& table) {
  in(table.description);
  table.components = std::make_shared<runtime::ColourTensor>(nextIn<runtime::ColourTensor>(in));
}

}  // namespace feynct

// A letter for each member, so that one that is added and not listed does not compile.
#define FEYNCT_MEMBERS(Type, ...)                       \
  template <class Archive>                              \
  void serialize(Archive& archive, feynct::Type& one) { \
    auto& [__VA_ARGS__] = one;                          \
    archive(__VA_ARGS__);                               \
  }

namespace cereal {

FEYNCT_MEMBERS(IndexType, a, b)
FEYNCT_MEMBERS(ParticleClass, a, b, c, d, e, f, g, h, i)
FEYNCT_MEMBERS(Leg, a, b, c)
FEYNCT_MEMBERS(Coupling, a, b, c)
FEYNCT_MEMBERS(LeftOutCoupling, a, b, c)
FEYNCT_MEMBERS(ConstantDefinition, a, b)
FEYNCT_MEMBERS(FeynmanRules, a, b, c, d, e, f, g, h, i, j, k, l, m)
FEYNCT_MEMBERS(Member, a, b, c, d, e, f, g, h)
FEYNCT_MEMBERS(ClassDetails, a, b, c, d, e, f, g, h, i, j)
FEYNCT_MEMBERS(ConstantRule, a, b, c, d, e, f)
FEYNCT_MEMBERS(ConstantRule::Case, a, b)
FEYNCT_MEMBERS(SchemeWarning, a, b, c)
FEYNCT_MEMBERS(Residual, a, b, c)
FEYNCT_MEMBERS(Defect, a, b, c)
FEYNCT_MEMBERS(Notice, a, b)
FEYNCT_MEMBERS(Synonym, a, b, c)
FEYNCT_MEMBERS(Restriction, a, b, c, d)
FEYNCT_MEMBERS(DerivedBasis, a, b, c)
FEYNCT_MEMBERS(DerivedModel::OptionalMixing, a, b, c)
FEYNCT_MEMBERS(Parameter, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p)
FEYNCT_MEMBERS(Diagonalization, a, b, c, d, e, f, g, h, i, j)
FEYNCT_MEMBERS(SlhaRules, a, b, c, d, e)
FEYNCT_MEMBERS(SlhaRules::Requirement, a, b, c, d)
FEYNCT_MEMBERS(ParameterSet, a, b, c, d)
FEYNCT_MEMBERS(Switch, a, b, c, d, e, f, g, h, i, j, k, l)
FEYNCT_MEMBERS(runtime::FlavourBasis, a, b, c, d)
FEYNCT_MEMBERS(runtime::FlavourBasis::Block, a, b, c)
FEYNCT_MEMBERS(runtime::ColourTensor, a, b)
FEYNCT_MEMBERS(runtime::ColourTensor::Entry, a, b)
FEYNCT_MEMBERS(DerivedModel, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z)

}  // namespace cereal

namespace feynct {

std::string toBytes(const DerivedModel& model) {
  std::ostringstream stream;
  Written written;
  cereal::UserDataAdapter<Written, BytesOut> out(written, stream);
  out(model);
  return std::move(stream).str();
}

DerivedModel modelFromBytes(const std::string& bytes) {
  std::istringstream stream(bytes);
  Read read;
  cereal::UserDataAdapter<Read, BytesIn> in(read, stream);
  return nextIn<DerivedModel>(in);
}

}  // namespace feynct
