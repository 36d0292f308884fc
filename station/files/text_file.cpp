#include "station/files/text_file.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <fstream>

#include "db/system/files.hpp"
#include "db/values/text.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/files/encodings.hpp"

namespace firstpass {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
constexpr std::string_view unreadable_mark = "\uFFFD";

/// Null unless it is UTF-16 or UTF-32. A byte-order mark converts to UTF-8's own.
const char* wide_encoding_of(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  std::array<std::size_t, 2> zeros{};
  for (std::size_t at = 0; at < bytes.size(); ++at) zeros.at(at % 2) += bytes[at] == '\0' ? 1 : 0;
  if (std::max(zeros[0], zeros[1]) > bytes.size() / 4) return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
  return nullptr;
}

/// Text in which the bytes from `first_guess` on may have been misread.
struct GuessedText {
  std::string text;
  std::size_t first_guess = std::string::npos;
  bool is_all_legacy = false;

  void add_guess(std::string_view guess) {
    first_guess = std::min(first_guess, text.size());
    text += guess;
  }
};

const std::string& in_windows_1252(char byte) {
  static const std::array<std::string, 256> table = [] {
    std::array<std::string, 256> characters;
    for (std::size_t code = 0; code < characters.size(); ++code) {
      const ConvertedText converted = convert_to_utf8(std::string{static_cast<char>(code)}, "WINDOWS-1252");
      characters.at(code) = converted.is_whole ? converted.text : unreadable_mark;
    }
    return characters;
  }();
  return table.at(static_cast<unsigned char>(byte));
}

/// Of the UTF-8 character that the bytes start with; 0 if they start with none.
std::size_t utf8_length_at(std::string_view bytes) {
  const auto length = static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(bytes[0])));
  if (length == 0) return 1;
  return length <= bytes.size() && db::is_clean_text(bytes.substr(0, length)) ? length : 0;
}

/// Other code pages hit on a valid character of UTF-8 only now and then.
bool is_mostly_utf8(std::string_view bytes) {
  constexpr std::size_t most_strays_a_character = 2;
  std::size_t characters = 0;
  std::size_t strays = 0;
  for (std::size_t at = 0; at < bytes.size();) {
    const std::size_t length = utf8_length_at(bytes.substr(at));
    characters += length > 1 ? 1 : 0;
    strays += length == 0 ? 1 : 0;
    at += std::max<std::size_t>(length, 1);
  }
  return bytes.starts_with(utf8_mark) || strays <= most_strays_a_character * characters;
}

GuessedText from_narrow_text(std::string_view bytes) {
  if (db::is_clean_text(bytes)) return {std::string(bytes)};
  GuessedText guessed{.is_all_legacy = !is_mostly_utf8(bytes)};
  while (!bytes.empty()) {
    const std::size_t length = utf8_length_at(bytes);
    const bool is_guess = length == 0 || (length > 1 && guessed.is_all_legacy);
    if (is_guess) guessed.add_guess(in_windows_1252(bytes[0]));
    if (!is_guess) guessed.text += bytes.substr(0, length);
    bytes.remove_prefix(is_guess ? 1 : length);
  }
  return guessed;
}

/// `unit` bytes are passed over wherever the bytes make no character.
GuessedText from_encoding(std::string_view bytes, const std::string& encoding, std::size_t unit) {
  constexpr int most_strays = 20;
  GuessedText guessed;
  for (int strays = 0; strays <= most_strays; ++strays) {
    const ConvertedText converted = convert_to_utf8(bytes, encoding.c_str());
    guessed.text += converted.text;
    if (converted.is_whole) return guessed;
    guessed.add_guess(unreadable_mark);
    bytes.remove_prefix(std::min(bytes.size(), converted.bytes_read + unit));
  }
  const std::string_view good = std::string_view(guessed.text).substr(0, guessed.first_guess);
  throw BadInput(phrase("line {} is not valid {} text; save the file as UTF-8",
                        std::count(good.begin(), good.end(), '\n') + 1, encoding));
}

GuessedText from_any_encoding(std::string_view bytes, const std::string& named) {
  if (!named.empty() && (named.find('/') != std::string::npos || !is_known_encoding(named.c_str()))) {
    throw BadInput(phrase("unknown encoding '{}'; give a name such as windows-1251, gbk or shift_jis",
                          db::printable(named)));
  }
  // A file that says what it is knows better than the person who was sent it.
  if (const char* wide = wide_encoding_of(bytes))
    return from_encoding(bytes, wide, std::string_view(wide).starts_with("UTF-32") ? 4 : 2);
  return named.empty() || bytes.starts_with(utf8_mark) ? from_narrow_text(bytes)
                                                       : from_encoding(bytes, named, 1);
}

std::string with_plain_line_ends(std::string_view rest) {
  while (rest.starts_with(utf8_mark)) rest.remove_prefix(utf8_mark.size());
  if (rest.ends_with('\x1A')) rest.remove_suffix(1);  // DOS's end-of-file mark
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

/// Quotes the first line that may have been misread.
TextDoubt doubt_about(const GuessedText& guessed, const std::string& text) {
  const std::string before =
      with_plain_line_ends(std::string_view(guessed.text).substr(0, guessed.first_guess));
  const std::size_t start = before.rfind('\n') + 1;
  const std::string quoted =
      db::printable(db::first_characters(text.substr(start, text.find('\n', start) - start), 120));
  return {
      static_cast<int>(std::count(before.begin(), before.end(), '\n')) + 1,
      guessed.is_all_legacy
          ? phrase("the file is not UTF-8, so it was read as Windows-1252; if \"{}\" looks wrong, save it "
                   "as UTF-8 and read it again",
                   quoted)
          : phrase("a byte here does not fit the file's encoding; if \"{}\" looks wrong, correct it, and "
                   "save the file as UTF-8",
                   quoted)};
}

}  // namespace

Message TextDoubt::in_file(const std::filesystem::path& path) const {
  return Message(db::printable(fmt::format("{}:{}: ", path.string(), line))) + phrase("warning: {}", what);
}

DecodedText decode_text(std::string_view bytes, const std::string& encoding) {
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0"))
    throw BadInput("this is a workbook or an archive, not text");
  const GuessedText guessed = from_any_encoding(bytes, encoding);
  DecodedText decoded{with_plain_line_ends(guessed.text)};
  if (!db::is_clean_text(decoded.text)) throw BadInput("this is not a text file");
  if (guessed.first_guess != std::string::npos) decoded.doubt = doubt_about(guessed, decoded.text);
  return decoded;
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

DecodedText read_text_file(const std::filesystem::path& path, std::size_t limit) {
  try {
    return decode_text(read_file_bytes(path, limit));
  } catch (const BadInput& problem) {
    throw BadInput(fmt::format("{}:1: {}", path.string(), problem.what()));
  }
}

}  // namespace firstpass
