// Signing in and out, and what QA does from a page. The rules and the audit are those of the window.
#include "fixtures/base/bytes.hpp"
#include "fixtures/base/text.hpp"
#include "station/quality/repair_work.hpp"
#include "station/quality/shipping/issuing.hpp"
#include "station/quality/unit_decisions.hpp"
#include "station/web/pages/filters.hpp"
#include "station/web/pages/markup.hpp"
#include "station/web/pages/pages.hpp"
#include "station/web/pages/report_page.hpp"

namespace firstpass::web {
namespace {

/// Only a page of this site.
std::string page_to_return_to(const std::string& address) {
  const bool is_ours = address.starts_with('/') && !address.starts_with("//") &&
                       is_printable_ascii(address) && address.find_first_of("\\ ") == std::string::npos;
  return is_ours && !address.starts_with("/sign-in") ? address : "/";
}

Response with_session_cookie(const Visit& visit, Response response, const std::string& secret) {
  response.headers.emplace_back(
      "Set-Cookie",
      fmt::format("{}={}; Path=/; HttpOnly; SameSite=Lax{}{}", session_cookie, secret,
                  visit.desk.exposure.is_secure() ? "; Secure" : "", secret.empty() ? "; Max-Age=0" : ""));
  return response;
}

Response sign_in_form(const Visit& visit, const std::string& back, const Message& problem, unsigned status) {
  const bool needs_pin = Badge::is_needed(visit.desk.store);
  return page_of(
      visit, visit.words()(phrase("Sign in")),
      fmt::format(
          R"(<form class="sign-in" method="post" action="/sign-in"><h1>{0}</h1>{1}{2}<label>{3}<input name="name" value="{4}" autocomplete="username" required autofocus></label>{5})"
          R"(<button class="main">{0}</button></form>)",
          visit.say(phrase("Sign in")),
          problem.empty() ? "" : R"(<p class="banner bad" role="alert">)" + visit.say(problem) + "</p>",
          hidden_inputs({{"back", back}}), visit.say(phrase("Name")),
          reports::escaped_markup(visit.sent("name")),
          needs_pin
              ? "<label>" + visit.say(phrase("PIN")) +
                    R"(<input type="password" name="pin" autocomplete="current-password" required></label>)"
              : "<p>" + visit.say(phrase("This station has no users. Your name goes into the audit trail.")) +
                    "</p>"),
      status);
}

Message carry_out(const Visit& visit, db::Store& store, const Badge& badge) {
  const std::string& what = visit.subject;
  const Scope scope = visit.desk.scope();
  const std::string unit = visit.sent("unit");
  const std::string reason = visit.sent("reason");
  const HoldUntil until = visit.sent("until_released").empty() ? HoldUntil::retested : HoldUntil::released;
  if (what == "hold") return hold_message(hold_units(store, badge, scope, {unit}, reason, until));
  if (what == "hold-suspects")
    return hold_message(hold_suspects(store, badge, scope, suspicion_in(visit.request.form), reason, until));
  if (what == "release") return release_units(store, badge, scope, {unit}, reason);
  if (what == "waive") return waive_failures(store, badge, scope, {unit}, visit.sent("step"), reason);
  if (what == "repair")
    return record_repair(store, badge, scope, unit, visit.sent("action"), visit.sent("part"));
  throw Rebuff(404, phrase("There is no such page."));
}

}  // namespace

Response sign_in_page(const Visit& visit) { return sign_in_form(visit, visit.asked("back"), {}, 200); }

Response sign_in(const Visit& visit) {
  try {
    const std::string secret =
        visit.desk.sessions.sign_in(visit.sent("name"), value_in(visit.request.form, "pin"),
                                    visit.desk.exposure.client_of(visit.request));
    return with_session_cookie(visit, redirection(page_to_return_to(visit.sent("back"))), secret);
  } catch (const Rebuff& rebuff) {
    return sign_in_form(visit, visit.sent("back"), rebuff.message(), rebuff.status);
  }
}

Response sign_out(const Visit& visit) {
  visit.desk.sessions.sign_out(value_in(visit.request.cookies, session_cookie));
  return with_session_cookie(visit, redirection("/"), "");
}

Response act(const Visit& visit) {
  static std::mutex one_at_a_time;
  const std::scoped_lock lock(one_at_a_time);
  const Badge& badge = visit.session.value().badge;
  if (visit.subject == "certificate") {
    ReportSource source(visit.desk.plan.database, badge, visit.desk.scope());
    const Report certificate = unit_certificate(source, visit.sent("unit"));
    if (const Message doubt = certificate.doubt_as("pdf"); !doubt.empty())
      visit.desk.sessions.tell(value_in(visit.request.cookies, session_cookie), doubt);
    return download_of("certificate " + visit.sent("unit"), "pdf", certificate.as("pdf"));
  }
  db::Store store(visit.desk.plan.database, db::IfMissing::refuse);
  try {
    visit.desk.sessions.tell(value_in(visit.request.cookies, session_cookie), carry_out(visit, store, badge));
  } catch (const db::Refused& refusal) {
    throw Rebuff(403, message_of(refusal));
  }
  visit.desk.readers.forget();
  return redirection(page_to_return_to(visit.sent("back")));
}

}  // namespace firstpass::web
