// The fields of a run's result, for a line controller and for the MES. They are a public format: add to them,
// never change them.
#pragma once

#include "reports/export/json.hpp"
#include "station/running/events.hpp"

namespace firstpass {

inline reports::Json text_or_null(const std::string& text) {
  return text.empty() ? reports::Json() : reports::Json(text);
}

reports::Json result_json(const event::RunEnded& ended);

}  // namespace firstpass
