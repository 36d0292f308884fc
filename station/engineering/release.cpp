#include "station/engineering/release.hpp"

#include "db/line/release_exchange.hpp"
#include "db/line/sync.hpp"
#include "db/values/part_numbers.hpp"
#include "db/values/routes.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/lua/loader.hpp"
#include "sequences/lua/sandbox/tokens.hpp"
#include "station/bench/label_form.hpp"
#include "station/engineering/difference.hpp"
#include "station/files/folders.hpp"
#include "station/files/model_files.hpp"

namespace firstpass {
namespace {

bool names_a_picture(const db::SourceFile& file) {
  const std::vector<lua::Token> tokens = lua::tokenize(file.text);
  return std::any_of(tokens.begin(), tokens.end(),
                     [](const lua::Token& token) { return token.is("picture"); });
}

/// False if there is no line, or no word from its server. The next synchronisation then says why.
bool exchange_with_line(db::Store& store) {
  constexpr auto patience_for_a_release = std::chrono::seconds(5);
  if (!db::line_address(store)) return false;
  try {
    const auto server = db::connect_to_line(store, patience_for_a_release);
    db::exchange_releases(store, *server, db::rights_of(*server));
    return true;
  } catch (const std::runtime_error&) {
    return false;
  }
}

void require_right_to_release(db::Store& store, const Badge& badge, const std::string& name) {
  const std::optional<std::string> bar = store.read(db::bar_to_releasing);
  if (!bar) return;
  store.write(
      [&](db::Connection& connection) { badge.audit(connection, "release refused", name + ": " + *bar); });
  throw db::Refused(*bar);
}

/// Returns its number.
std::int64_t store_release(db::Connection& connection, const Badge& badge, db::Release fresh) {
  const std::optional<db::Release> current = db::current_release(connection, fresh.text.name);
  if (current && current->text.hash == fresh.text.hash)
    throw BadInput(fmt::format("this text is already the current release of '{}'", fresh.text.name));
  if (current)
    fresh.at = std::max(fresh.at, current->at + db::Micros(1));  // The clock may have been set back.
  fresh.station = db::station_name(connection);
  db::add_release(connection, fresh);
  badge.audit(
      connection, "released",
      fmt::format("{} {} ({:.12}): {}", fresh.text.name, fresh.text.version, fresh.text.hash, fresh.note));
  return db::current_release(connection, fresh.text.name).value().number;
}

/// Two sequences of one model that share a stage must name the same route.
void require_routes_agree(db::Store& store, const std::vector<db::Release>& fresh, const db::Params& params) {
  const auto route_of = [&params](const db::Release& release) {
    const Loaded loaded = load_sequence(release.text, {params});
    return loaded.sequence ? loaded.sequence->route : "";
  };
  std::map<std::string, db::Release> after;
  for (db::Release& current : store.read(db::current_releases))
    after[db::folded(current.text.name)] = std::move(current);
  for (const db::Release& one : fresh) after[db::folded(one.text.name)] = one;
  for (const db::Release& one : fresh) {
    const std::string route = route_of(one);
    for (const auto& [name, other] : after) {
      const std::string its_route = route.empty() || other.model != one.model ? route : route_of(other);
      const std::vector<std::string> stages = db::stages_of(db::folded(route));
      if (its_route == route ||
          std::ranges::find_first_of(stages, db::stages_of(db::folded(its_route))) == stages.end())
        continue;
      throw BadInput(
          phrase("'{}' has the route {}, and '{}' has {}: to change a route, give 'firstpass release' all "
                 "its sequences at once",
                 one.text.name, route, other.text.name, its_route));
    }
  }
}

std::vector<db::Release> put_releases(db::Store& store, const Badge& badge,
                                      const std::vector<db::Release>& fresh, const db::Params& params) {
  badge.require(store, Permission::engineer, "release sequences");
  const bool server_answers = exchange_with_line(store);
  require_right_to_release(store, badge, fresh.at(0).text.name);
  require_routes_agree(store, fresh, params);
  std::vector<std::int64_t> numbers(fresh.size());
  store.write([&](db::Connection& connection) {
    std::ranges::transform(fresh, numbers.begin(),
                           [&](const db::Release& one) { return store_release(connection, badge, one); });
  });
  if (server_answers && exchange_with_line(store)) require_right_to_release(store, badge, fresh[0].text.name);
  std::vector<db::Release> made(numbers.size());
  std::ranges::transform(numbers, made.begin(),
                         [&](std::int64_t number) { return release_numbered(store, number); });
  return made;
}

}  // namespace

std::string Candidate::summary() const {
  std::string changes = current ? fmt::format("Difference from release {} (version {}, by {}):\n{}",
                                              current->number, current->text.version, current->author,
                                              difference.empty() ? "none\n" : difference)
                                : "This is the first release of '" + text.name + "'.\n";
  if (current && !is_current() && current->text.version == text.version) {
    changes += "\nThe version is still " + text.version + ", so reports cannot tell the two apart.\n";
  }
  if (std::any_of(text.files.begin(), text.files.end(), names_a_picture)) {
    changes +=
        "\nPictures are not part of a release. Each station looks for them in its own sequences folder, "
        "here " +
        own_sequences_folder().string() + ".\n";
  }
  if (!removed_since.empty())
    changes +=
        fmt::format("\nNO LONGER TESTED, since the model has lost them: {}\n", join(removed_since, "; "));
  if (!coverage.saved.empty()) changes += "\nA good unit is left with:\n";
  for (const db::Write& write : coverage.saved)
    changes += fmt::format("  {:<20} {}\n", write.setting, trimmed(db::printable(write.value)));
  return changes + "\nCoverage: " + coverage.headline() + "\n" +
         coverage_lines(coverage, CaughtFaults::left_out);
}

Candidate consider_release(db::Store& store, const Sequence& sequence, const db::Params& params) {
  require_sound_template(sequence);
  Candidate candidate{*sequence.text, sequence.model->id(),
                      db::part_number_in(sequence.params, sequence.model->id())};
  candidate.current = store.read(
      [&](db::Connection& connection) { return db::current_release(connection, sequence.text->name); });
  if (candidate.current) candidate.difference = difference(candidate.current->text, candidate.text);
  candidate.coverage = measure_coverage(candidate.text, {params});
  candidate.params = params;
  if (const Model* before =
          candidate.current ? model_in(&candidate.current->text, candidate.current->model) : nullptr)
    candidate.removed_since = what_it_lacks(*sequence.model, *before);
  return candidate;
}

std::vector<db::Release> release_together(db::Store& store, const Badge& badge,
                                          const std::vector<Candidate>& candidates, const std::string& note) {
  if (trimmed(note).empty()) throw BadInput("a release needs a note that says what changed, and why");
  std::vector<db::Release> fresh;
  fresh.reserve(candidates.size());
  for (const Candidate& one : candidates)
    fresh.push_back({one.text, one.model, badge.name(), trimmed(note), one.coverage.headline()});
  std::vector<db::Release> made = put_releases(store, badge, fresh, candidates.at(0).params);
  store.write([&](db::Connection& local) {
    for (const Candidate& one : candidates)
      db::add_known_limits(local, one.text.hash, one.part, one.coverage.limits);
  });
  return made;
}

db::Release release(db::Store& store, const Badge& badge, const Candidate& candidate,
                    const std::string& note) {
  return release_together(store, badge, {candidate}, note).at(0);
}

db::Release release_numbered(db::Store& store, std::int64_t number) {
  if (auto found =
          store.read([number](db::Connection& connection) { return db::find_release(connection, number); }))
    return std::move(*found);
  throw BadInput(fmt::format("there is no release {}; 'firstpass release --list' shows them", number));
}

db::Release return_to_release(db::Store& store, const Badge& badge, std::int64_t number,
                              const std::string& note) {
  const db::Release old = release_numbered(store, number);
  const std::string reason =
      fmt::format("return to version {}{}{}", old.text.version, note.empty() ? "" : ": ", note);
  return put_releases(store, badge, {{old.text, old.model, badge.name(), reason, old.coverage}}, {}).at(0);
}

}  // namespace firstpass
