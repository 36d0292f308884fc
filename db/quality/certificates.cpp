#include "db/quality/certificates.hpp"

#include "db/storage/next_change.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

Maker select_maker(Connection& connection, const std::string& which, const Values& values = {}) {
  Maker maker;
  connection.query("SELECT name, address, logo, uuid FROM makers " + which, values, [&](const Row& row) {
    maker = {row.text(0), row.text(1), row.text(2), row.text(3)};
  });
  return maker;
}

std::vector<IssuedCertificate> select_certificates(Connection& connection, const std::string& where,
                                                   const Values& values) {
  std::vector<IssuedCertificate> found;
  connection.query(
      "SELECT number, subject, maker, content, author, at FROM certificates WHERE " + where +
          " ORDER BY at, number",
      values, [&](const Row& row) {
        found.push_back({row.text(0), row.text(1), row.text(2), row.text(3), row.text(4), row.time(5)});
      });
  return found;
}

}  // namespace

void set_maker(Connection& connection, const Maker& maker, const std::string& author) {
  const Timestamp at = time_of_next_change(connection, "makers");
  connection.query(
      "INSERT INTO makers (uuid, name, address, logo, author, at) VALUES (?1, ?2, ?3, ?4, ?5, ?6)",
      {new_uuid(at), maker.name, maker.address, maker.logo, author, at});
}

Maker current_maker(Connection& connection) {
  return select_maker(connection, "ORDER BY at DESC, uuid LIMIT 1");
}

Maker maker_of(Connection& connection, const std::string& uuid) {
  return select_maker(connection, "WHERE uuid = ?1", {uuid});
}

void add_certificate(Connection& connection, const IssuedCertificate& certificate) {
  const auto& [number, subject, maker, content, author, at] = certificate;
  connection.query(
      "INSERT INTO certificates (number, subject, maker, content, author, at) VALUES (?1, ?2, ?3, ?4, ?5, "
      "?6)",
      {number, subject, maker, content, author, at});
}

std::optional<IssuedCertificate> certificate_numbered(Connection& connection, const std::string& number) {
  std::vector<IssuedCertificate> found = select_certificates(connection, "number = upper(?1)", {number});
  return found.empty() ? std::nullopt : std::optional(std::move(found[0]));
}

std::vector<IssuedCertificate> certificates_of(Connection& connection, const std::string& subject) {
  return select_certificates(connection, "subject = ?1", {subject});
}

}  // namespace firstpass::db
