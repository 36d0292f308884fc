#include "station/running/mes/asking.hpp"

#include "db/values/part_numbers.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/actions/admission.hpp"
#include "station/running/result_json.hpp"

namespace firstpass {
namespace {

/// Throws StationError unless it says yes or no.
reports::Json clear_answer_in(const WebAnswer& answer) {
  reports::Json json = reports::parsed_if_shallow(answer.body);
  const bool is_clear = json.is_object() && json.contains("allow") && json["allow"].is_boolean();
  // A no counts under any status, and a yes only with success.
  if (is_clear && (answer.is_success() || json["allow"] == false)) return json;
  throw StationError(answer.is_success() ? phrase("its answer says neither yes nor no")
                                         : phrase("it answered with status {}", answer.status));
}

}  // namespace

WebPost post_for_mes(const MesPlan& plan, const std::string& url, std::string json) {
  WebPost post{url, std::move(json), {}, plan.patience};
  if (!plan.token.empty()) post.headers.push_back("Authorization: Bearer " + plan.token);
  return post;
}

std::string words_of_mes(const MesPlan& plan, std::string text) {
  constexpr std::size_t most_characters = 300;
  std::vector<std::string> secrets{plan.token};
  for (const std::string& url : {plan.ask, plan.tell}) {
    if (const std::size_t query = url.find('?'); query != std::string::npos)
      secrets.push_back(url.substr(query + 1));
  }
  for (const std::string& secret : secrets) {
    for (std::size_t at = 0; !secret.empty() && (at = text.find(secret, at)) != std::string::npos; at += 3)
      text.replace(at, secret.size(), "***");
  }
  return db::first_characters(db::printable(text), most_characters);
}

Message ask_mes(const MesPlan& plan, const db::RunRecord& run, db::Kind kind, const std::stop_token& stop) {
  if (plan.ask.empty() || run.purpose != db::Purpose::production) return {};
  const reports::Json question{
      {"label", run.label},     {"order", run.order},
      {"station", run.station}, {"simulated", kind == db::Kind::simulated},
      {"slot", run.slot},       {"run", run.uuid},
      {"model", run.model},     {"part_number", db::part_number_in(run.params, run.model)},
      {"stage", run.stage},     {"operator", run.operator_name}};
  reports::Json answer;
  try {
    answer = clear_answer_in(post_json(post_for_mes(plan, plan.ask, reports::dumped(question)), stop));
  } catch (const StationError& problem) {
    if (plan.tests_when_away)
      return phrase("tested without the MES's permission, as the bench file allows: {}", message_of(problem));
    throw StationError(
        phrase("the MES could not say whether this unit may be tested: {}", message_of(problem)));
  }
  if (answer["allow"] == true) return {};
  const std::string reason = answer["reason"].is_string() ? words_of_mes(plan, answer["reason"]) : "";
  throw TurnedAway(db::mes_refusal_cause, reason.empty()
                                              ? phrase("the MES refuses this unit, and gives no reason")
                                              : phrase("the MES refuses this unit: {}", reason));
}

}  // namespace firstpass
