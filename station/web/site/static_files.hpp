// The files that are built into the server.
#pragma once

#include <map>
#include <string_view>

namespace firstpass::web {

inline std::string_view static_file(std::string_view name) {
  static const std::map<std::string_view, std::string_view> files{
#include "static_files.inc"
  };
  return files.at(name);
}

}  // namespace firstpass::web
