#include "station/web/site/site.hpp"

#include "db/staff/tokens.hpp"
#include "fixtures/base/text.hpp"
#include "reports/export/json.hpp"
#include "station/web/pages/markup.hpp"
#include "station/web/site/routes.hpp"

namespace firstpass::web {
namespace {

constexpr const char* content_policy =
    "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src 'self' data:; "
    "form-action 'self'; "
    "base-uri 'none'; frame-ancestors 'none'";

bool is_for_programs(const Request& request) { return request.path.starts_with("/api/"); }

std::string language_of(const Request& request) {
  for (const std::string& wish : {value_in(request.query, "lang"), value_in(request.cookies, language_cookie),
                                  value_in(request.headers, "accept-language")}) {
    if (!wish.empty()) return lower_case(wish).starts_with("es") ? "es" : "en";
  }
  return "en";
}

const Route& route_for(Visit& visit) {
  constexpr std::string_view field = "{name}";
  const Request& request = visit.request;
  bool has_path = false;
  for (const Route& route : all_routes()) {
    const std::string_view start = route.path.substr(0, route.path.find(field));
    if (start == route.path ? request.path != start
                            : !request.path.starts_with(start) || request.path == start)
      continue;
    has_path = true;
    visit.subject = request.path.substr(start.size());
    if (route.method == (request.method == "HEAD" ? "GET" : request.method)) return route;
  }
  throw Rebuff(has_path ? 405 : 404, phrase("There is no such page."));
}

bool has_token(const Visit& visit) {
  constexpr std::string_view scheme = "bearer ";
  const std::string given = value_in(visit.request.headers, "authorization");
  return lower_case(given).starts_with(scheme) && visit.desk.store.read([&](db::Connection& file) {
    return db::is_token(file, trimmed(given.substr(scheme.size())));
  });
}

void identify(Visit& visit) {
  const Request& request = visit.request;
  const bool has_users = Badge::is_needed(visit.desk.store);
  if (!has_users && visit.desk.exposure.is_networked())
    throw Rebuff(503, phrase("The station has no users any more, so nobody is let in."));
  const bool is_page = request.method == "GET" && request.path != "/wall" && !is_for_programs(request) &&
                       value_in(request.headers, "accept").find("image/") != 0 &&
                       !request.path.starts_with("/site.");
  visit.session = visit.desk.sessions.find(value_in(request.cookies, session_cookie), is_page);
  visit.may_read = !has_users || (visit.session && visit.session->badge.may(Permission::read_reports));
}

/// A page is sent to the way in, and anything else is refused.
std::optional<Response> refusal_of(const Visit& visit, const Route& route) {
  const Request& request = visit.request;
  if (route.method == "POST" && visit.desk.exposure.comes_from_elsewhere(request))
    throw Rebuff(403, phrase("Another site has sent this request, so nothing was done."));
  if (route.audience == Audience::anyone || (route.audience == Audience::wall && visit.desk.plan.open_wall))
    return std::nullopt;
  if (route.audience == Audience::signed_in) {
    if (!visit.session || db::sha256_hex(visit.sent("key")) != db::sha256_hex(visit.session->form_key) ||
        (!visit.may_read && request.path != "/sign-out"))
      throw Rebuff(403, phrase("Nothing was done. Sign in, and open the page again."));
    return std::nullopt;
  }
  if (visit.may_read || (route.audience == Audience::programs && has_token(visit))) return std::nullopt;
  if (route.audience == Audience::programs)
    throw Rebuff(401, "this needs a valid token: 'firstpass token add' makes one");
  if (visit.session) throw Rebuff(403, phrase("Only QA and engineers may read the reports."));
  return redirection(address_with("/sign-in", {{"back", request.address()}}));
}

void require_known_parameters(const Request& request, const Route& route) {
  std::vector<std::string> known;
  for (const auto& [name, meaning] : route.parameters) known.push_back(name);
  for (const auto& [name, value] : request.query) {
    if (std::ranges::count(known, name) == 0) throw BadInput(unknown_name("parameter", name, known));
    if (request.query.count(name) > 1) throw BadInput(name + " is given twice");
  }
}

Response problem_page(const Visit& visit, unsigned status, const Message& problem) {
  if (is_for_programs(visit.request)) {
    Response response{status, "application/json", reports::dumped({{"error", problem.english()}}) + "\n"};
    if (status == 401) response.headers.emplace_back("WWW-Authenticate", "Bearer");
    return response;
  }
  const Message title = status == 200 ? phrase("Nothing to show")
                                      : (status == 404 ? phrase("Not found") : phrase("That did not work"));
  return page_of(
      visit, visit.words()(title),
      fmt::format(
          R"(<h1>{}</h1><p class="banner warning" role="alert">{}</p><p><a class="back" href="/">{}</a></p>)",
          visit.say(title), visit.say(problem), visit.say(phrase("Go back"))),
      status);
}

Response answer_or_explain(Visit& visit) {
  try {
    identify(visit);
    const Route& route = route_for(visit);
    if (std::optional<Response> refusal = refusal_of(visit, route)) return std::move(*refusal);
    if (is_for_programs(visit.request)) require_known_parameters(visit.request, route);
    return route.answer(visit);
  } catch (const Rebuff& rebuff) {
    return problem_page(visit, rebuff.status, rebuff.message());
  } catch (const BadInput& problem) {
    return problem_page(visit, 400, problem.message());
  } catch (const db::Refused& problem) {
    return problem_page(visit, 400, message_of(problem));
  } catch (const std::exception& problem) {
    // Its words may name files and servers.
    return problem_page(visit, 503,
                        visit.may_read || has_token(visit)
                            ? message_of(problem)
                            : phrase("The server is busy. Try again in a moment."));
  }
}

}  // namespace

Response answer(Desk& desk, const Request& request) noexcept {
  Response response{400, "text/plain; charset=utf-8",
                    "This server does not go by that name. Start it with --host NAME if it should.\n"};
  try {
    Visit visit{desk, request, language_of(request)};
    if (desk.exposure.is_our_host(request)) response = answer_or_explain(visit);
    if (request.query.contains("lang"))
      response.headers.emplace_back("Set-Cookie", fmt::format("{}={}; Path=/; SameSite=Lax; Max-Age=31536000",
                                                              language_cookie, visit.language));
  } catch (const std::exception&) {
    response = {503, "text/plain; charset=utf-8", "The records cannot be read now.\n"};
  }
  if (response.headers.empty() || response.headers[0].first != "Cache-Control")
    response.headers.emplace_back("Cache-Control", "no-store");
  response.headers.insert(response.headers.end(), {{"Content-Security-Policy", content_policy},
                                                   {"X-Content-Type-Options", "nosniff"},
                                                   {"Referrer-Policy", "same-origin"},
                                                   {"X-Frame-Options", "DENY"},
                                                   {"Cross-Origin-Resource-Policy", "same-origin"}});
  return response;
}

}  // namespace firstpass::web
