#include "cli/failure.hpp"

#include <system_error>

#include "feynct/error.hpp"
#include "syntax/diagnostic.hpp"

namespace feynct {

int reportFailure(const std::exception_ptr& failure, std::ostream& out) {
  try {
    std::rethrow_exception(failure);
  } catch (const InputError& error) {
    out << error.what() << '\n';
  } catch (const runtime::Error& error) {
    out << "error: " << error.what() << '\n';
  } catch (const std::system_error& error) {
    out << "error: " << error.what() << '\n';
  } catch (const std::bad_alloc&) {
    out << "error: out of memory\n";
  } catch (const std::exception& error) {
    out << "internal error: " << error.what()
        << "\nThis is a fault of feynct, not of your input. Please report it, "
        << "with the command and its files.\n";
    return kInternalError;
  }
  return kBadInput;
}

}  // namespace feynct
