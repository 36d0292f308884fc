#include "db/line/postgres_connection.hpp"

#include <array>
#include <charconv>

#include <fmt/core.h>
#include <libpq-fe.h>
#include <poll.h>

#include "db/text.hpp"

namespace firstpass::db {
namespace {

constexpr std::size_t most_unanswered = 2000;
constexpr std::size_t most_prepared = 200;

class PostgresRow final : public Row {
 public:
  PostgresRow(const PGresult* result, int row) : result_(result), row_(row) {}
  bool is_null(int column) const override { return PQgetisnull(result_, row_, column) != 0; }
  std::int64_t integer(int column) const override { return parsed<std::int64_t>(column); }
  double real(int column) const override { return parsed<double>(column); }
  std::string_view view(int column) const override {
    return {PQgetvalue(result_, row_, column), static_cast<std::size_t>(PQgetlength(result_, row_, column))};
  }
  std::string blob(int column) const override {
    std::size_t size = 0;
    const std::unique_ptr<unsigned char, void (*)(void*)> bytes(
        PQunescapeBytea(reinterpret_cast<const unsigned char*>(view(column).data()), &size), PQfreemem);
    return {reinterpret_cast<const char*>(bytes.get()), size};
  }

 private:
  template <typename Number>
  Number parsed(int column) const {
    Number number{};
    const std::string_view text = view(column);
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
  }

