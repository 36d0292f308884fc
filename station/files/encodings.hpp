// Converts text from another encoding to UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace firstpass {

struct ConvertedText {
  std::string text;  ///< up to the first byte that is not valid in the encoding
  bool is_whole = false;
  std::size_t bytes_read = 0;
};

bool is_known_encoding(const char* encoding);

/// `encoding` is a name such as "UTF-16LE" or "WINDOWS-1252".
ConvertedText convert_to_utf8(std::string_view bytes, const char* encoding);

}  // namespace firstpass
