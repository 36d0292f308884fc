#include "station/files/encodings.hpp"

#include <cstdint>
#include <utility>

#include <iconv.h>

namespace firstpass {

bool is_known_encoding(const char* encoding) {
  iconv_t converter = ::iconv_open("UTF-8", encoding);
  return reinterpret_cast<std::intptr_t>(converter) != -1 && ::iconv_close(converter) == 0;
}

ConvertedText convert_to_utf8(std::string_view bytes, const char* encoding) {
  std::string source(bytes);
  std::string result(3 * bytes.size(), '\0');
  char* in = source.data();
  char* out = result.data();
  std::size_t in_left = source.size();
  std::size_t out_left = result.size();
  iconv_t converter = ::iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) != -1) {
    ::iconv(converter, &in, &in_left, &out, &out_left);
    ::iconv(converter, nullptr, nullptr, &out,
            &out_left);  // Some hold a letter back, for an accent to follow.
    ::iconv_close(converter);
  }
  result.resize(result.size() - out_left);
  return {std::move(result), in_left == 0, bytes.size() - in_left};
}

}  // namespace firstpass
