#include "db/line/server/connecting.hpp"

#include <algorithm>
#include <future>
#include <list>
#include <map>
#include <thread>

#include <fmt/core.h>

#include "db/system/libpq.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

using Keywords = std::map<std::string, std::string>;
using OptionList = std::unique_ptr<PQconninfoOption, void (*)(PQconninfoOption*)>;

constexpr auto longest_head_start = std::chrono::milliseconds(2000);

/// `overrides` win over what the address says.
ServerHandle start_connecting(const std::string& address, const Keywords& overrides) {
  std::vector<const char*> keys{"dbname", "fallback_application_name", "client_encoding"};
  std::vector<const char*> values{address.c_str(), "firstpass", "UTF8"};
  for (const auto& [key, value] : overrides) {
    keys.push_back(key.c_str());
    values.push_back(value.c_str());
  }
  keys.push_back(nullptr);
  values.push_back(nullptr);
  return ServerHandle(PQconnectStartParams(keys.data(), values.data(), 1));
}

std::vector<std::string> items_of_list(const std::string& list) {
  std::vector<std::string> items(1);
  for (const char c : list) c == ',' ? items.push_back({}) : items.back().push_back(c);
  return items;
}

/// The lists of hosts, addresses and ports, also where they come from a service file or the environment.
std::map<std::string, std::vector<std::string>> host_lists(const std::string& address) {
  // libpq gathers its options only when it connects. An invalid one stops it short of the network.
  const ServerHandle stopped = start_connecting(address, {{"sslmode", "invalid"}});
  const OptionList options(PQconninfo(stopped.get()), PQconninfoFree);
  std::map<std::string, std::vector<std::string>> lists;
  for (const PQconninfoOption* option = options.get(); option != nullptr && option->keyword != nullptr;
       ++option) {
    const std::string key = option->keyword;
    if ((key == "host" || key == "hostaddr" || key == "port") && option->val != nullptr &&
        *option->val != '\0')
      lists[key] = items_of_list(option->val);
  }
  return lists;
}

/// What picks out each host. Lists that are uneven or have gaps are left whole, for libpq to judge.
std::vector<Keywords> hosts_of(const std::string& address) {
  const auto lists = host_lists(address);
  const auto length = [&lists](const char* key) { return lists.contains(key) ? lists.at(key).size() : 0; };
  std::vector<Keywords> hosts(std::max<std::size_t>({length("host"), length("hostaddr"), 1}));
  for (const auto& [key, items] : lists) {
    if (key == "port" && items.size() == 1) continue;
    if (items.size() != hosts.size()) return {Keywords()};
    for (std::size_t i = 0; i < items.size(); ++i) {
      if (items[i].empty() && key != "port") return {Keywords()};
      hosts[i][key] = items[i].empty() ? "5432" : items[i];
    }
  }
  return hosts;
}

ServerHandle connect_to_host(const std::string& address, const Keywords& host, const WaitLimit& limit) {
  ServerHandle connection = start_connecting(address, host);
  auto state = PQstatus(connection.get()) == CONNECTION_BAD ? PGRES_POLLING_FAILED : PGRES_POLLING_WRITING;
  for (; state != PGRES_POLLING_OK; state = PQconnectPoll(connection.get())) {
    if (state == PGRES_POLLING_FAILED) throw Unavailable(PQerrorMessage(connection.get()));
    limit.require_time_left();
    limit.wait_for(connection.get(), state == PGRES_POLLING_READING ? ReadyTo::read : ReadyTo::write);
  }
  return connection;
}

/// A try at one host. It has a thread that nobody waits for, since a call of the resolver cannot be cut
/// short.
class Call {
 public:
  Call(const std::string& address, const Keywords& host, std::chrono::milliseconds patience) {
    std::packaged_task<ServerHandle(std::string, Keywords, WaitLimit)> task(connect_to_host);
    answer_ = task.get_future();
    std::thread(std::move(task), address, host, WaitLimit(patience, given_up_.get_token())).detach();
  }
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;
  ~Call() { given_up_.request_stop(); }

  bool ends_within(std::chrono::milliseconds time) const {
    return answer_.wait_for(time) == std::future_status::ready;
  }
  ServerHandle answer() { return answer_.get(); }

 private:
  std::stop_source given_up_;
  std::future<ServerHandle> answer_;
};

}  // namespace

Unavailable::Unavailable(const std::string& why)
    : Error("the line's server: " + printable(why.substr(0, why.find('\n')))) {}

void HangUp::operator()(pg_conn* connection) const { PQfinish(connection); }

WaitLimit::WaitLimit(std::chrono::milliseconds patience, std::stop_token stop)
    : patience_(patience), deadline_(std::chrono::steady_clock::now() + patience), stop_(std::move(stop)) {}

void WaitLimit::require_time_left() const {
  if (stop_.stop_requested()) throw Unavailable("the station is closing");
  if (std::chrono::steady_clock::now() > deadline_)
    throw Unavailable(fmt::format("no answer within {} s; check the network", seconds(patience_)));
}

void WaitLimit::wait_for(const pg_conn* connection, ReadyTo wanted) const {
  constexpr auto between_looks = std::chrono::milliseconds(20);
  while (!wait_for_socket(connection, wanted, between_looks)) require_time_left();
}

void require_sound_server_address(const std::string& address) {
  // libpq's own message would repeat the string, and with it any password.
  const OptionList options(PQconninfoParse(address.c_str(), nullptr), PQconninfoFree);
  if (!options || address.empty())
    throw Refused(
        "the server's address is no libpq connection string; write it as \"host=NAME dbname=NAME\" or "
        "\"service=NAME\"");
  for (const PQconninfoOption* option = options.get(); option->keyword != nullptr; ++option) {
    if (option->val != nullptr && std::string_view(option->keyword).ends_with("password")) {
      throw Refused(
          "the server's address holds a password, which would be stored with it; put the password into "
          "~/.pgpass");
    }
  }
}

ServerHandle dial(const std::string& address, std::chrono::milliseconds patience,
                  const std::stop_token& stop) {
  constexpr auto between_looks = std::chrono::milliseconds(5);
  require_sound_server_address(address);
  const WaitLimit limit(patience, stop);
  const std::vector<Keywords> hosts = hosts_of(address);
  const auto head_start = std::min(longest_head_start, patience / std::ssize(hosts));
  std::list<Call> calls;
  auto next_host = hosts.begin();
  for (auto next_due = std::chrono::steady_clock::now();; limit.require_time_left()) {
    if (next_host != hosts.end() && (calls.empty() || std::chrono::steady_clock::now() >= next_due)) {
      calls.emplace_back(address, *next_host++, patience);
      next_due = std::chrono::steady_clock::now() + head_start;
    }
    const auto ended = std::find_if(calls.begin(), calls.end(),
                                    [&](const Call& call) { return call.ends_within(between_looks); });
    if (ended == calls.end()) continue;
    try {
      return ended->answer();
    } catch (const Unavailable&) {
      calls.erase(ended);
      if (calls.empty() && next_host == hosts.end()) throw;
    }
  }
}

}  // namespace firstpass::db
