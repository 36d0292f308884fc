#include "station/web/server/sessions.hpp"

#include "db/staff/tokens.hpp"
#include "db/staff/users.hpp"
#include "fixtures/base/text.hpp"
#include "station/web/server/timed_lock.hpp"

namespace firstpass::web {
namespace {

constexpr std::size_t most_remembered = 10'000;

}  // namespace

// A try counts as wrong until it is known to be right, so many at once gain nothing.
void Sessions::count_try(const std::vector<std::string>& keys) {
  const std::scoped_lock lock(mutex_);
  const Instant now = std::chrono::steady_clock::now();
  std::erase_if(guesses_, [&](const auto& one) { return now - one.second.last > std::chrono::hours(1); });
  if (guesses_.size() > most_remembered)
    throw Rebuff(429, phrase("Too many people are trying to sign in. Try again later."));
  for (const std::string& key : keys) {
    const Guesses known = guesses_.contains(key) ? guesses_.at(key) : Guesses();
    if (const Duration left = known.last + db::delay_after_wrong_tries(known.wrong) - now;
        known.wrong > 0 && left > Duration())
      throw Rebuff(429, phrase("Too many wrong tries. Try again in {} s.",
                               std::chrono::ceil<std::chrono::seconds>(left).count()));
  }
  for (const std::string& key : keys) guesses_[key] = {guesses_[key].wrong + 1, now};
}

std::string Sessions::stamp_of(const std::string& name) {
  return store_.read([&](db::Connection& file) {
    return db::all_users(file).empty() ? "open" : db::stamp_of_user(file, name);
  });
}

std::string Sessions::sign_in(const std::string& name, const std::string& pin, const std::string& client) {
  if (is_networked_ && db::count_characters(pin) < shortest_password)
    throw Rebuff(403, phrase("Over the network, a PIN must have at least {} characters. An engineer can give "
                             "you a longer one.",
                             shortest_password));
  const std::vector<std::string> keys{
      "name " + db::first_characters(lower_case(trimmed(db::printable(name))), 100), "from " + client};
  count_try(keys);
  const std::unique_lock turn = lock_within(std::chrono::seconds(5), hashing_);
  if (!turn) throw Rebuff(429, phrase("Too many people are trying to sign in. Try again later."));
  const std::optional<Badge> badge = Badge::try_sign_in(store_, name, pin);
  const std::string stamp = stamp_of(trimmed(db::printable(name)));
  // A name that is nobody's may be a PIN in the wrong box, so it is not kept.
  store_.write([&](db::Connection& file) {
    db::audit(file, {stamp.empty() ? "(unknown)" : trimmed(db::printable(name)),
                     badge ? "signed in" : "wrong PIN", "on the web, from " + client});
  });
  if (!badge) throw Rebuff(403, phrase("Wrong name or PIN."));
  std::string secret = db::new_secret();
  const std::scoped_lock lock(mutex_);
  const Instant now = std::chrono::steady_clock::now();
  guesses_.erase(keys[0]);
  --guesses_[keys[1]].wrong;  // One's own PIN buys no further guesses at another's.
  std::erase_if(sessions_, [&](const auto& one) { return one.second.ends < now; });
  if (sessions_.size() >= most_remembered) sessions_.erase(sessions_.begin());
  sessions_.emplace(db::sha256_hex(secret), Kept{{*badge, db::new_secret()}, stamp, now + life_of_session});
  return secret;
}

void Sessions::sign_out(const std::string& secret) {
  const std::scoped_lock lock(mutex_);
  sessions_.erase(db::sha256_hex(secret));
}

std::optional<Session> Sessions::find(const std::string& secret, bool takes_news) {
  std::unique_lock lock(mutex_);
  const auto found = sessions_.find(db::sha256_hex(secret));
  if (found == sessions_.end() || found->second.ends < std::chrono::steady_clock::now()) return std::nullopt;
  const Kept kept = found->second;
  if (takes_news) found->second.session.news = {};
  lock.unlock();
  return stamp_of(kept.session.badge.name()) == kept.stamp ? std::optional(kept.session) : std::nullopt;
}

void Sessions::tell(const std::string& secret, const Message& news) {
  const std::scoped_lock lock(mutex_);
  if (const auto found = sessions_.find(db::sha256_hex(secret)); found != sessions_.end())
    found->second.session.news = news;
}

}  // namespace firstpass::web
