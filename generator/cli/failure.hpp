#pragma once

#include <exception>
#include <ostream>

namespace feynct {

inline constexpr int kBadInput = 2, kInternalError = 3;

/// Prints what stopped a command, and gives the exit status for its kind.
int reportFailure(const std::exception_ptr& failure, std::ostream& out);

}  // namespace feynct
