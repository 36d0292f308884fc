// Asks the factory's MES whether a unit may be tested.
#pragma once

#include "db/runs/record.hpp"
#include "station/base/net_client.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

/// Throws TurnedAway for a refusal, and StationError if no clear answer comes. Where the bench tests anyway,
/// it returns what the record must say; otherwise nothing.
Message ask_mes(const MesPlan& plan, const db::RunRecord& run, db::Kind kind, const std::stop_token& stop);

WebPost post_for_mes(const MesPlan& plan, const std::string& url, std::string json);
/// For a message: the start of the MES's own words, without the bench's secrets.
std::string words_of_mes(const MesPlan& plan, std::string text);

}  // namespace firstpass