  const PGresult* result_;
  int row_;
};

/// Nothing for NULL.
std::optional<std::string> wire_form(const Value& value) {
  if (const auto* number = std::get_if<std::int64_t>(&value.held)) return std::to_string(*number);
  if (const auto* number = std::get_if<double>(&value.held)) return fmt::format("{}", *number);
  if (const auto* blob = std::get_if<Blob>(&value.held)) return std::string(blob->bytes);
  const auto* text = std::get_if<std::string_view>(&value.held);
  if (text == nullptr) return std::nullopt;
  return is_clean_text(*text) ? std::string(*text) : clean_text(*text);
}

}  // namespace

void require_sound_server_address(const std::string& address) {
  // libpq's own message would repeat the string, and with it any password.
  const std::unique_ptr<PQconninfoOption, void (*)(PQconninfoOption*)> options(
      PQconninfoParse(address.c_str(), nullptr), PQconninfoFree);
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

void PostgresConnection::Free::operator()(pg_conn* connection) const { PQfinish(connection); }
void PostgresConnection::Free::operator()(pg_result* result) const { PQclear(result); }

PostgresConnection::PostgresConnection(const std::string& address, std::chrono::milliseconds patience,
                                       std::stop_token stop)
    : patience_(patience), stop_(std::move(stop)) {
  require_sound_server_address(address);
  const std::array<const char*, 4> keys{"dbname", "fallback_application_name", "client_encoding", nullptr};
  const std::array<const char*, 4> settings{address.c_str(), "firstpass", "UTF8", nullptr};
  connection_.reset(PQconnectStartParams(keys.data(), settings.data(), 1));
  require(connection_ && PQstatus(connection_.get()) != CONNECTION_BAD);
  const auto deadline = std::chrono::steady_clock::now() + patience_;
  for (auto state = PGRES_POLLING_WRITING; state != PGRES_POLLING_OK;
       state = PQconnectPoll(connection_.get())) {
    require(state != PGRES_POLLING_FAILED);
    wait_for(state == PGRES_POLLING_READING ? POLLIN : POLLOUT, deadline);
  }
  PQsetNoticeProcessor(
      connection_.get(), [](void*, const char*) {}, nullptr);
  require(PQsetnonblocking(connection_.get(), 1) == 0 && PQenterPipelineMode(connection_.get()) == 1);
  // A station that loses power in mid-transaction must not keep the others from leasing serials.
  script(
      "SET search_path = firstpass; SET idle_in_transaction_session_timeout = '60s'; SET synchronous_commit "
      "= on");
}

void PostgresConnection::fail(std::string why) {
  connection_.reset();
  why = printable(why.substr(0, why.find('\n')));
  throw Error("the line's server: " + why);
}

void PostgresConnection::require(bool succeeded) {
  if (!succeeded) fail(connection_ ? PQerrorMessage(connection_.get()) : "the connection is closed");
}

void PostgresConnection::wait_for(short events, std::chrono::steady_clock::time_point deadline) {
  constexpr int between_looks_ms = 20;
  for (pollfd request{PQsocket(connection_.get()), events, 0}; ::poll(&request, 1, between_looks_ms) <= 0;) {
    if (stop_.stop_requested()) fail("the station is closing");
    if (std::chrono::steady_clock::now() > deadline)
      fail(fmt::format("no answer within {} s; check the network", seconds(patience_)));
  }
}

PostgresConnection::Result PostgresConnection::next_result() {
  const auto deadline = std::chrono::steady_clock::now() + patience_;
  while (PQisBusy(connection_.get()) != 0) {
    const int unsent = PQflush(connection_.get());
    require(unsent >= 0);
    wait_for(unsent > 0 ? POLLIN | POLLOUT : POLLIN, deadline);
    require(PQconsumeInput(connection_.get()) == 1);
  }
  Result result(PQgetResult(connection_.get()));
  if (result && PQresultStatus(result.get()) == PGRES_FATAL_ERROR) fail(PQresultErrorMessage(result.get()));
  require(PQstatus(connection_.get()) == CONNECTION_OK);
  return result;
}

/// Waits for every statement that was sent, and returns the last one's result.
PostgresConnection::Result PostgresConnection::catch_up() {
  require(connection_ && PQpipelineSync(connection_.get()) == 1);
  unanswered_ = 0;
  for (Result last;;) {
    Result result = next_result();
    if (result && PQresultStatus(result.get()) == PGRES_PIPELINE_SYNC) return last;
    if (result) last = std::move(result);
  }
}

const PostgresConnection::Prepared& PostgresConnection::prepare(const std::string& sql) {
  if (const auto known = prepared_.find(sql); known != prepared_.end()) return known->second;
  if (prepared_.size() >= most_prepared) {
    script("DEALLOCATE ALL");
    prepared_.clear();
  }
  Prepared statement{fmt::format("s{}", ++statements_prepared_)};
  std::string own = sql;
  for (std::size_t at = own.find('?'); at != std::string::npos; at = own.find('?', at)) {
    own[at] = '$';
    statement.parameters = std::max<std::size_t>(statement.parameters, std::stoul(own.substr(at + 1, 3)));
  }
  require(PQsendPrepare(connection_.get(), statement.name.c_str(), own.c_str(), 0, nullptr) == 1);
  return prepared_[sql] = statement;
}

void PostgresConnection::query(const std::string& sql, const Values& values, const EachRow& each) {
  require(connection_ != nullptr);
  const Prepared statement = prepare(sql);
  std::vector<std::optional<std::string>> held(statement.parameters);
  std::vector<const char*> pointers;
  std::vector<int> sizes;
  std::vector<int> is_binary;
  for (std::size_t i = 0; i < held.size(); ++i) {
    const std::optional<std::string>& value = held[i] = wire_form(values.at(i));
    pointers.push_back(value ? value->data() : nullptr);
    sizes.push_back(value ? static_cast<int>(value->size()) : 0);
    is_binary.push_back(std::holds_alternative<Blob>(values[i].held) ? 1 : 0);
  }
  require(PQsendQueryPrepared(connection_.get(), statement.name.c_str(), static_cast<int>(held.size()),
                              pointers.data(), sizes.data(), is_binary.data(), 0) == 1);
  if (!each && ++unanswered_ < most_unanswered) return;
  const Result result = catch_up();
  for (int row = 0; each && row < PQntuples(result.get()); ++row) each(PostgresRow(result.get(), row));
}

void PostgresConnection::script(const std::string& sql) {
  catch_up();
  require(PQexitPipelineMode(connection_.get()) == 1 && PQsendQuery(connection_.get(), sql.c_str()) == 1);
  while (next_result()) {
  }
  require(PQenterPipelineMode(connection_.get()) == 1);
}

void PostgresConnection::begin(Access access) {
  script(access == Access::write ? "BEGIN"
                                 : "BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY; SET LOCAL "
                                   "idle_in_transaction_session_timeout = 0");
}

void PostgresConnection::commit() { script("COMMIT"); }

void PostgresConnection::roll_back() noexcept {
  try {
    if (connection_) script("ROLLBACK");
  } catch (const std::exception&) {
    // The connection is closed now, which rolls back as well.
  }
}

}  // namespace firstpass::db
