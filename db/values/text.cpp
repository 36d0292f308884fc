#include "db/values/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include <fmt/core.h>
#include <nlohmann/json.hpp>
#include <sodium.h>
#include <utf8.h>

namespace firstpass::db {
namespace {

/// Valid UTF-8, which PostgreSQL or XML cannot hold.
constexpr std::array<std::string_view, 3> unfit_characters{std::string_view("\0", 1), "\uFFFE", "\uFFFF"};

/// The length of the character that the text starts with; 0 if it is not a valid one.
std::size_t character_length(std::string_view text) {
  constexpr std::size_t longest = 4;
  for (std::size_t length = 1; length <= std::min(longest, text.size()); ++length) {
    if (is_clean_text(text.substr(0, length))) return length;
  }
  return 0;
}

std::string escaped_byte(char c) {
  if (c == '"' || c == '\\') return {'\\', c};
  const auto byte = static_cast<unsigned char>(c);
  return byte >= ' ' && byte <= '~' ? std::string{c} : fmt::format("\\x{:02X}", byte);
}

}  // namespace

bool is_clean_text(std::string_view text) {
  return utf8::is_valid(text.begin(), text.end()) &&
         std::none_of(unfit_characters.begin(), unfit_characters.end(),
                      [text](std::string_view unfit) { return text.find(unfit) != std::string_view::npos; });
}

std::string clean_text(std::string_view text) {
  if (is_clean_text(text)) return std::string(text);
  std::string clean;
  while (!text.empty()) {
    const std::size_t length = character_length(text);
    clean += length == 0 ? "\uFFFD" : text.substr(0, length);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return clean;
}

std::string printable(std::string_view text) {
  std::string line = clean_text(text);
  for (char& c : line) {
    if (static_cast<unsigned char>(c) < ' ' || c == '\x7F') c = ' ';
  }
  return line;
}

std::size_t count_characters(std::string_view text) {
  const std::string clean = clean_text(text);
  return static_cast<std::size_t>(utf8::distance(clean.begin(), clean.end()));
}

std::string first_characters(std::string_view text, std::size_t count) {
  const std::string clean = clean_text(text);
  auto end = clean.begin();
  for (; count > 0 && end != clean.end(); --count) utf8::next(end, clean.end());
  return {clean.begin(), end};
}

std::string in_quotes(std::string_view bytes) {
  const bool is_text = is_clean_text(bytes);
  std::string shown = "\"";
  while (!bytes.empty()) {
    const std::size_t length = is_text ? character_length(bytes) : 1;
    shown += length == 1 ? escaped_byte(bytes[0])
                         : fmt::format("\\u{{{:X}}}", utf8::peek_next(bytes.begin(), bytes.end()));
    bytes.remove_prefix(length);
  }
  return shown + '"';
}

std::string folded(std::string_view name) {
  std::string lower(name);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

// Each run of digits gets its length before it.
std::string natural_key(std::string_view name) {
  std::string key;
  for (std::size_t at = 0; at < name.size();) {
    const std::size_t end = std::min(name.find_first_not_of("0123456789", at), name.size());
    if (end == at) {
      key += name[at++];
      continue;
    }
    at = std::min(name.find_first_not_of('0', at), end - 1);
    key.append({'0', static_cast<char>(std::min<std::size_t>(end - at, 127))})
        .append(name.substr(at, end - at));
    at = end;
  }
  return key.append(1, '\0').append(name);
}

bool comes_before(std::string_view one, std::string_view other) {
  return natural_key(one) < natural_key(other);
}

std::string to_hex(std::string_view bytes) {
  std::string digits;
  for (const char c : bytes) {
    const auto byte = static_cast<unsigned char>(c);
    digits += {"0123456789abcdef"[byte >> 4], "0123456789abcdef"[byte & 15]};
  }
  return digits;
}

std::string from_hex(std::string_view digits) {
  std::string bytes;
  for (; digits.size() >= 2; digits.remove_prefix(2)) {
    unsigned byte = 0;
    std::from_chars(digits.data(), digits.data() + 2, byte, 16);
    bytes += static_cast<char>(byte);
  }
  return bytes;
}

std::string sha256_hex(std::string_view bytes) {
  std::string digest(crypto_hash_sha256_BYTES, '\0');
  crypto_hash_sha256(reinterpret_cast<unsigned char*>(digest.data()),
                     reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
  return to_hex(digest);
}

std::string new_uuid(Timestamp now) {
  [[maybe_unused]] static const int initialised = sodium_init();
  std::string bytes(16, '\0');
  randombytes_buf(bytes.data(), bytes.size());
  const std::int64_t milliseconds = now.time_since_epoch().count() / 1000;
  for (int at = 0; at < 6; ++at) bytes[at] = static_cast<char>(milliseconds >> (40 - 8 * at));
  bytes[6] = static_cast<char>((bytes[6] & 0x0F) | 0x70);
  bytes[8] = static_cast<char>((bytes[8] & 0x3F) | 0x80);
  std::string text = to_hex(bytes);
  for (const std::size_t at : {8, 13, 18, 23}) text.insert(at, 1, '-');
  return text;
}

std::string params_to_json(const Params& params) {
  return nlohmann::json(params).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

Params params_from_json(std::string_view json) { return nlohmann::json::parse(json).get<Params>(); }

std::vector<std::string> pieces_of(std::string_view text, std::string_view between) {
  std::vector<std::string> pieces;
  while (!text.empty()) {
    pieces.emplace_back(text.substr(0, text.find(between)));
    text.remove_prefix(std::min(text.size(), pieces.back().size() + between.size()));
  }
  return pieces;
}

}  // namespace firstpass::db
