// What `firstpass serve` was asked for, as it hands that on to the web server's program.
#pragma once

#include "station/alerts/posting.hpp"

namespace firstpass {

struct WebPlan {
  std::string database;
  bool line = false;
  std::string listen = "127.0.0.1:8080";
  std::string certificate;
  std::string key;
  /// The address at which a proxy offers the pages, over TLS.
  std::string proxy;
  /// Further names under which this computer is reached.
  std::vector<std::string> hosts;
  bool open_wall = false;
  AlertPost post;
};

}  // namespace firstpass
