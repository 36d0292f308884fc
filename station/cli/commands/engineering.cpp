// The engineer's commands: check, coverage, release and reference.
#include "db/production/ledger.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/display/model_file.hpp"
#include "reports/export/json.hpp"
#include "reports/render/output_file.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/label_form.hpp"
#include "station/bench/slot_devices.hpp"
#include "station/bench/tools/tool_fit.hpp"
#include "station/cli/session.hpp"
#include "station/cli/terminal.hpp"
#include "station/engineering/reference.hpp"
#include "station/engineering/release.hpp"
#include "station/files/model_files.hpp"
#include "station/files/sequence_file.hpp"
#include "station/running/job.hpp"

namespace firstpass::cli {
namespace {

db::Params settings_and_part(const Options& options) {
  db::Params params = parse_settings(options);
  take_part_number(options.subject, params);
  return params;
}

Sequence sound_sequence(const Options& options) {
  db::Params params = parse_settings(options);
  const std::filesystem::path file = find_sequence_file(take_part_number(options.subject, params));
  Loaded loaded = load_sequence_file(file, {params});
  for (const Problem& problem : loaded.problems) {
    if (loaded.sequence && !problem.notice.empty())
      complain(describe_problems({problem}, file.parent_path()));
  }
  return require_sound(std::move(loaded), file.parent_path());
}

void check_one(const std::string& name, const Options& options) {
  if (lower_case(name).ends_with(".toml") && is_model_file(name)) {
    const Model& model = model_at_hand(name);
    require_own_type_in(std::filesystem::absolute(name).parent_path().parent_path(), model.id());
    const std::vector<std::string> lacks = what_it_lacks(model, *model.origin);
    return put_line(fmt::format(
        "{}: ok, {} × {}{}", name, model.columns, model.rows,
        lacks.empty() ? "" : fmt::format("; of the {} it lacks {}", model.origin->id(), join(lacks, "; "))));
  }
  if (lower_case(name).ends_with(".toml"))
    return put_line(fmt::format("{}: ok, {} slot(s)", name, open_bench(name).slots.size()));
  db::Params params = parse_settings(options);
  const std::filesystem::path file = find_sequence_file(take_part_number(name, params));
  Loaded loaded = load_sequence_file(file, {params});
  if (loaded.sequence && !loaded.problems.empty())
    complain(describe_problems(loaded.problems, file.parent_path()));
  const Sequence sequence = require_sound(std::move(loaded), file.parent_path());
  require_sound_template(sequence);
  if (!options.bench.empty()) require_bench_fits(sequence, open_bench(options.bench), file.parent_path());
  std::vector<std::string> needs;
  for (const Need& need : sequence.needs)
    needs.push_back(fmt::format("{} {}", name_of(need.kind), need.name));
  put_line(fmt::format("{}: ok, {} steps for the {}{}", file.string(), sequence.steps.size(),
                       sequence.model->id(), needs.empty() ? "" : "; it needs " + join(needs)));
}

bool waits_for_line(db::Connection& connection, const db::Release& release) {
  return release.answer == db::LineAnswer::unanswered && db::is_line_member(connection);
}

std::string state_in_words(bool is_current, bool is_refused, bool is_waiting) {
  if (is_refused) return "refused";
  if (is_waiting) return is_current ? "current, waiting" : "waiting";
  return is_current ? "current" : "";
}

Exit list_releases(const Options& options) {
  db::Store store = existing_store(options);
  std::vector<std::vector<std::string>> rows;
  reports::Json list = reports::Json::array();
  store.read([&](db::Connection& connection) {
    for (const db::Release& release : db::all_releases(connection)) {
      const std::optional<db::Release> current = db::current_release(connection, release.text.name);
      const bool is_current = current && current->uuid == release.uuid;
      const bool is_refused = release.answer == db::LineAnswer::refused;
      const bool is_waiting = waits_for_line(connection, release);
      rows.push_back({std::to_string(release.number), release.text.name, release.text.version,
                      state_in_words(is_current, is_refused, is_waiting), release.text.hash.substr(0, 12),
                      db::local_text(release.at), release.author, release.station, release.note});
      list.push_back({{"number", release.number},
                      {"name", release.text.name},
                      {"version", release.text.version},
                      {"current", is_current},
                      {"hash", release.text.hash},
                      {"at", db::iso_utc(release.at)},
                      {"author", release.author},
                      {"note", release.note},
                      {"coverage", release.coverage},
                      {"station", release.station},
                      {"refused", is_refused},
                      {"waiting", is_waiting}});
    }
  });
  options.json ? put(reports::as_printed(list))
               : put_table({"No.", "Sequence", "Version", "", "Hash", "When", "By", "Station", "Note"}, rows);
  return Exit::success;
}

void write_release_files(const db::Release& release, const std::filesystem::path& folder) {
  reports::make_aside(folder, [&](const std::filesystem::path& aside) {
    for (const db::SourceFile& file : release.text.files) {
      if (file.path.starts_with('/') || file.path.find("../") != std::string::npos)
        throw BadInput("the release holds the unsafe path " + file.path);
      std::filesystem::create_directories((aside / file.path).parent_path());
      reports::write_file(aside / file.path, file.text);
    }
  });
}

void tell_of_release(db::Store& store, const db::Release& release) {
  put_line(fmt::format("Released '{}', version {}, as release {} ({:.12}).", release.text.name,
                       release.text.version, release.number, release.text.hash));
  if (store.read([&](db::Connection& connection) { return waits_for_line(connection, release); })) {
    complain(
        "warning: the line's server has not accepted this release yet, so only this station has it; "
        "'firstpass sync' offers it again");
  }
}

}  // namespace

Exit check_sequences(const Options& options) {
  Exit status = Exit::success;
  for (const std::string& name : options.arguments) {
    try {
      check_one(name, options);
    } catch (const BadInput& problem) {
      complain(problem.what());
      status = Exit::bad_input;
    }
  }
  return status;
}

Exit show_coverage(const Options& options) {
  const Sequence sequence = sound_sequence(options);
  const SlotPlan slot{simulated_link(options)};
  const Coverage coverage =
      measure_coverage(*sequence.text, {settings_and_part(options)}, link_kind(slot, *sequence.model));
  const auto entry_json = [](const Coverage::Entry& entry) {
    return reports::Json{{"fault", entry.fault},
                         {"finding", name_of(entry.finding)},
                         {"step", entry.step_kind},
                         {"step_name", entry.step_name},
                         {"message", entry.message},
                         {"needs_attention", entry.needs_attention},
                         {"needs_camera", entry.needs_camera},
                         {"needs_meter", entry.needs_meter}};
  };
  const reports::Json json{{"caught", coverage.count(Coverage::Finding::caught)},
                           {"escaped", coverage.count(Coverage::Finding::escaped)},
                           {"faults", reports::array_of(coverage.faults, entry_json)},
                           {"good_units_failed", reports::array_of(coverage.false_failures, entry_json)},
                           {"unjudged_questions", coverage.unjudged_questions},
                           {"removed_by_model", coverage.removed_by_model}};
  put(options.json ? reports::as_printed(json) : coverage_text(coverage));
  return coverage.is_complete() ? Exit::success : Exit::unit_failed;
}

Exit release_sequence(const Options& options) {
  if (static_cast<int>(options.list) + static_cast<int>(options.number != 0) +
          static_cast<int>(!options.subject.empty()) !=
      1) {
    throw BadInput("give one of a sequence, --list and --return-to");
  }
  if (options.list) return list_releases(options);
  if (options.number != 0) {
    if (!options.out.empty() && std::filesystem::exists(options.out))
      throw BadInput(options.out + " exists already; name a new folder");
    if (options.dry_run) throw BadInput("--dry-run goes with a sequence");
    Session session(options, db::IfMissing::refuse);
    const db::Release again = return_to_release(session.store, session.badge, options.number, options.note);
    tell_of_release(session.store, again);
    if (!options.out.empty()) write_release_files(again, options.out);
    return Exit::success;
  }
  std::vector<Options> each(options.arguments.size() + 1, options);
  for (std::size_t more = 0; more < options.arguments.size(); ++more)
    each[more + 1].subject = options.arguments[more];
  std::vector<Sequence> sequences(each.size());
  std::ranges::transform(each, sequences.begin(), sound_sequence);
  if (trimmed(options.note).empty() && !options.dry_run)
    throw BadInput("say what changed with --note TEXT, or look first with --dry-run");
  const std::filesystem::path path = database_path(options, db::IfMissing::create);
  std::error_code ignored;
  db::Store store(options.dry_run && !std::filesystem::exists(path, ignored) ? ":memory:" : path,
                  db::IfMissing::create);
  const Badge badge = sign_in(store, options);
  std::vector<Candidate> candidates;
  for (std::size_t one = 0; one < each.size(); ++one) {
    candidates.push_back(consider_release(store, sequences[one], settings_and_part(each[one])));
    for (const std::string& line : split(candidates.back().summary(), '\n')) put_line(line);
  }
  if (options.dry_run) return Exit::success;
  for (const db::Release& made : release_together(store, badge, candidates, options.note))
    tell_of_release(store, made);
  return Exit::success;
}

Exit print_reference(const Options& options) {
  struct Topic {
    std::string_view name;
    std::string (*make)();
  };
  constexpr std::array<Topic, 7> topics{{{"steps", steps_reference},
                                         {"commands", commands_reference},
                                         {"faults", faults_reference},
                                         {"bench", bench_reference},
                                         {"luals", luals_definitions},
                                         {"man", manual_page},
                                         {"bash", bash_completion}}};
  if (const Model* model = find_model(options.subject)) {
    put(text_of_shipped_model(*model));
    return Exit::success;
  }
  const Topic* topic = find_named(topics, options.subject);
  if (topic == nullptr) throw BadInput(unknown_name("topic", options.subject, names_of(topics)));
  put(topic->make());
  return Exit::success;
}

}  // namespace firstpass::cli
