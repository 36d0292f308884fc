#include "station/files/text_file.hpp"

#include <algorithm>
#include <array>
#include <fstream>

#include "db/system/files.hpp"
#include "db/values/text.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/files/encodings.hpp"

namespace firstpass {
namespace {

using namespace std::string_view_literals;

constexpr const char* legacy_encoding = "WINDOWS-1252";
constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

std::string to_utf8(std::string_view bytes, const char* encoding) {
  const auto [result, is_whole] = convert_to_utf8(bytes, encoding);
  if (!is_whole) {
    throw BadInput(fmt::format("line {} is not valid {} text; save the file as UTF-8",
                               std::count(result.begin(), result.end(), '\n') + 1, encoding));
  }
  return result;
}

/// Null for UTF-8. A byte-order mark converts to UTF-8's own.
const char* encoding_of(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  std::array<std::size_t, 2> zeros{};
  for (std::size_t at = 0; at < bytes.size(); ++at) zeros.at(at % 2) += bytes[at] == '\0' ? 1 : 0;
  if (std::max(zeros[0], zeros[1]) > bytes.size() / 4) return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
  return bytes.starts_with(utf8_mark) || db::is_clean_text(bytes) ? nullptr : legacy_encoding;
}

/// Quotes the first line that another code page would have read differently.
std::string doubt_about(const std::string& text, const std::filesystem::path& path) {
  const auto first = std::find_if(text.begin(), text.end(), [](char c) { return (c & 0x80) != 0; });
  const std::size_t start = text.rfind('\n', static_cast<std::size_t>(first - text.begin())) + 1;
  return db::printable(
      fmt::format("{}:{}: warning: the file is not UTF-8, so it was read as Windows-1252; if \"{:.120}\" "
                  "looks wrong, save it as UTF-8 and read it again",
                  path.string(), std::count(text.begin(), first, '\n') + 1,
                  text.substr(start, text.find('\n', start) - start)));
}

}  // namespace

std::string decode_text(std::string_view bytes) {
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw BadInput("this is a workbook or an archive, not text; in a spreadsheet, save it as CSV");
  }
  const char* encoding = encoding_of(bytes);
  const std::string decoded = to_utf8(bytes, encoding != nullptr ? encoding : "UTF-8");
  std::string_view rest = decoded;
  while (rest.starts_with(utf8_mark)) rest.remove_prefix(utf8_mark.size());
  if (rest.ends_with('\x1A')) rest.remove_suffix(1);  // DOS's end-of-file mark
  if (!db::is_clean_text(rest)) throw BadInput("this is not a text file");
  std::string text;
  text.reserve(rest.size());
  for (std::size_t at = 0; at < rest.size(); ++at) {
    // A CR is a line end only where no LF follows; text mode applied twice gives CR CR LF.
    const bool before_line_feed =
        rest.substr(at).starts_with("\r\n") || rest.substr(at).starts_with("\r\r\n");
    if (!before_line_feed) text += rest[at] == '\r' ? '\n' : rest[at];
  }
  return text;
}

std::string read_file_bytes(const std::filesystem::path& path, std::size_t limit) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) throw BadInput("this is a folder; name a file in it");
  std::ifstream file(path, std::ios::binary);
  if (!file)
    throw BadInput(fmt::format("cannot read the file: {}; check its name and its permissions",
                               db::last_file_error().message()));
  std::string bytes;
  for (std::array<char, 16384> block{}; file && bytes.size() <= limit;) {
    bytes.append(block.data(), static_cast<std::size_t>(file.read(block.data(), block.size()).gcount()));
  }
  if (file.bad()) throw BadInput("cannot read the file to its end; check the disk");
  if (bytes.size() > limit)
    throw BadInput(fmt::format("the file is too large: the limit for its kind is {} kB", limit / 1024));
  return bytes;
}

std::string read_text_file(const std::filesystem::path& path, std::size_t limit, std::string* doubt) {
  try {
    const std::string bytes = read_file_bytes(path, limit);
    std::string text = decode_text(bytes);
    if (doubt != nullptr && encoding_of(bytes) == legacy_encoding) *doubt = doubt_about(text, path);
    return text;
  } catch (const BadInput& problem) {
    throw BadInput(fmt::format("{}:1: {}", path.string(), problem.what()));
  }
}

}  // namespace firstpass
