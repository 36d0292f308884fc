// The little of SQL that the store needs, the same for SQLite and for PostgreSQL.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

#include "db/values/text.hpp"
#include "db/values/time.hpp"

namespace firstpass::db {

/// The database failed. The message says what to check.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& text) : std::runtime_error(clean_text(text)) {}
};

/// The request was wrong for this database, and nothing was changed.
class Refused : public std::runtime_error {
 public:
  explicit Refused(const std::string& text) : std::runtime_error(clean_text(text)) {}
};

struct Blob {
  std::string_view bytes;
};

/// An argument of a statement. It refers to its text, which must outlive the call.
struct Value {
  // NOLINTBEGIN(google-explicit-constructor): arguments are listed bare.
  Value() = default;
  Value(int number) : held(std::int64_t{number}) {}
  Value(std::int64_t number) : held(number) {}
  Value(bool flag) : held(std::int64_t{flag ? 1 : 0}) {}
  Value(double number) : held(number) {}
  Value(const char* text) : held(std::string_view(text)) {}
  Value(std::string_view text) : held(text) {}
  Value(const std::string& text) : held(std::string_view(text)) {}
  Value(Blob blob) : held(blob) {}
  Value(Micros span) : held(span.count()) {}
  Value(Timestamp time) : held(time.time_since_epoch().count()) {}
  template <typename Inner>
  Value(const std::optional<Inner>& maybe) : Value(maybe ? Value(*maybe) : Value()) {}
  // NOLINTEND(google-explicit-constructor)

  std::variant<std::monostate, std::int64_t, double, std::string_view, Blob> held;
};
using Values = std::vector<Value>;

/// NULL reads as 0 or as empty text.
class Row {
 public:
  virtual ~Row() = default;
  virtual bool is_null(int column) const = 0;
  virtual std::int64_t integer(int column) const = 0;
  virtual double real(int column) const = 0;
  virtual std::string_view view(int column) const = 0;
  virtual std::string blob(int column) const = 0;

  std::string text(int column) const { return std::string(view(column)); }
  int small(int column) const { return static_cast<int>(integer(column)); }
  bool flag(int column) const { return integer(column) != 0; }
  Micros span(int column) const { return Micros(integer(column)); }
  Timestamp time(int column) const { return Timestamp(span(column)); }
  std::optional<double> maybe_real(int column) const {
    return is_null(column) ? std::nullopt : std::optional(real(column));
  }
  std::optional<std::string> maybe_text(int column) const {
    return is_null(column) ? std::nullopt : std::optional(text(column));
  }
};

using EachRow = std::function<void(const Row&)>;

enum class Access { read, write };

/// Arguments are ?1, ?2 and so on. Text is stored as clean UTF-8. One thread at a time.
class Connection {
 public:
  virtual ~Connection() = default;
  /// A line's server, and not a station's file.
  virtual bool is_server() const { return false; }

  /// Without `each`, a failure may surface only at the next query or at the commit.
  virtual void query(const std::string& sql, const Values& values = {}, const EachRow& each = {}) = 0;
  /// Several statements, without arguments.
  virtual void script(const std::string& sql) = 0;
  virtual void begin(Access access) = 0;
  virtual void commit() = 0;
  virtual void roll_back() noexcept = 0;

  /// The first column of the first row; nothing if there is no row, or NULL.
  std::optional<std::int64_t> integer(const std::string& sql, const Values& values = {});
  std::optional<std::string> text(const std::string& sql, const Values& values = {});
  std::vector<std::string> texts(const std::string& sql, const Values& values = {});
};

enum class LetterCase { exact, any };

/// Runs a query that ends in "IN" for all these names, some hundreds at a time. For any letter case, the
/// query puts its column into lower().
void query_among(Connection& connection, const std::string& select, const std::set<std::string>& names,
                 LetterCase letters, const EachRow& each);

/// While it lives, this thread's queries of a station's file throw Error once the time is over.
class QueryLimit {
 public:
  explicit QueryLimit(std::chrono::seconds time);
  QueryLimit(const QueryLimit&) = delete;
  QueryLimit& operator=(const QueryLimit&) = delete;
  ~QueryLimit();

  static bool is_over();
};

/// Rolls back unless it was committed.
class Transaction {
 public:
  Transaction(Connection& connection, Access access) : connection_(&connection) { connection.begin(access); }
  Transaction(const Transaction&) = delete;
  Transaction& operator=(const Transaction&) = delete;
  ~Transaction();

  void commit();

 private:
  Connection* connection_;
};

}  // namespace firstpass::db
