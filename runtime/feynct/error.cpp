#include "feynct/error.hpp"

#include <locale>
#include <sstream>

namespace feynct::runtime {

std::string shortNumber(double value) {
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text << value;
  return text.str();
}

}  // namespace feynct::runtime
