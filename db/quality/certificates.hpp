// The maker who stands on certificates, and each certificate that was issued.
#pragma once

#include "db/storage/sql.hpp"

namespace firstpass::db {

struct Maker {
  std::string name;
  std::string address;
  std::string logo;  ///< a PNG or JPEG file, in hexadecimal; empty if there is none
  std::string uuid = {};
};

/// It stands on the certificates that are issued from now on.
void set_maker(Connection& connection, const Maker& maker, const std::string& author);
/// With an empty name while none has been set.
Maker current_maker(Connection& connection);
Maker maker_of(Connection& connection, const std::string& uuid);

struct IssuedCertificate {
  std::string number;
  std::string subject;  ///< "order 004701"
  std::string maker;    ///< its uuid
  std::string content;
  std::string author;
  Timestamp at;
};

void add_certificate(Connection& connection, const IssuedCertificate& certificate);
/// In any letter case.
std::optional<IssuedCertificate> certificate_numbered(Connection& connection, const std::string& number);
/// Oldest first.
std::vector<IssuedCertificate> certificates_of(Connection& connection, const std::string& subject);

}  // namespace firstpass::db
