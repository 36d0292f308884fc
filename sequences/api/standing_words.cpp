#include "sequences/api/standing_words.hpp"

namespace firstpass {

Message as_message(const db::Wording& wording) {
  std::vector<Message> arguments(wording.arguments.begin(), wording.arguments.end());
  if (wording.step) arguments.insert(arguments.begin(), title(*wording.step));
  return {wording.id, std::move(arguments)};
}

Message reasons_not_to_ship(const db::Standing& standing) {
  Message reasons;
  for (const db::Wording& words : db::words_for_reasons(standing))
    reasons += (reasons.empty() ? "" : "; ") + as_message(words);
  return phrase("{} may not ship: {}.", standing.history.name(), reasons);
}

Message why_not_to_ship(const db::Standing& standing) {
  if (standing.may_ship()) return {};
  return reasons_not_to_ship(standing) + " " + as_message(db::words_for_next(standing));
}

}  // namespace firstpass
