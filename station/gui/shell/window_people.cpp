// Who is at the window: signing in and out, and each person's language and sounds.
#include <utility>

#include "station/files/environment.hpp"
#include "station/gui/quality/packing_view.hpp"
#include "station/gui/shell/main_window.hpp"
#include "station/gui/widgets/confirmation.hpp"

namespace firstpass::gui {

// A control keeps the words that it was made with, so another language needs new pages.
void MainWindow::make_open_pages() {
  const auto later = [this](void (MainWindow::*action)()) { return [this, action] { CallAfter(action); }; };
  const auto open_reports = [this] {
    CallAfter([this] {
      if (const auto wanted = ask_for_records(this, database_for(db::Kind::real))) open_records(*wanted);
    });
  };
  WelcomePage* old_welcome = std::exchange(
      welcome_,
      new WelcomePage(book_, {[this] { open_bench(demonstration_bench()); }, later(&MainWindow::set_up),
                              open_reports, later(&MainWindow::next_language)}));
  SignInPage* old_sign_in = std::exchange(
      sign_in_, new SignInPage(book_, {[this](const SignInRequest& request) { sign_in(request); },
                                       later(&MainWindow::sign_out), later(&MainWindow::set_up),
                                       later(&MainWindow::next_language)}));
  book_->AddPage(welcome_, "");
  book_->AddPage(sign_in_, "");
  if (old_sign_in == nullptr) return;
  sign_in_->take_over_from(*old_sign_in);
  welcome_->Enable(old_welcome->IsThisEnabled());
  for (wxWindow* old : std::array<wxWindow*, 2>{old_welcome, old_sign_in})
    book_->DeletePage(book_->FindPage(old));
}

void MainWindow::show_sign_in(const std::optional<ShiftSummary>& last_shift) {
  const std::string sequence = std::exchange(options_.sequence, {});
  const auto read = [opened = opened_.session.get(), &store = opened_.store(), sequence] {
    if (opened != nullptr) return opened->choices(sequence);
    exchange_users(store);
    return Choices{.needs_pin = Badge::is_needed(store), .last_operator = login_name(), .has_bench = false};
  };
  (workplace_ ? workplace_->background() : background_)
      .run(read, [this, sequence, last_shift](Choices choices) {
        const std::string name = std::exchange(options_.operator_name, {});
        if (!name.empty() || last_shift) choices.last_operator = name;
        const bool is_settled =
            (!sequence.empty() || !choices.has_bench) && !name.empty() && !choices.needs_pin;
        const SignInRequest request{choices.last_sequence, choices.last_order, name, ""};
        turn_to(Page::sign_in);
        sign_in_->offer(std::move(choices), {.is_signed_in = badge_.has_value(),
                                             .has_bench_behind = may_turn_to(Page::bench),
                                             .last_shift = last_shift});
        if (is_settled) sign_in(request);
      });
}

void MainWindow::sign_in(const SignInRequest& request) {
  const auto complain = [this](const std::string& problem) { sign_in_->complain(problem); };
  if (workplace_) return workplace_->sign_in(request, complain);
  background_.run(
      [&store = opened_.store(), request] {
        const Badge badge = Badge::sign_in(store, request.name, request.pin);
        return SignedIn{badge, std::nullopt, preferences_of(store, badge.name())};
      },
      [this](const SignedIn& person) {
        welcome(person.badge, true, person.preferences);
        turn_to(may_turn_to(Page::reports) ? Page::reports : Page::packing);
      },
      complain);
}

void MainWindow::welcome(const Badge& badge, bool is_another_person, Preferences preferences) {
  badge_ = badge;
  if (is_another_person) drop(std::exchange(personal_, {}));
  const bool has_chosen = std::exchange(has_new_language_, false);
  if (has_chosen) preferences.language = language_in_use();
  preferences_ = std::move(preferences);
  if (has_chosen) keep_own_preferences();
  switch_language(preferences_.language.empty() ? desktops_language_ : preferences_.language);
  refresh();
}

bool MainWindow::may_leave_box() {
  if (personal_.packing == nullptr || personal_.packing->is_empty()) return true;
  return open_dialogs().empty() &&
         confirm(this,
                 {tr("Leave this box?"),
                  tr("Its units are not recorded as shipped. You must scan them again."), tr("Leave it")});
}

void MainWindow::sign_out() {
  if (!badge_ || page_ == Page::closing) return;
  if (workplace_ && workplace_->bench().is_testing())
    return say(tr("Wait until the tests have ended, or stop them with Esc. Then sign out."));
  if (!may_leave_box()) return;
  badge_.reset();
  turn_to(Page::sign_in);
  drop(std::exchange(personal_, {}));
  show_sign_in(workplace_ ? std::optional(workplace_->sign_out()) : std::nullopt);
}

void MainWindow::drop(const PersonalPages& pages) {
  pages.keep_work();
  background_.run([pages] { pages.wait_until_idle(); },
                  [this, pages] {
                    const wxWindow* shown = book_->GetCurrentPage();
                    pages.remove_from(*book_);
                    if (book_->GetCurrentPage() != shown) turn_to(page_);
                  });
}

void MainWindow::switch_language(const std::string& language) {
  if (language == language_in_use()) return;
  use_language(shared_folder() / "locale", language);
  make_open_pages();
  drop(personal_.take_those_without_work());
  if (workplace_) workplace_->bench().clear_hint();
  turn_to(page_);
  if (page_ == Page::sign_in) sign_in_->focus_first_field();
}

void MainWindow::next_language() {
  if (page_ == Page::closing) return;
  switch_language(language_after(language_in_use()).code);
  has_new_language_ = page_ == Page::sign_in || !badge_;
  if (has_new_language_) return;
  preferences_.language = language_in_use();
  keep_own_preferences();
}

void MainWindow::toggle_sounds() {
  preferences_.has_sounds = !preferences_.has_sounds;
  say(preferences_.has_sounds ? tr("The sounds are on.") : tr("The sounds are off."));
  if (preferences_.has_sounds) speaker_.play(Sound::pass);
  keep_own_preferences();
}

void MainWindow::keep_own_preferences() {
  if (!badge_) return;
  background_.run([&store = opened_.store(), name = badge_->name(),
                   preferences = preferences_] { keep_preferences(store, name, preferences); },
                  [] {});
}

}  // namespace firstpass::gui
