// Sends each alert and each all-clear once, to a webhook or by mail.
#pragma once

#include <stop_token>

#include "db/storage/store.hpp"

namespace firstpass {

struct AlertPost {
  std::string webhook;
  std::vector<std::string> mail_to;
  std::string mail_from;
  /// Such as smtps://user@mail.example. Its password is in FIRSTPASS_SMTP_PASSWORD.
  std::string smtp;
  /// Where `serve` can be reached, for the links.
  std::string site;
};

/// Throws BadInput.
void require_sound(const AlertPost& post);

/// Returns a sentence for each channel that failed. What that has not had is sent at the next call.
std::vector<std::string> post_alerts(db::Store& store, bool of_line, const AlertPost& post,
                                     const std::stop_token& stop = {});

}  // namespace firstpass
