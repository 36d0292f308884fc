// Bytes as text, in the forms that web pages and other programs ask for.
#pragma once

#include <string>
#include <string_view>

namespace firstpass::reports {

std::string to_base64(std::string_view bytes);
std::string sha1_hex(std::string_view bytes);

}  // namespace firstpass::reports
