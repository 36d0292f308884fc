// The one table of the server's addresses, and of who may use each.
#pragma once

#include "station/web/pages/filters.hpp"
#include "station/web/pages/pages.hpp"

namespace firstpass::web {

enum class Audience {
  anyone,
  wall,       ///< readers or, with --open-wall, anyone
  readers,    ///< whoever may read reports
  programs,   ///< readers, and the holders of tokens
  signed_in,  ///< with the key of their own forms
};

struct Route {
  std::string_view method;
  /// It may end in "{name}", which takes the rest.
  std::string_view path;
  Audience audience;
  Page* answer;
  // For the API.
  std::string_view summary = {};
  std::string_view schema = {};
  Parameters parameters = {};
};

const std::vector<Route>& all_routes();
std::string openapi_document();

}  // namespace firstpass::web
