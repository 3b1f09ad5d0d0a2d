#pragma once

#include "feynct/model_data.hpp"
#include "model.hpp"

/// The files of this folder are the same for every model, whose namespace model.hpp names.
namespace FEYNCT_MODEL::data {

namespace runtime = feynct::runtime;
using runtime::ModelData;

/// Built on first use, and never changed. The place of a symbol is its offset in its struct.
const ModelData& model();

template <class T>
T& memberOf(void* object, const ModelData::Symbol& symbol) {
  return *reinterpret_cast<T*>(static_cast<char*>(object) + symbol.place);
}

template <class T>
const T& memberOf(const void* object, const ModelData::Symbol& symbol) {
  return *reinterpret_cast<const T*>(static_cast<const char*>(object) + symbol.place);
}

Complex valueIn(const void* object, const ModelData::Symbol& symbol);
void store(void* object, const ModelData::Symbol& symbol, Complex value);

/// The symbol of this name among some. Throws Error if there is none.
const ModelData::Symbol& symbolNamed(const std::vector<int>& symbols, std::string_view name,
                                     const char* what);
std::string withoutBlanks(std::string_view text);

std::string textOf(const Scheme& scheme, const ModelData::Setting& setting);
/// The position of the option that a switch has at a point. Throws Error if it has none of them.
int optionOf(const Parameters& p, const ModelData::Setting& setting);

/// With constants, it has the counterterms of two and three legs.
runtime::Theory makeTheory(const Parameters& p, const Constants* c,
                           const std::function<bool(const std::array<int, 4>&)>& keep = {});
/// The same point with half the inputs behind the strong coupling.
Parameters withOtherStrongCoupling(const Parameters& p);

// Generated, in formulas/vertices.cpp:

/// The pieces of the text of the model, up to a null, and the offset for each place in it.
extern const char* const* const kText;
extern const std::size_t* const kOffsets;
double massOf(int member, const Parameters& p);
/// Whether a member has the PDG code of its partner.
bool exchangesCode(int member, const Parameters& p);
/// `i` holds the flavour indices of all legs.
Coefficients treeOf(int entry, const Parameters& p, const int* i);
Coefficients countertermOf(int entry, const Parameters& p, const Constants& c, const int* i);

}  // namespace FEYNCT_MODEL::data
