#include "station/gui/shell/current_job.hpp"

#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {

void CurrentJob::sign_in(const SignInPage::Request& request, const BackgroundWork::Complaint& complain) {
  background_.run([this, request] { return session_.sign_in(request.name, request.pin); },
                  [this, request, complain](const SignedIn& person) {
                    take_badge(person);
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

void CurrentJob::take_badge(const SignedIn& person) {
  badge_ = person.badge;
  listener_.needs_repaint();
  if (!person.shift) return;
  assignment_.reset();
  bench_.begin_shift(*person.shift);
  listener_.person_changed();
}

void CurrentJob::choose_order(const db::Order& order) {
  assign([this, order, badge = badge_.value()] { session_.assign_order(order, badge); });
}

void CurrentJob::assign(std::function<void()> work, const BackgroundWork::Complaint& complain) {
  background_.run(
      [this, work = std::move(work)] {
        work();
        return session_.review();
      },
      [this](const Review& review) {
        const Assignment& job = review.assignment.value();
        const bool is_surprise =
            listener_.is_on_bench() && assignment_ && assignment_->product != job.product;
        bench_.say(is_surprise ? tr("The product is now {}.", job.product) : bench_.opening_hint());
        show(review);
        if (!job.warning.empty()) bench_.say(translate_message(job.warning));
        reviewed_at_ = std::chrono::steady_clock::now();
        listener_.assigned();
      },
      complain);
}

void CurrentJob::review() {
  if (!assignment_) return;
  reviewed_at_ = std::chrono::steady_clock::now();
  background_.run([this] { return session_.review(); },
                  [this](const Review& review) {
                    if (assignment_) show(review);
                  });
}

void CurrentJob::review_if_due(Instant now) {
  constexpr auto between_reviews = std::chrono::seconds(3);
  if (now > reviewed_at_ + between_reviews) review();
}

void CurrentJob::show(const Review& review) {
  if (!review.assignment) return;
  const Assignment& job = *review.assignment;
  assignment_ = job;
  bench_.show_golden_due(review.golden_due);
  bench_.show_order(job.order, job.passed);
  if (review.has_new_release) bench_.say(tr("Release {} of {} is now in use.", job.version, job.product));
  if (review.order_has_changed && job.order && bench_.hint().empty())
    bench_.say(
        tr("Order {} has changed. Scan it again, or press F2, to use its new values.", job.order->name));
  listener_.needs_repaint();
}

}  // namespace firstpass::gui
