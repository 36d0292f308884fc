#include "station/running/mes/outbox.hpp"

#include "db/production/recorder.hpp"
#include "db/runs/run_reader.hpp"
#include "db/units/history_reader.hpp"
#include "db/values/part_numbers.hpp"
#include "fixtures/base/problems.hpp"
#include "station/bench/bench_file.hpp"
#include "station/running/mes/asking.hpp"
#include "station/running/result_json.hpp"

namespace firstpass {
namespace {

constexpr const char* mes_bench_setting = "bench with the MES";
constexpr long servers_own_error = 500;

/// `may_ship` is the unit's standing now, so a result that comes late cannot let a held unit go.
WebPost result_for_mes(db::Connection& local, const MesPlan& plan, std::int64_t id) {
  WebPost post;
  db::for_each_run(local, std::vector{id}, db::Detail::everything,
                   [&](const db::RunRecord& run, db::Timestamp) {
                     event::RunEnded ended{std::make_shared<const db::RunRecord>(run)};
                     if (std::optional<db::History> unit = db::find_history(local, run.uuid))
                       ended.standing = db::standing_of(std::move(*unit));
                     reports::Json json{{"label", run.label},
                                        {"order", run.order},
                                        {"station", run.station},
                                        {"simulated", db::holds_simulated_runs(local)},
                                        {"event", "result"},
                                        {"slot", run.slot},
                                        {"model", run.model},
                                        {"part_number", db::part_number_in(run.params, run.model)},
                                        {"operator", run.operator_name},
                                        {"started", db::iso_utc(run.started_at)}};
                     json.update(result_json(ended));
                     post = post_for_mes(plan, plan.tell, reports::dumped(json));
                     post.headers.push_back("Idempotency-Key: " + run.uuid);
                   });
  return post;
}

/// Whether the status is about the record. Any other is about the MES, its address or the token.
bool refuses_the_record(long status) {
  constexpr std::array<long, 7> about_all{401, 403, 404, 405, 407, 408, 429};
  return status / 100 == 4 && std::ranges::count(about_all, status) == 0;
}

/// An error of the server's own may be a passing one.
WebAnswer post_patiently(const WebPost& post, const std::stop_token& stop) {
  constexpr int tries = 5;
  for (int turn = 1;; ++turn) {
    WebAnswer answer = post_json(post, stop);
    if (answer.status != servers_own_error || turn == tries) return answer;
    std::this_thread::sleep_for(std::chrono::milliseconds(50) * turn);
  }
}

void send_waiting(db::Store& store, const MesPlan& plan, RefusedResults refused, OutboxState& state,
                  const std::stop_token& stop) {
  std::vector<std::pair<std::int64_t, bool>> waiting;
  store.read([&](db::Connection& local) {
    local.query(
        "SELECT o.run_id, refusal <> '' FROM mes_outbox o CROSS JOIN run_ends e ON e.run_id = o.run_id WHERE "
        "refusal = '' OR ?1 ORDER BY e.id",
        {refused == RefusedResults::go_again},
        [&](const db::Row& row) { waiting.emplace_back(row.integer(0), row.flag(1)); });
  });
  const auto set_aside = [&](std::int64_t id, const WebAnswer& answer) {
    store.write([&](db::Connection& local) {
      local.query("UPDATE mes_outbox SET refusal = ?2 WHERE run_id = ?1",
                  {id, fmt::format("status {} {}", answer.status, words_of_mes(plan, answer.body))});
    });
  };
  // The server's own error is that record's fault only if the next record goes through.
  std::optional<std::pair<std::int64_t, WebAnswer>> doubted;
  for (const auto& [run, was_refused] : waiting) {
    const std::int64_t id = run;
    const WebAnswer answer = post_patiently(
        store.read([&](db::Connection& local) { return result_for_mes(local, plan, id); }), stop);
    if (answer.is_success()) {
      store.write(
          [&](db::Connection& local) { local.query("DELETE FROM mes_outbox WHERE run_id = ?1", {id}); });
      if (doubted) set_aside(doubted->first, doubted->second);
      doubted.reset();
      ++state.sent;
    } else if (refuses_the_record(answer.status) || (was_refused && answer.status == servers_own_error)) {
      set_aside(id, answer);
    } else if (answer.status == servers_own_error && !doubted) {
      doubted.emplace(id, answer);
    } else {
      throw StationError(phrase("it answered with status {}", answer.status));
    }
  }
  if (doubted) throw StationError(phrase("it answered with status {}", servers_own_error));
}

}  // namespace

OutboxState send_outbox(db::Store& store, const MesPlan& plan, RefusedResults refused,
                        const std::stop_token& stop) {
  OutboxState state;
  db::close_cut_off_runs(store);
  try {
    send_waiting(store, plan, refused, state, stop);
  } catch (const StationError& problem) {
    state.problem = phrase("results wait for the MES, and will be sent later: {}", message_of(problem));
    return state;
  }
  store.read([&](db::Connection& local) {
    local.query(
        "SELECT count(*) OVER (), s.uuid, refusal FROM mes_outbox CROSS JOIN run_starts s ON s.id = run_id "
        "WHERE refusal <> '' ORDER BY run_id DESC LIMIT 1",
        {}, [&](const db::Row& row) {
          state.problem = phrase("results that the MES has refused are kept: {}. The last is of run {}: {}",
                                 row.integer(0), row.view(1), row.view(2));
        });
  });
  return state;
}

std::optional<MesPlan> last_mes_of(db::Store& store) {
  const std::optional<std::string> file =
      store.read([](db::Connection& local) { return db::setting(local, mes_bench_setting); });
  if (!file) return std::nullopt;
  if (!store.read([](db::Connection& local) { return local.integer("SELECT 1 FROM mes_outbox LIMIT 1"); }))
    return MesPlan();
  std::optional<MesPlan> plan = read_bench_file(*file).mes;
  if (!plan || plan->tell.empty())
    throw BadInput(fmt::format("results wait for the MES, and {} no longer says where to tell them", *file));
  return plan;
}

Outbox::Outbox(db::Store& store, MesPlan plan, Listener listener)
    : store_(store.path(), db::IfMissing::refuse), plan_(std::move(plan)), listener_(std::move(listener)) {
  store_.write([this](db::Connection& local) { db::set_setting(local, mes_bench_setting, plan_.file); });
  thread_ = std::jthread([this](const std::stop_token& stop) { keep_sending(stop); });
}

void Outbox::nudge() {
  const std::scoped_lock lock(mutex_);
  ++nudges_;
  changed_.notify_all();
}

void Outbox::flush() {
  std::unique_lock lock(mutex_);
  const std::int64_t mine = ++nudges_;
  changed_.notify_all();
  changed_.wait(lock, [&] { return nudges_served_ >= mine; });
}

void Outbox::keep_sending(const std::stop_token& stop) {
  constexpr auto between_tries = std::chrono::seconds(5);
  constexpr auto between_tries_of_refused = std::chrono::minutes(10);
  Instant refused_are_due{};
  Message last_problem;
  for (std::unique_lock lock(mutex_); !stop.stop_requested();) {
    const std::int64_t serving = nudges_;
    lock.unlock();
    const Instant now = std::chrono::steady_clock::now();
    const RefusedResults refused =
        now >= refused_are_due ? RefusedResults::go_again : RefusedResults::stay_aside;
    if (refused == RefusedResults::go_again) refused_are_due = now + between_tries_of_refused;
    Message problem;
    try {
      problem = send_outbox(store_, plan_, refused, stop).problem;
    } catch (const std::exception& failure) {
      problem = message_of(failure);
    }
    if (!(std::exchange(last_problem, problem) == problem) && !problem.empty() && !stop.stop_requested())
      listener_(problem);
    lock.lock();
    nudges_served_ = serving;
    changed_.notify_all();
    changed_.wait_for(lock, stop, between_tries, [&] { return nudges_ != serving; });
  }
}

}  // namespace firstpass
