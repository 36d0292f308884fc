#include "db/line/server/postgres_connection.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include <fmt/core.h>

#include "db/system/libpq.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

constexpr std::size_t most_unanswered = 2000;

// These hold for one transaction. A station that loses power in the middle of one must not keep the others
// from leasing serials.
const std::string transaction_settings =
    "SELECT set_config('search_path', 'firstpass', true), set_config('synchronous_commit', 'on', true), "
    "set_config('idle_in_transaction_session_timeout', '60s', true)";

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

/// Whether the server's own state caused this error, so that any other statement could fail alike.
bool is_trouble_of_server(const PGresult* error) {
  // The classes of SQLSTATE for the connection, a standby, a deadlock, resources, a shutdown and the disk.
  constexpr std::array<std::string_view, 6> classes{"08", "25", "40", "53", "57", "58"};
  const char* state = PQresultErrorField(error, PG_DIAG_SQLSTATE);
  return state == nullptr ||
         std::find(classes.begin(), classes.end(), std::string_view(state).substr(0, 2)) != classes.end();
}

void throw_if_rejected(const PGresult* result) {
  if (result == nullptr || PQresultStatus(result) != PGRES_FATAL_ERROR) return;
  const char* why = PQresultErrorField(result, PG_DIAG_MESSAGE_PRIMARY);
  throw Error("the line's server: " + printable(why != nullptr ? why : "an error"));
}

}  // namespace

void PostgresConnection::Free::operator()(pg_result* result) const { PQclear(result); }

PostgresConnection::PostgresConnection(const std::string& address, std::chrono::milliseconds patience,
                                       std::stop_token stop)
    : connection_(dial(address, patience, stop)), patience_(patience), stop_(std::move(stop)) {
  PQsetNoticeProcessor(
      connection_.get(), [](void*, const char*) {}, nullptr);
  require(PQsetnonblocking(connection_.get(), 1) == 0 && PQenterPipelineMode(connection_.get()) == 1);
}

void PostgresConnection::require(bool succeeded) {
  if (succeeded) return;
  const ServerHandle lost = std::move(connection_);
  throw Unavailable(lost ? PQerrorMessage(lost.get()) : "the connection is closed");
}

PostgresConnection::Result PostgresConnection::next_result() {
  const WaitLimit limit(patience_, stop_);
  try {
    while (PQisBusy(connection_.get()) != 0) {
      const int unsent = PQflush(connection_.get());
      require(unsent >= 0);
      limit.wait_for(connection_.get(), unsent > 0 ? ReadyTo::read_or_write : ReadyTo::read);
      require(PQconsumeInput(connection_.get()) == 1);
    }
    Result result(PQgetResult(connection_.get()));
    if (result && PQresultStatus(result.get()) == PGRES_FATAL_ERROR && is_trouble_of_server(result.get()))
      throw Unavailable(PQresultErrorMessage(result.get()));
    require(PQstatus(connection_.get()) == CONNECTION_OK);
    return result;
  } catch (const Unavailable&) {
    connection_.reset();
    throw;
  }
}

/// Reads to the end of a pipeline or a script. Returns the first error, or else the last result.
PostgresConnection::Result PostgresConnection::read_results() {
  const bool is_pipeline = PQpipelineStatus(connection_.get()) != PQ_PIPELINE_OFF;
  for (Result kept;;) {
    Result result = next_result();
    if (result ? PQresultStatus(result.get()) == PGRES_PIPELINE_SYNC : !is_pipeline) return kept;
    if (result && (!kept || PQresultStatus(kept.get()) != PGRES_FATAL_ERROR)) kept = std::move(result);
  }
}

/// Waits for every statement that was sent.
PostgresConnection::Result PostgresConnection::catch_up() {
  require(connection_ != nullptr);
  if (std::exchange(unanswered_, 0) == 0) return nullptr;
  require(PQpipelineSync(connection_.get()) == 1);
  return read_results();
}

/// A transaction that writes repeats a few statements many times, so it names them until it ends.
PostgresConnection::Prepared PostgresConnection::prepare(const std::string& sql) {
  if (const auto known = prepared_.find(sql); known != prepared_.end()) return known->second;
  const bool is_kept = transaction_ == Access::write;
  Prepared statement{is_kept ? fmt::format("firstpass_{}", prepared_.size()) : ""};
  std::string own = sql;
  for (std::size_t at = own.find('?'); at != std::string::npos; at = own.find('?', at)) {
    own[at] = '$';
    statement.parameters = std::max<std::size_t>(statement.parameters, std::stoul(own.substr(at + 1, 3)));
  }
  require(PQsendPrepare(connection_.get(), statement.name.c_str(), own.c_str(), 0, nullptr) == 1);
  if (is_kept) prepared_[sql] = statement;
  return statement;
}

void PostgresConnection::query(const std::string& sql, const Values& values, const EachRow& each) {
  require(connection_ != nullptr);
  // Outside a transaction, the statements up to the next wait form one.
  if (!transaction_ && unanswered_ == 0) {
    require(PQsendQueryParams(connection_.get(), transaction_settings.c_str(), 0, nullptr, nullptr, nullptr,
                              nullptr, 0) == 1);
  }
  ++unanswered_;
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
  if (!each && unanswered_ < most_unanswered) return;
  const Result result = catch_up();
  throw_if_rejected(result.get());
  for (int row = 0; each && row < PQntuples(result.get()); ++row) each(PostgresRow(result.get(), row));
}

void PostgresConnection::run_script(const std::string& sql) {
  throw_if_rejected(catch_up().get());
  require(PQexitPipelineMode(connection_.get()) == 1 && PQsendQuery(connection_.get(), sql.c_str()) == 1);
  const Result result = read_results();
  require(PQenterPipelineMode(connection_.get()) == 1);
  throw_if_rejected(result.get());
}

void PostgresConnection::script(const std::string& sql) {
  run_script(transaction_ ? sql : transaction_settings + "; " + sql);
}

void PostgresConnection::begin(Access access) {
  run_script(access == Access::write
                 ? "BEGIN; " + transaction_settings
                 : "BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY; " + transaction_settings +
                       "; SET LOCAL idle_in_transaction_session_timeout = 0");
  transaction_ = access;
}

void PostgresConnection::commit() {
  run_script("DEALLOCATE ALL; COMMIT");
  transaction_.reset();
  prepared_.clear();
}

void PostgresConnection::roll_back() noexcept {
  transaction_.reset();
  prepared_.clear();
  try {
    catch_up();
    run_script("ROLLBACK; DEALLOCATE ALL");  // One message, so a pooler keeps it in one session.
  } catch (const std::exception&) {
    connection_.reset();  // This rolls back as well.
  }
}

}  // namespace firstpass::db
