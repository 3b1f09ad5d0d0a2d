// The text of a ModelData is its members in order, as integers with a blank after each. A double is its bits.
// A list starts with its length. A string ends with '|', and has "%" and an integer for each unusual byte.
#include "feynct/model_data.hpp"

#include <charconv>
#include <cstring>

namespace feynct::runtime {
namespace {

/// Reads or writes, so that the members of each struct are listed once.
class Archive {
 public:
  Archive() = default;
  explicit Archive(std::string_view text) : next_(text.data()), end_(next_ + text.size()) {}

  std::string written;

  void item(Node& x) { items(x.op, x.plain, x.kept, x.a, x.b, x.first, x.count, x.slots); }
  void item(Program& x) { items(x.nodes, x.operands, x.numbers, x.texts, x.symbols); }
  void item(SpectrumRules::Parameter& x) { items(x.name, x.formula, x.complex, x.value, x.massOf, x.matrix); }
  void item(SpectrumRules::Matrix& x) {
    items(x.kind, x.elements, x.masses, x.u, x.v, x.particles, x.given, x.leadingStates, x.leadingRows);
  }
  void item(SlhaSource::Power& x) { items(x.block, x.key, x.exponent); }
  void item(SlhaSource& x) { items(x.factor, x.powers); }
  void item(InputRule& x) {
    items(x.name, x.complex, x.mass, x.alternative, x.defaultValue, x.sources, x.standard, x.hermitian);
  }
  void item(InputMap::Requirement& x) { items(x.block, x.key, x.values, x.otherwise, x.mayRepeat); }
  void item(InputMap::ForeignBlock& x) { items(x.block, x.meaning); }
  void item(InputMap::SwitchValue& x) { items(x.name, x.block, x.key, x.value, x.option); }
  void item(InputMap& x) {
    items(x.inputs, x.requirements, x.diagonalBlocks, x.foreignBlocks, x.switchValues, x.ifNotDiagonal,
          x.basis.yukawaBlocks, x.basis.mixing, x.basis.rotated, x.basis.marker);
  }
  void item(FlavourBasis::Block& x) { items(x.name, x.rows, x.columns); }
  void item(Particle& x) { items(x.kind, x.classNumber, x.flavour, x.colours); }
  void item(ColourTensor::Entry& x) {
    items(x.colours[0], x.colours[1], x.colours[2], x.colours[3], x.value);
  }
  void item(ColourFactor& x) {
    items(x.symbol, x.legs);
    if (x.symbol != ColourFactor::Symbol::Table) return;
    ColourTensor table = x.table ? *x.table : ColourTensor();
    items(table.label, table.entries);
    x.table = std::make_shared<ColourTensor>(std::move(table));
  }
  void item(ModelData::Symbol& x) { items(x.name, x.place, x.complex, x.value, x.isIndependent); }
  void item(ModelData::Setting& x) {
    items(x.symbol, x.isFlag, x.defaultValue, x.optionsInWords, x.options, x.automatic, x.automaticOptions);
  }
  void item(ModelData::Unmixed& x) { items(x.setting, x.symbol, x.value); }
  void item(ModelData::Warning& x) { items(x.condition, x.text); }
  void item(ModelData::Member& x) {
    items(x.particle, x.name, x.pdg, x.selfConjugate, x.physical, x.codePartner);
  }
  void item(ModelData::Entry& x) { items(x.name, x.lorentz, x.colours); }
  void item(ModelData::Vertex& x) { items(x.entry, x.orders, x.legs[0], x.legs[1], x.legs[2], x.legs[3]); }
  void item(ModelData& x) {
    items(x.program, x.spectrum.parameters, x.spectrum.matrices, x.symbols, x.inputMap, x.inputs,
          x.inputSymbols, x.strongInputs, x.parameters, x.constants, x.definedConstants, x.settings,
          x.unmixed, x.warnings, x.regularization, x.members, x.colours, x.entries, x.vertices);
  }

 private:
  bool isReading() const { return next_ != nullptr; }

  std::int64_t integer(std::int64_t value) {
    if (isReading()) {
      next_ = std::from_chars(next_, end_, value).ptr + 1;
    } else {
      written += std::to_string(value) + ' ';
    }
    return value;
  }

  template <class... T>
  void items(T&... x) {
    (item(x), ...);
  }

  /// An integer, a truth value or an enumerator.
  template <class T>
  void item(T& x) {
    x = static_cast<T>(integer(static_cast<std::int64_t>(x)));
  }

  void item(double& x) {
    std::int64_t bits = 0;
    std::memcpy(&bits, &x, sizeof x);
    bits = integer(bits);
    std::memcpy(&x, &bits, sizeof x);
  }

  void item(Complex& x) {
    double real = x.real(), imaginary = x.imag();
    items(real, imaginary);
    x = {real, imaginary};
  }

  void item(std::string& x) {
    if (isReading()) {
      for (char c = *next_++; c != '|'; c = *next_++) x += c == '%' ? static_cast<char>(integer(0)) : c;
      return;
    }
    for (const char c : x) {
      const bool unusual = c < ' ' || c > 'z' || c == '%';
      written += unusual ? '%' : c;
      if (unusual) integer(static_cast<unsigned char>(c));
    }
    written += '|';
  }

  void item(std::optional<Complex>& x) {
    if (integer(x ? 1 : 0) != 0) item(x ? *x : x.emplace());
  }

  template <class T>
  void item(std::vector<T>& x) {
    x.resize(integer(static_cast<std::int64_t>(x.size())));
    for (T& one : x) item(one);
  }

  void item(std::map<std::vector<int>, int>& x) {
    std::vector<std::vector<int>> rows;
    for (const auto& [key, value] : x) rows.emplace_back(key).push_back(value);
    item(rows);
    for (const std::vector<int>& row : rows) x[{row.begin(), row.end() - 1}] = row.back();
  }

  const char *next_ = nullptr, *end_ = nullptr;
};

}  // namespace

[[gnu::cold]] std::string toText(ModelData data) {
  Archive archive;
  archive.item(data);
  return std::move(archive.written);
}

[[gnu::cold]] ModelData fromText(std::string_view text) {
  ModelData data;
  Archive(text).item(data);
  return data;
}

}  // namespace feynct::runtime
