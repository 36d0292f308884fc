// The one place where users' files are read, however their editor or spreadsheet saved them.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "fixtures/base/message.hpp"

namespace firstpass {

/// Where the reading of a file's bytes was a guess.
struct TextDoubt {
  int line = 1;
  Message what;

  /// "FILE:LINE: warning: ..."
  Message in_file(const std::filesystem::path& path) const;
};

/// UTF-8, with "\n" line ends.
struct DecodedText {
  std::string text;
  std::optional<TextDoubt> doubt = {};
};

/// Without an `encoding`: UTF-8 with or without a mark, UTF-16, UTF-32 or else Windows-1252. A stray byte
/// among UTF-8 is read as Windows-1252 by itself. Throws BadInput if the bytes are not text.
DecodedText decode_text(std::string_view bytes, const std::string& encoding = {});

/// Throws BadInput, without the file's name, if it cannot be read or has more than `limit` bytes.
std::string read_file_bytes(const std::filesystem::path& path, std::size_t limit);

/// Throws BadInput, naming the file, if it cannot be read or has more than `limit` bytes.
DecodedText read_text_file(const std::filesystem::path& path, std::size_t limit);

}  // namespace firstpass
