// Who is signed in from which browser, and how long a guesser must wait.
#pragma once

#include <mutex>

#include "fixtures/base/clock.hpp"
#include "fixtures/base/problems.hpp"
#include "station/base/access.hpp"
#include "station/web/server/exchange.hpp"

namespace firstpass::web {

/// What is typed at a bench may be four digits. What guards a network may not.
constexpr std::size_t shortest_password = 12;
constexpr auto life_of_session = std::chrono::hours(12);

struct Session {
  Badge badge;
  /// Each form carries it, and no other site can read it.
  std::string form_key;
  /// What its last action has to say.
  Message news = {};
};

class Sessions {
 public:
  Sessions(db::Store& store, bool is_networked) : store_(store), is_networked_(is_networked) {}

  /// Returns the secret for the cookie. Throws Rebuff.
  std::string sign_in(const std::string& name, const std::string& pin, const std::string& client);
  void sign_out(const std::string& secret);
  /// Nothing once it is too old, or its user's role or PIN has changed. Its news is given once.
  std::optional<Session> find(const std::string& secret, bool takes_news);
  void tell(const std::string& secret, const Message& news);

 private:
  struct Kept {
    Session session;
    std::string stamp;
    Instant ends;
  };
  struct Guesses {
    int wrong = 0;
    Instant last{};
  };

  void count_try(const std::vector<std::string>& keys);
  std::string stamp_of(const std::string& name);

  db::Store& store_;
  bool is_networked_;
  std::mutex mutex_;
  std::map<std::string, Kept> sessions_;  ///< by the hash of the secret
  std::map<std::string, Guesses> guesses_;
  /// A hash takes 64 MB, so they are made one at a time.
  std::timed_mutex hashing_;
};

}  // namespace firstpass::web
