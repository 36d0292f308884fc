#include "sequences/steps/provisioning/record_lot.hpp"

#include <algorithm>

#include "db/units/lots.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/api/records_api.hpp"
#include "sequences/definition/review.hpp"
#include "sequences/steps/catalogue.hpp"

namespace firstpass {
namespace {

std::string lot_at_station(RecordsApi& run, const std::string& part) {
  const auto in_use = [&] {
    return run.ledger.read(
        [&](db::Connection& local) { return db::lot_in_use(local, run.record().station, part); });
  };
  std::string lot = in_use();
  if (lot.empty()) {
    // Another slot may get the answer first.
    const std::optional<std::string> answer = run.dialogue.ask_while(
        {.kind = PromptKind::text,
         .text = phrase("Type or scan the lot of the {}", part),
         .topic = Topic::lot},
        [&] { return (lot = in_use()).empty() ? Dialogue::Next::listen : Dialogue::Next::withdraw; });
    if (!answer) return lot;
    try {
      lot = checked_lot(*answer);
    } catch (const BadInput& problem) {
      throw StationError(message_of(problem));
    }
    if (db::folded(lot) == db::folded(run.record().label))
      throw StationError(phrase("{} is the unit's own label, and no lot", lot));
    run.ledger.use_lot(run.record().station, part, lot);
  }
  return lot;
}

void record_lot(RecordsApi& run, const Value& settings) {
  if (run.record().purpose == db::Purpose::golden) throw Skipped(phrase("a golden unit keeps what it has"));
  const std::string& part = settings["part"].string;
  // A retest does not give the unit the lot that the station has gone on to.
  std::string lot = run.unit.standing ? db::lot_in_unit(run.unit.standing->history, part) : "";
  const bool is_kept = !lot.empty();
  if (!is_kept) lot = lot_at_station(run, part);
  run.measure({.name = part + std::string(db::lot_measurement_ending), .text = lot});
  // The rule stops such a unit anyway. This keeps the operator from building more of them.
  const std::vector<db::Fact> recalls =
      is_kept ? std::vector<db::Fact>() : run.ledger.read(db::standing_recalls);
  if (const db::Fact* recall = db::recall_of(recalls, part + "=" + lot))
    throw StationError(phrase("lot {} of the {} is on hold {}: take this unit to QA, and use another lot",
                              lot, part, recall->name));
  run.remark(is_kept ? phrase("{}, kept from an earlier run", lot) : Message(lot));
}

void review_lot(Review& review) {
  constexpr std::size_t longest_part = 40;
  const std::string& part = review.settings["part"].string;
  if (part.empty() || part.size() > longest_part || trimmed(db::printable(part)) != part ||
      part.find('=') != std::string::npos)
    review.error("part", "a part's name has 1 to 40 bytes, no =, and no space at its ends");
}

}  // namespace

std::string checked_lot(const std::string& lot) {
  constexpr std::size_t longest_lot = 64;
  std::string tidy = trimmed(lot);
  if (tidy.empty() || db::count_characters(tidy) > longest_lot || db::printable(tidy) != tidy)
    throw BadInput(phrase("a lot must have 1 to 64 characters, on one line"));
  return tidy;
}

StepKind record_lot_step() {
  return {db::lot_step,
          translatable("Lot"),
          "Records which [lot](routes.md#lots) of a part is in the unit. The station asks for the lot once, "
          "and keeps it until "
          "the operator changes it.",
          "record_lot { part = \"glass\" }",
          Effect::reads,
          {{.name = "part", .type = FieldType::text, .help = "The part's name.", .required = true}},
          review_lot,
          record_lot};
}

}  // namespace firstpass
