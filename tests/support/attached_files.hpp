// Files for a custom step to attach.
#pragma once

#include <string>

#include <fmt/core.h>

#include "db/values/text.hpp"
#include "fixtures/image/image_files.hpp"

namespace firstpass::test {

inline std::string plain_jpeg(int width, int height, Colour colour) {
  const std::vector<Colour> pixels(static_cast<std::size_t>(width) * height, colour);
  return to_text(encode_jpeg(ColourImage{width, height, pixels}, 90));
}

/// Two pixels: a red one, and a transparent one.
inline std::string small_png() {
  return db::from_hex(
      "89504e470d0a1a0a0000000d4948445200000002000000010806000000f4227f8a0000000d49444154789c63f8cfc00046000e"
      "fa02fef51e4ca90000000049454e44ae426082");
}

/// Its header claims 30,000 pixels each way.
inline std::string vast_png() {
  return db::from_hex(
      "89504e470d0a1a0a0000000d49484452000075300000753008060000006627f8ba0000000949444154789c630000000100015e"
      "ff7df90000000049454e44ae426082");
}

/// The Lua statement that attaches these bytes.
inline std::string attaching(const std::string& name, const std::string& bytes) {
  return fmt::format("ctx:attach({}, {}) ", db::in_quotes(name), db::in_quotes(bytes));
}

}  // namespace firstpass::test
