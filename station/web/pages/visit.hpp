// One request, with all that its page may use.
#pragma once

#include <deque>

#include "station/files/phrase_book.hpp"
#include "station/web/reading/line_watch.hpp"
#include "station/web/server/exposure.hpp"
#include "station/web/server/sessions.hpp"

namespace firstpass::web {

constexpr const char* session_cookie = "firstpass_session";
constexpr const char* language_cookie = "firstpass_language";

/// Lists whose ids would not fit into an address.
class LongLists {
 public:
  std::string keep(const std::string& ids);
  /// Throws Rebuff for one that has been forgotten.
  std::string find(const std::string& key);

 private:
  std::mutex mutex_;
  std::deque<std::pair<std::string, std::string>> lists_;
};

/// What lasts as long as the server.
struct Desk {
  Desk(const WebPlan& web_plan, const LineWatch::Complaint& complain);

  Scope scope() const { return plan.line ? Scope::line : Scope::station; }

  WebPlan plan;
  db::Store store;
  Exposure exposure;
  Sessions sessions;
  Readers readers;
  OrderCounts orders;
  LongLists long_lists;
  PhraseBook english;
  PhraseBook spanish{"es"};
  LineWatch watch;
};

struct Visit {
  Desk& desk;
  const Request& request;
  std::string language;
  /// What stands in the path for the route's {name}.
  std::string subject = {};
  std::optional<Session> session = {};
  /// Whether it may be shown more than the way in.
  bool may_read = false;

  const PhraseBook& words() const { return language == "es" ? desk.spanish : desk.english; }
  /// Translated, and ready for HTML.
  std::string say(const Message& message) const { return reports::escaped_markup(words()(message)); }
  std::string asked(const std::string& name) const { return value_in(request.query, name); }
  std::string sent(const std::string& name) const { return db::clean_text(value_in(request.form, name)); }
  /// This page's address with one field changed or, for an empty value, left out. It starts at the first page
  /// again.
  std::string address_with(const std::string& name, const std::string& value) const;
  std::string address_of(const reports::RunLink& link) const;
};

}  // namespace firstpass::web
