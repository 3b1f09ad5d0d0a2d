#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "emit/cpp/parts.hpp"
#include "emit/cpp/printer.hpp"
#include "emit/cpp/text.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

const char* massMatrixName(Diagonalization::Kind kind) {
  switch (kind) {
    case Diagonalization::Kind::Hermitian: return "Hermitian";
    case Diagonalization::Kind::RealSymmetric: return "RealSymmetric";
    case Diagonalization::Kind::Takagi: return "Takagi";
    case Diagonalization::Kind::SingularValues: break;
  }
  return "SingularValues";
}

std::vector<Expr> rowByRow(const std::vector<std::vector<Expr>>& matrix) {
  std::vector<Expr> elements;
  for (const std::vector<Expr>& row : matrix) elements.insert(elements.end(), row.begin(), row.end());
  return elements;
}

std::vector<Expr> resultsOf(const Diagonalization& d) {
  return rowByRow({d.masses, rowByRow(d.u), rowByRow(d.v)});
}

std::string realValue(const std::string& code, const Expr& name) {
  return fmt::format("realValue({}, {})", code, cppString(toString(name)));
}

/// Writes the statement of each parameter after those of the parameters that it uses.
class SpectrumWriter {
 public:
  SpectrumWriter(const DerivedModel& model, const CppSymbols& symbols)
      : model_(model), symbols_(symbols), printer_(symbols) {
    for (const Parameter& parameter : model.parameters.parameters) parameters_[parameter.name] = &parameter;
    for (const Diagonalization& d : model.parameters.diagonalizations) {
      for (const Expr& result : resultsOf(d)) diagonalizations_[result] = &d;
    }
  }

  std::string run() {
    const std::vector<Parameter>& all = model_.parameters.parameters;
    for (const Parameter& parameter : all) {
      if (parameter.input && !parameter.alternative) require(parameter.name);
    }
    for (const Parameter& parameter : all) {
      if (parameter.alternative) require(parameter.name);
    }
    for (const Parameter& parameter : all) require(parameter.name);
    for (const Expr& root : model_.parameters.realRoots)
      code_ += "  " + realValue(printer_.print(root).text, root) + ";\n";
    return code_;
  }

 private:
  void require(const Expr& name) {
    if (done_.contains(name)) return;
    if (!open_.insert(name).second) throw InputError(name.where(), toString(name) + " depends on itself");
    if (const auto d = diagonalizations_.find(name); d != diagonalizations_.end()) {
      writeDiagonalization(*d->second);
    } else if (const Parameter& parameter = *parameters_.at(name); parameter.alternative) {
      writeAlternatives(parameter, *parameters_.at(*parameter.alternative));
    } else if (parameter.input) {
      writeInput(parameter);
    } else {
      writeValue(parameter);
    }
    open_.erase(name);
  }

  void requireAllIn(const Expr& e) {
    walk(e, [&](const Expr& part) {
      const CppMember* member = symbols_.parameters.find(part);
      if (member == nullptr) return true;
      if (member->elements.contains(part)) {
        require(part);
        return false;
      }
      // Its indices are known only at run time.
      for (const Expr& element : member->elements) require(element);
      for (const Expr& index : indicesOf(part)) requireAllIn(index);
      return false;
    });
  }

  void assign(const Parameter& parameter, CppCode value) {
    for (const DerivedModel::OptionalMixing& mixing : model_.optionalMixings) {
      if (!parameter.name.isCall(mixing.matrix, 2)) continue;
      if (value.type == CppCode::Type::Complex) value.text = "Complex(" + value.text + ")";
      value.text = fmt::format("{} ? {} : {}", printer_.condition(Expr::symbol(mixing.switchName)),
                               value.text, parameter.name[0] == parameter.name[1] ? "1.0" : "0.0");
    }
    if (!parameter.complex && value.type != CppCode::Type::Real)
      value.text = realValue(value.text, parameter.name);
    const std::string statement =
        "p." + symbols_.parameters.access(parameter.name) + " = " + value.text + ";";
    const bool hasString = statement.find('"') != std::string::npos;
    code_ += hasString ? std::string(indent_, ' ') + statement + "\n" : cppStatement(statement, indent_);
    done_.insert(parameter.name);
  }

  void writeInput(const Parameter& parameter) {
    const bool complex = symbols_.inputs.find(parameter.name)->complex;
    assign(parameter, {"in." + symbols_.inputs.access(parameter.name),
                       complex ? CppCode::Type::Complex : CppCode::Type::Real});
  }

  void writeValue(const Parameter& parameter) {
    if (!parameter.value) throw InputError(parameter.where, toString(parameter.name) + " has no definition");
    const Expr& value = *parameter.value;
    requireAllIn(value);
    const bool isRoot =
        value.isCall(Tag::Sqrt, 1) || (value.isCall(Tag::Power, 2) && value[1] == Expr::rational(1, 2));
    if (isRoot && !parameter.massOf.empty()) {
      const std::string square = printer_.print(Expr::call(Tag::Re, {value[0]})).text;
      assign(parameter, {fmt::format("massFromSquare({}, {})", square, cppString(parameter.massOf))});
    } else {
      assign(parameter, printer_.print(value));
    }
  }

  /// What only one branch needs is computed again after both.
  void writeAlternatives(const Parameter& a, const Parameter& b) {
    const std::set<Expr> before = done_;
    const std::string margin(indent_, ' ');
    code_ += fmt::format("{}if (isSet(in.{})) {{\n", margin, symbols_.inputs.access(a.name));
    for (const auto& [given, derived] : {std::pair(&a, &b), std::pair(&b, &a)}) {
      indent_ += 2;
      writeInput(*given);
      writeValue(*derived);
      indent_ -= 2;
      code_ += margin + (given == &a ? "} else {\n" : "}\n");
      done_ = before;
    }
    done_.insert({a.name, b.name});
  }

  std::string targets(const std::vector<Expr>& names) const {
    std::vector<std::string> addresses;
    addresses.reserve(names.size());
    for (const Expr& name : names) addresses.push_back("&p." + symbols_.parameters.access(name));
    return fmt::format("{{{}}}", fmt::join(addresses, ", "));
  }

  void writeDiagonalization(const Diagonalization& d) {
    std::vector<std::string> elements, names;
    for (const Expr& element : rowByRow(d.matrix)) {
      requireAllIn(element);
      elements.push_back(printer_.print(element).text);
    }
    std::ranges::transform(d.particles, std::back_inserter(names), cppString);
    code_ += cppStatement(fmt::format("diagonalize(MassMatrix::{},", massMatrixName(d.kind)), indent_);
    code_ += cppStatement(fmt::format("{{{}}},", fmt::join(elements, ", ")), indent_ + 4);
    code_ += fmt::format("{}{{{}}},\n", std::string(indent_ + 4, ' '), fmt::join(names, ", "));
    code_ += cppStatement(
        fmt::format("{}, {}, {});", targets(d.masses), targets(rowByRow(d.u)), targets(rowByRow(d.v))),
        indent_ + 4);
    for (const Expr& result : resultsOf(d)) done_.insert(result);
  }

  const DerivedModel& model_;
  const CppSymbols& symbols_;
  CppPrinter printer_;
  std::map<Expr, const Parameter*> parameters_;
  std::map<Expr, const Diagonalization*> diagonalizations_;
  std::set<Expr> done_, open_;
  std::string code_;
  int indent_ = 2;
};

}  // namespace

std::string cppSpectrum(const DerivedModel& model, const CppSymbols& symbols) {
  return SpectrumWriter(model, symbols).run();
}

}  // namespace feynct
