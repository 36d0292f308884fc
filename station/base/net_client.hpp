// Posts to a web server, and hands mail to a mail server. No message names an address, since it may hold a
// secret.
#pragma once

#include <stop_token>
#include <string>
#include <vector>

#include "fixtures/base/clock.hpp"

namespace firstpass {

constexpr std::size_t largest_web_answer = 64 << 10;

struct WebPost {
  std::string url;
  std::string json;
  std::vector<std::string> headers;
  Duration patience;
};

struct WebAnswer {
  long status = 0;
  std::string body;  ///< its start, if it is longer than the limit

  bool is_success() const { return status / 100 == 2; }
};

struct Mail {
  std::string server;
  std::string from;
  std::vector<std::string> to;
  std::string text;  ///< with its headers
  Duration patience;
};

bool is_web_address(const std::string& text);

// These throw StationError if no answer comes, and Stopped. They follow no redirection.
WebAnswer post_json(const WebPost& post, const std::stop_token& stop);
void send_mail(const Mail& mail, const std::stop_token& stop);

}  // namespace firstpass
