// Text as it may be stored and shown, and the identifiers that records carry.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "db/values/time.hpp"

namespace firstpass::db {

/// Whether the text is UTF-8 without a NUL.
bool is_clean_text(std::string_view text);
/// Replaces each byte that keeps it from being so.
std::string clean_text(std::string_view text);
/// Clean text on one line, without the control characters that a terminal or a printer would obey.
std::string printable(std::string_view text);

/// These two take the text as `clean_text` makes it.
std::size_t count_characters(std::string_view text);
std::string first_characters(std::string_view text, std::size_t count);

/// As a Lua string in ASCII, so that no two texts look alike: "A\u{A0}", or "\xFF\x00" for bytes.
std::string in_quotes(std::string_view bytes);

/// With A to Z in lower case, as SQL's lower() has them: the form in which labels and serials are compared.
std::string folded(std::string_view name);

/// The order of names for people: "bench-2" comes before "bench-10".
bool comes_before(std::string_view one, std::string_view other);
/// A text that sorts in that order.
std::string natural_key(std::string_view name);

std::string to_hex(std::string_view bytes);
std::string from_hex(std::string_view digits);
std::string sha256_hex(std::string_view bytes);
/// A version 7 UUID. These sort by time, so an index of them grows at its end and stays fast.
std::string new_uuid(Timestamp now);

using Params = std::map<std::string, std::string>;
std::string params_to_json(const Params& params);
Params params_from_json(std::string_view json);

/// None for an empty text.
std::vector<std::string> pieces_of(std::string_view text, std::string_view between);

}  // namespace firstpass::db
