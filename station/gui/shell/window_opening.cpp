// How the window opens a bench or only its records, and closes them for the set-up or for good.
#include <utility>

#include "db/line/sync.hpp"
#include "db/storage/upgrade.hpp"
#include "fixtures/base/problems.hpp"
#include "station/bench/bench_file.hpp"
#include "station/files/environment.hpp"
#include "station/files/folders.hpp"
#include "station/gui/keyboard/dialog_scans.hpp"
#include "station/gui/set_up/set_up_dialog.hpp"
#include "station/gui/shell/main_window.hpp"
#include "station/gui/shell/window_place.hpp"
#include "station/gui/widgets/confirmation.hpp"

namespace firstpass::gui {

std::filesystem::path MainWindow::bench_file() const {
  return options_.bench_file.empty() ? default_bench_file() : std::filesystem::path(options_.bench_file);
}

std::filesystem::path MainWindow::database_for(db::Kind kind) const {
  return options_.database.empty() ? default_database(kind) : std::filesystem::path(options_.database);
}

void MainWindow::show_problem(const std::string& problem) {
  welcome_->Enable();
  turn_to(Page::welcome);
  welcome_->complain(problem);
}

void MainWindow::find_bench() {
  if (options_.only_reports)
    return open_records({database_for(options_.simulated ? db::Kind::simulated : db::Kind::real)});
  const auto read = [options = options_, file = bench_file()]() -> std::optional<Bench> {
    if (options.simulated) return demonstration_bench(options.slots, options.fault);
    if (options.bench_file.empty() && !std::filesystem::exists(file)) return std::nullopt;
    return read_bench_file(file);
  };
  background_.run(
      read, [this](const std::optional<Bench>& bench) { bench ? open_bench(*bench) : show_problem(""); },
      [this](const std::string& problem) { show_problem(problem); });
}

void MainWindow::open_bench(const Bench& bench) {
  const auto sink = [this](Event event) {
    background_.hand_over([this, event = std::move(event)] { apply(event); });
  };
  open([bench, database = database_for(bench.kind()), sink] {
    auto session = std::make_shared<StationSession>(bench, database, sink);
    return Opened{std::move(session), nullptr,
                  std::make_shared<ScanReader>(database, bench.scans, bench.station)};
  });
}

void MainWindow::open_records(const WantedRecords& wanted) {
  open([wanted] {
    auto records = std::make_shared<db::Store>(wanted.database,
                                               wanted.line ? db::IfMissing::create : db::IfMissing::refuse);
    if (wanted.line) {
      if (Badge::is_needed(*records))
        throw BadInput(
            phrase("this computer's records have users: an engineer must join the line, in the set-up"));
      join_and_synchronise(*records, Badge::sign_in(*records, login_name()), *wanted.line, wanted.password);
    }
    const bool is_lines_desk = db::line_address(*records) && !records->read([](db::Connection& local) {
      return local.integer("SELECT max(id) FROM run_starts");
    });
    return Opened{nullptr, std::move(records), std::make_shared<ScanReader>(wanted.database, ScanRules(), ""),
                  is_lines_desk};
  });
}

void MainWindow::open(std::function<Opened()> work) {
  welcome_->Disable();
  const auto show_upgrade = [this](std::int64_t done, std::int64_t all) {
    background_.hand_over([this, done, all] {
      if (opened_.scans) return;
      turn_to(Page::welcome);
      welcome_->show_upgrade(done, all);
    });
  };
  background_.run(
      [work = std::move(work), show_upgrade] {
        db::show_upgrades_with(show_upgrade);
        return work();
      },
      [this](Opened opened) { take_up(std::move(opened)); },
      [this](const std::string& problem) { show_problem(problem); });
}

void MainWindow::take_up(Opened opened) {
  if (is_quitting_) return;
  opened_ = std::move(opened);
  alerts_.watch(opened_.store().path(), opened_.is_lines_desk ? Scope::line : Scope::station);
  if (opened_.session) {
    workplace_ = std::make_unique<Workplace>(
        *opened_.session, *opened_.scans,
        Workplace::Listener{.signed_in =
                                [this](const SignedIn& person) {
                                  welcome(person.badge, person.shift.has_value(), person.preferences);
                                },
                            .assigned = [this] { turn_to(Page::bench); },
                            .needs_repaint = [this] { needs_repaint_ = true; }});
    bench_ = new BenchView(book_, *workplace_, keyboard_.entry(),
                           {.change_job = [this] { show_sign_in(); },
                            .sign_out = [this] { sign_out(); },
                            .next_language = [this] { next_language(); },
                            .toggle_sounds = [this] { toggle_sounds(); },
                            .has_sounds = [this] { return preferences_.has_sounds; }});
    book_->AddPage(bench_, "");
    for (const Event& event : std::exchange(early_events_, {})) apply(event);
  }
  show_sign_in();
}

void MainWindow::set_up() {
  if (workplace_ && workplace_->bench().is_testing())
    return say(tr("Wait until the tests have ended, then open the set-up."));
  const auto databases = [this](db::Kind kind) { return database_for(kind); };
  const auto work = std::make_shared<SetUp>(databases, badge_);
  background_.run(
      [work, file = bench_file()] {
        BenchText text = read_bench_text(file);
        const bool needs_engineer = work->needs_engineer(text);
        return std::pair(std::move(text), needs_engineer);
      },
      [this, work](const std::pair<BenchText, bool>& read) {
        if (read.second) return admit_to_set_up(read.first, work, "");
        run_set_up_now(read.first, work);
      });
}

void MainWindow::admit_to_set_up(const BenchText& text, const std::shared_ptr<SetUp>& work,
                                 const std::string& problem) {
  const std::optional<Credentials> engineer = ask_for_engineer(this, problem);
  if (!engineer) return;
  background_.run([work, text, who = *engineer] { work->sign_in_engineer(text, who.name, who.pin); },
                  [this, text, work] { run_set_up_now(text, work); },
                  [this, text, work](const std::string& why) { admit_to_set_up(text, work, why); });
}

// The station holds the ports that the dialog tries, and reads its file only when it starts.
void MainWindow::run_set_up_now(const BenchText& text, const std::shared_ptr<SetUp>& work) {
  if (page_ == Page::closing || !open_dialogs().empty() || (workplace_ && workplace_->bench().is_testing()))
    return;
  const std::optional<Bench> before =
      opened_.session ? std::optional(opened_.session->station().bench()) : std::nullopt;
  close_all([this, text, work, before] {
    show_problem("");
    const std::optional<Bench> saved = run_set_up(this, text, work);
    if (is_quitting_) return;
    if (saved || before) return open_bench(saved ? *saved : *before);
    find_bench();
  });
}

void MainWindow::close_all(const std::function<void()>& then) {
  page_ = Page::closing;
  notice_.clear();
  book_->Disable();
  refresh();
  alerts_.watch({}, Scope::station);
  personal_.keep_work();
  if (opened_.session) {
    opened_.session->station().clear_job();
    opened_.session->station().stop_all();
  }
  const auto reopen = [this, then] {
    early_events_.clear();
    if (is_quitting_) return void(is_safe_to_go_ = true);
    book_->Enable();
    page_ = Page::welcome;
    then();
  };
  background_.run(
      [session = opened_.session.get(), workplace = workplace_.get(), pages = personal_] {
        if (workplace != nullptr) workplace->wait_until_idle();
        if (session != nullptr) session->station().wait_until_idle();
        pages.wait_until_idle();
      },
      [this, reopen] {
        if (is_quitting_) return reopen();
        std::exchange(personal_, {}).remove_from(*book_);
        if (bench_ != nullptr) book_->DeletePage(book_->FindPage(std::exchange(bench_, nullptr)));
        workplace_.reset();
        badge_.reset();
        opened_.scans.reset();
        background_.run([old = std::make_shared<Opened>(std::exchange(opened_, {}))] { *old = {}; }, reopen);
      });
}

bool MainWindow::may_stop_units() {
  if (!may_leave_box()) return false;
  if (!opened_.session || !opened_.session->station().is_busy()) return true;
  return open_dialogs().empty() &&
         confirm(this,
                 {tr("Quit?"), tr("A test is still running. If you quit now, its unit must be tested again."),
                  tr("Stop and quit"), tr("Go on testing")});
}

void MainWindow::close_safely(wxCloseEvent& close) {
  if (close.CanVeto()) close.Veto();
  if (is_quitting_ || (close.CanVeto() && page_ != Page::closing && !may_stop_units())) return;
  if (std::exchange(is_quitting_, true)) return;
  remember_place(*this);
  for (wxDialog* dialog : open_dialogs()) dialog->EndModal(wxID_CANCEL);
  if (page_ != Page::closing) close_all({});
}

}  // namespace firstpass::gui
