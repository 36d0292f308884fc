#include "station/gui/presenters/bench/workplace.hpp"

#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {
namespace {

constexpr auto between_reviews = std::chrono::seconds(3);
constexpr auto between_standings = std::chrono::milliseconds(300);

}  // namespace

Workplace::Workplace(StationSession& session, ScanReader& scans, Listener listener)
    : session_(session), scans_(scans), listener_(std::move(listener)) {
  input_.sort_out_typed = [this](const std::string& text) {
    scans_.look_up(
        text, [this](const Recognised& typed) { take_label_or_order(typed, now_); },
        [this](const std::string& why) { bench_.refuse_unit(why); });
  };
}

void Workplace::sign_in(const SignInRequest& request, const BackgroundWork::Complaint& complain) {
  background_.run([this, request] { return session_.sign_in(request.name, request.pin); },
                  [this, request, complain](const SignedIn& person) {
                    badge_ = person.badge;
                    if (person.shift) {
                      assignment_.reset();
                      bench_.begin_shift(*person.shift);
                    }
                    listener_.signed_in(person);
                    // With no product to test, an engineer can still go on to release one.
                    if (request.sequence.empty()) return;
                    assign(
                        [this, request, badge = person.badge] {
                          session_.assign(request.sequence, request.order, badge);
                        },
                        complain);
                  },
                  complain);
}

ShiftSummary Workplace::sign_out() {
  const reports::Yield& yield = bench_.shift().yield();
  ShiftSummary summary{badge_ ? badge_->name() : "", yield.units, yield.passed_last,
                       yield.units - yield.passed_last, bench_.shift().unfinished()};
  badge_.reset();
  assignment_.reset();
  bench_.begin_shift({});
  session_.station().clear_job();
  background_.run([this] { session_.sign_out(); }, [] {});
  return summary;
}

void Workplace::choose_order(const db::Order& order) {
  if (!badge_) return;
  coming_order_ = order.name;
  assign([this, order, badge = *badge_] { session_.assign_order(order, badge); },
         [this](const std::string& problem) { bench_.refuse_unit(problem); });
}

void Workplace::forget_lots() {
  bench_.expect_job();
  const auto end_wait = [this](bool has_changed, const std::string& hint) {
    bench_.say(hint);
    bench_.end_wait_for_job(has_changed, now_);
    listener_.needs_repaint();
  };
  background_.run([this] { session_.station().forget_lots(); },
                  [end_wait] { end_wait(true, tr("The next unit will ask for its lots.")); },
                  [end_wait](const std::string& problem) { end_wait(false, problem); });
}

void Workplace::assign(std::function<void()> work, const BackgroundWork::Complaint& complain) {
  bench_.expect_job();
  background_.run(
      [this, work = std::move(work)] {
        work();
        return session_.review();
      },
      [this](const Review& review) {
        coming_order_.reset();
        if (badge_ && review.assignment) {
          const Assignment& job = *review.assignment;
          const bool is_surprise = assignment_ && assignment_->product != job.product;
          bench_.say(is_surprise ? tr("The product is now {}.", job.product) : bench_.opening_hint());
          show(review);
          if (!job.warning.empty()) bench_.say(translate_message(job.warning));
          reviewed_at_ = now_;
          listener_.assigned();
        }
        bench_.end_wait_for_job(badge_.has_value(), now_);
      },
      [this, complain](const std::string& problem) {
        coming_order_.reset();
        bench_.end_wait_for_job(false, now_);
        complain(problem);
        listener_.needs_repaint();
      });
}

// Counting a large order is slow, so reviews do not pile up: the one that waits will see all that came
// before.
void Workplace::review() {
  if (!assignment_ || reviews_under_way_ >= 2) return;
  ++reviews_under_way_;
  reviewed_at_ = now_;
  background_.run([this] { return session_.review(); },
                  [this](const Review& review) {
                    --reviews_under_way_;
                    if (assignment_) show(review);
                  },
                  [this](const std::string& problem) {
                    --reviews_under_way_;
                    bench_.say(problem);
                  });
}

void Workplace::show(const Review& review) {
  if (!review.assignment) return;
  const Assignment& job = *review.assignment;
  assignment_ = job;
  bench_.show_golden_due(review.golden_due);
  bench_.show_order(job.order, job.passed);
  bench_.show_study(job.study);
  if (review.has_new_release) bench_.say(tr("Release {} of {} is now in use.", job.version, job.product));
  if (review.order_has_changed && job.order && bench_.hint().empty())
    bench_.say(
        tr("Order {} has changed. Scan it again, or press F2, to use its new values.", job.order->name));
  listener_.needs_repaint();
}

void Workplace::ask_for_standings(Instant now) {
  std::vector<std::string> runs = bench_.followed_runs();
  if (awaits_standings_ || runs.empty() || now - standings_asked_at_ < between_standings) return;
  awaits_standings_ = true;
  standings_asked_at_ = now;
  watch_.run([this, runs = std::move(runs)] { return session_.standings_after(runs); },
             [this, now](const std::map<std::string, std::optional<db::Standing>>& standings) {
               awaits_standings_ = false;
               if (bench_.follow(standings, now)) listener_.needs_repaint();
             });
}

void Workplace::tick(Instant now) {
  now_ = now;
  if (bench_.tick(now)) listener_.needs_repaint();
  ask_for_standings(now);
  if (now > reviewed_at_ + between_reviews) review();
}

void Workplace::apply(const Event& event, Instant now) {
  bench_.apply(event, now);
  if (std::holds_alternative<event::RunEnded>(event.what)) review();
}

bool Workplace::take_key(const Entry& entry, Instant now) {
  if (!scans_.is_reading()) return input_.take(entry, now);
  scans_.after_scans([this, entry, now] {
    input_.take(entry, now);
    listener_.needs_repaint();
  });
  return entry.kind != Entry::Kind::letter;
}

void Workplace::take_scan(const Recognised& scan, Instant now) {
  // A lot cannot be taken off a unit again.
  if (const event::PromptOpened* asked = bench_.asked(); asked != nullptr &&
                                                         asked->prompt.topic == Topic::lot &&
                                                         scan.is_like_a_label && !bench_.needs_labels()) {
    bench_.doubt_next_slot();
    return bench_.say_of_prompt(tr("{} looks like a board label. Scan the lot, or type it.", scan.text));
  }
  if (!input_.take_scan(scan.text)) take_label_or_order(scan, now);
}

void Workplace::take_label_or_order(const Recognised& scan, Instant now) {
  if (scan.order) {
    choose_order(*scan.order);
  } else if (scan.label_problem.empty()) {
    const bool changes_order = !scan.passed_for_order.empty() &&
                               scan.passed_for_order != coming_order_.value_or(bench_.order_name());
    bench_.start_next(
        scan.text, now,
        changes_order
            ? phrase("{} passed for order {}. Test it for this order instead, and remove its old label?",
                     scan.text, scan.passed_for_order)
            : scan.label_doubt);
  } else {
    bench_.refuse_unit(scan.label_problem);
  }
  listener_.needs_repaint();
}

}  // namespace firstpass::gui
