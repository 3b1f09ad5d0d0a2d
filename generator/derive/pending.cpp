#include "derive/derive.hpp"

namespace feynct {

DerivedModel deriveModel(const std::string& path, const std::function<void(const std::string&)>&) {
  throw InputError({fileName(path)}, "this build cannot derive models");
}

}  // namespace feynct
