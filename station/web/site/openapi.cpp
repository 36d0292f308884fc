// The OpenAPI document, made from the table of routes and from schemas.json.
#include "reports/export/json.hpp"
#include "station/files/folders.hpp"
#include "station/web/site/routes.hpp"
#include "station/web/site/static_files.hpp"

namespace firstpass::web {
namespace {

using reports::Json;

Json reply_of(std::string_view description, std::string_view schema) {
  return {{"description", description},
          {"content",
           {{"application/json", {{"schema", {{"$ref", fmt::format("#/components/schemas/{}", schema)}}}}}}}};
}

Json operation_of(const Route& route) {
  const Json text{{"type", "string"}};
  Json operation{{"operationId", fmt::format("get{}", route.schema)},
                 {"summary", route.summary},
                 {"parameters", Json::array()}};
  Json& replies = operation["responses"] = {{"200", reply_of(route.summary, route.schema)}};
  for (const auto& [name, meaning] : route.parameters) {
    operation["parameters"].push_back(
        {{"name", name}, {"in", "query"}, {"description", meaning}, {"schema", text}});
    if (name == "page")
      replies["200"]["headers"] = {
          {"X-Total-Count", {{"description", "On all pages together."}, {"schema", {{"type", "integer"}}}}},
          {"Link", {{"description", "The next page, if there is one."}, {"schema", text}}}};
  }
  replies["400"] = reply_of("A parameter is unknown or wrong.", "Error");
  if (route.audience != Audience::anyone)
    replies["401"] = reply_of("The station has users, and no valid token was given.", "Error");
  if (route.path.ends_with("{name}")) {
    operation["parameters"].push_back({{"name", "name"},
                                       {"in", "path"},
                                       {"required", true},
                                       {"description", "A serial or a board label."},
                                       {"schema", text}});
    replies["404"] = reply_of("There is no such unit.", "Error");
  }
  replies["503"] = reply_of("The records cannot be read now.", "Error");
  return operation;
}

}  // namespace

std::string openapi_document() {
  Json document{
      {"openapi", "3.1.0"},
      {"info",
       {{"title", "Firstpass"},
        {"version", software_version().substr(software_version().find(' ') + 1)},
        {"description", "Later releases add fields, and change none."}}},
      {"security", Json::array({Json{{"token", Json::array()}}, Json::object()})},
      {"components",
       {{"securitySchemes",
         {{"token",
           {{"type", "http"}, {"scheme", "bearer"}, {"description", "From `firstpass token add`."}}}}},
        {"schemas", Json::parse(static_file("schemas.json"))}}}};
  for (const Route& route : all_routes()) {
    if (!route.schema.empty()) document["paths"][std::string(route.path)]["get"] = operation_of(route);
  }
  return reports::dumped(document, 1) + "\n";
}

}  // namespace firstpass::web
