#include "station/web/pages/markup.hpp"

#include "station/files/folders.hpp"

namespace firstpass::web {
namespace {

using reports::escaped_markup;

std::string link_of(const Visit& visit, const Tab& tab) {
  return fmt::format(R"(<a href="{}"{}>{}</a>)", escaped_markup(tab.address),
                     tab.is_current ? R"( aria-current="page")" : "", visit.say(tab.name));
}

std::string way_in(const Visit& visit) {
  return address_with("/sign-in", {{"back", visit.request.method == "GET" ? visit.request.address() : "/"}});
}

std::string main_tabs(const Visit& visit) {
  std::string html;
  const std::size_t alerts = visit.desk.watch.sight().today->alerts.size();
  for (const auto& [address, name] : std::initializer_list<std::pair<std::string, Message>>{
           {"/", phrase("Summary")},
           {"/runs", phrase("Runs")},
           {"/measurement", phrase("Measurements")},
           {"/orders", phrase("Orders")},
           {"/waiting", phrase("In progress")},
           {"/lots", phrase("Lots")},
           {"/holds", phrase("Holds")},
           {"/repairs", phrase("Repairs")},
           {"/shipments", phrase("Shipments")},
           {"/jigs", phrase("Equipment")},
           {"/alerts", alerts > 0 ? phrase("Alerts") + fmt::format(" ({})", alerts) : phrase("Alerts")},
           {"/wall", phrase("Wall")}})
    html += link_of(visit, {name, address, visit.request.path == address});
  return fmt::format(R"(<nav class="main" aria-label="{}">{}</nav>)", visit.say(phrase("Pages")), html);
}

std::string bar_of(const Visit& visit) {
  const bool is_spanish = visit.language == "es";
  std::string html = R"(<div class="bar"><a class="brand" href="/">Firstpass</a>)";
  if (visit.may_read)
    html += fmt::format(
        R"(<form role="search" action="/search"><input type="search" name="q" required accesskey="s" aria-label="{0}" placeholder="{0}"><button>{1}</button></form>)",
        visit.say(phrase("Serial, label, order or lot")), visit.say(phrase("Search")));
  const std::string here = visit.request.method == "GET"
                               ? visit.address_with("lang", is_spanish ? "en" : "es")
                               : (is_spanish ? "/?lang=en" : "/?lang=es");
  html += fmt::format(R"(<div class="person"><a href="{}" lang="{}">{}</a>)", escaped_markup(here),
                      is_spanish ? "en" : "es", is_spanish ? "English" : "Español");
  if (visit.session) {
    html +=
        fmt::format(R"(<form method="post" action="/sign-out">{}<span>{}</span> <button>{}</button></form>)",
                    hidden_inputs({{"key", visit.session->form_key}}),
                    escaped_markup(visit.session->badge.name()), visit.say(phrase("Sign out")));
  } else if (visit.request.path != "/sign-in") {
    html += link_of(visit, {phrase("Sign in"), way_in(visit)});
  }
  return html + "</div></div>" + (visit.may_read ? main_tabs(visit) : "");
}

std::string form_of(const Visit& visit, const Session& session, const Action& action) {
  reports::AddressFields fixed = action.fixed;
  fixed.insert({{"key", session.form_key}, {"back", visit.request.address()}});
  std::string html = hidden_inputs(fixed);
  for (const Input& input : action.inputs) html += input_of(visit, action.name, input);
  for (const auto& [name, words] : action.ticks)
    html += fmt::format(R"(<label class="tick"><input type="checkbox" name="{}" value="yes"{}> {}</label>)",
                        name, name == "sure" ? " required" : "", visit.say(words));
  return fmt::format(
      R"(<details><summary>{0}</summary><form method="post" action="/do/{1}">{2}<button class="main">{0}</button></form></details>)",
      visit.say(action.title), action.name, html);
}

}  // namespace

std::string tabs_of(const Visit& visit, const Message& name, const std::vector<Tab>& tabs) {
  std::string html;
  for (const Tab& tab : tabs) html += link_of(visit, tab);
  return tabs.empty() ? ""
                      : fmt::format(R"(<nav class="tabs" aria-label="{}">{}</nav>)", visit.say(name), html);
}

std::string input_of(const Visit& visit, const std::string& form, const Input& input) {
  std::string offers;
  for (const std::string& offer : input.offers)
    offers += fmt::format(R"(<option value="{0}"{1}>{0}</option>)", escaped_markup(offer),
                          input.is_choice && offer == input.value ? " selected" : "");
  if (input.is_choice)
    return fmt::format(R"(<label>{}<select name="{}">{}</select></label>)", visit.say(input.label),
                       input.name, offers);
  const std::string list = form + "-" + input.name;
  return fmt::format(R"(<label>{}<input name="{}" value="{}" autocomplete="off"{}{}></label>{})",
                     visit.say(input.label), input.name, escaped_markup(input.value),
                     input.is_required ? " required" : "", offers.empty() ? "" : " list=\"" + list + '"',
                     offers.empty() ? "" : fmt::format(R"(<datalist id="{}">{}</datalist>)", list, offers));
}

std::string hidden_inputs(const reports::AddressFields& fields) {
  std::string html;
  for (const auto& [name, value] : fields)
    html += fmt::format(R"(<input type="hidden" name="{}" value="{}">)", escaped_markup(name),
                        escaped_markup(value));
  return html;
}

std::string actions_of(const Visit& visit, const std::vector<Action>& actions) {
  std::string html;
  for (const Action& action : actions) {
    if (!visit.session) html += link_of(visit, {action.title, way_in(visit)});
    if (visit.session && (action.name == "repair" || action.name == "certificate" ||
                          visit.session->badge.may(Permission::judge_units)))
      html += form_of(visit, *visit.session, action);
  }
  return html.empty() ? "" : R"(<div class="actions">)" + html + "</div>";
}

Response bare_page_of(const Visit& visit, const std::string& title, const char* body_class,
                      const std::string& html) {
  return {
      .body = fmt::format(
          R"(<!DOCTYPE html><html lang="{0}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">)"
          R"(<title>{1} · Firstpass</title><link rel="stylesheet" href="/site.css?{2}"><link rel="icon" href="/icon.svg">)"
          R"(<script src="/site.js?{2}" defer></script>{5}</head><body class="{3}">{4}</body></html>)"
          "\n",
          visit.language, escaped_markup(title), reports::percent_encoded(software_version()), body_class,
          html,
          visit.request.path == "/wall" ? R"(<noscript><meta http-equiv="refresh" content="2"></noscript>)"
                                        : "")};
}

Response page_of(const Visit& visit, const std::string& title, const std::string& html, unsigned status) {
  const std::string news =
      status == 200 && visit.session && !visit.session->news.empty()
          ? fmt::format(R"(<p class="banner plain" role="status">{}</p>)", visit.say(visit.session->news))
          : "";
  Response response = bare_page_of(
      visit, title, "desk",
      fmt::format(
          R"(<header class="site"><a class="skip" href="#main">{}</a>{}</header><main id="main">{}{}</main>)",
          visit.say(phrase("Skip to the content")), bar_of(visit), news, html));
  response.status = status;
  return response;
}

}  // namespace firstpass::web
