// The one place where users' files are read, however their editor or spreadsheet saved them.
#pragma once

#include <filesystem>
#include <string>

namespace firstpass {

/// UTF-8 with or without a mark, UTF-16, UTF-32 or else Windows-1252, as UTF-8 with "\n" line ends.
/// Throws BadInput if the bytes are not text.
std::string decode_text(std::string_view bytes);

/// Throws BadInput, without the file's name, if it cannot be read or has more than `limit` bytes.
std::string read_file_bytes(const std::filesystem::path& path, std::size_t limit);

/// Throws BadInput, naming the file, if it cannot be read or has more than `limit` bytes.
/// No file says that it is Windows-1252, so that guess leaves a warning in `doubt`.
std::string read_text_file(const std::filesystem::path& path, std::size_t limit,
                           std::string* doubt = nullptr);

}  // namespace firstpass
