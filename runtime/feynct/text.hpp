#pragma once

#include <string>
#include <string_view>

namespace feynct::runtime {

/// The bytes of a text file as UTF-8 with "\n" line ends and no byte-order mark.
/// Reads UTF-8, UTF-16 and UTF-32 (either byte order) and takes any other byte as Latin-1.
/// Throws std::runtime_error if the bytes are not text.
std::string decodeText(std::string_view bytes);

}  // namespace feynct::runtime
