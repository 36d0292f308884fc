// The JSON forms that reports, exports and events share.
#pragma once

#include <nlohmann/json.hpp>

#include "db/runs/record.hpp"
#include "db/units/standing.hpp"

namespace firstpass::reports {

using Json = nlohmann::ordered_json;

/// Bytes that are not UTF-8 are replaced, not refused.
std::string dumped(const Json& json, int indent = -1);
/// As a command prints it.
inline std::string as_printed(const Json& json) { return dumped(json, 2) + "\n"; }
/// Of another program's message. Null if it may be nested deeply enough to exhaust the stack.
Json parsed_if_shallow(std::string_view text);

inline Json null_if_empty(const std::string& text) { return text.empty() ? Json() : Json(text); }

template <typename Held>
Json or_null(const std::optional<Held>& maybe) {
  return maybe ? Json(*maybe) : Json();
}

/// A whole number keeps every digit.
Json or_null(const std::optional<db::Number>& number);

template <typename Items, typename Convert>
Json array_of(const Items& items, Convert convert) {
  Json array = Json::array();
  for (const auto& item : items) array.push_back(convert(item));
  return array;
}

Json measurement_json(const db::Measurement& measured);
Json write_json(const db::Write& write);
Json reading_json(const db::Reading& reading);
Json restart_json(const db::Restart& restart);
/// Without its bytes.
Json attachment_json(const db::Attachment& attachment);

Json yield_json(const struct Yield& yield);

/// What `status` prints.
Json standing_json(const db::Standing& standing);

}  // namespace firstpass::reports
