#include "station/gui/presenters/station_session.hpp"

#include <utility>

#include "db/quality/order_fill.hpp"
#include "db/units/history_reader.hpp"
#include "db/values/part_numbers.hpp"
#include "db/values/routes.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/files/folders.hpp"
#include "station/files/sequence_file.hpp"
#include "station/gui/presenters/translation.hpp"
#include "station/quality/orders/order_fit.hpp"

namespace firstpass::gui {
namespace {

constexpr std::string_view study_prefix = "study:";

Product product_in(const std::filesystem::path& file) {
  const std::string name = file.filename();
  try {
    const Sequence sequence = require_sound(load_sequence_file(file), {});
    const bool is_shipped = file.parent_path() == shipped_sequences_folder();
    return {is_shipped ? sequence.text->name : fmt::format("{}  ({})", sequence.text->name, name), file,
            sequence.model->id(), sequence.text->name, db::is_last_stage(sequence.route, sequence.stage)};
  } catch (const std::exception&) {
    return {tr("{} (has errors)", name), file};  // Choosing it shows them.
  }
}

std::string in_full(const std::string& sequence) {
  if (sequence.starts_with(released_prefix) || sequence.starts_with(study_prefix)) return sequence;
  return std::filesystem::absolute(find_sequence_file(sequence)).string();
}

Message warning_for(const Job& job, Station& station) {
  Message all = station.doubt_about_serials(job);
  const auto add = [&all](const Message& one) {
    if (!one.empty()) all += all.empty() ? one : "; " + one;
  };
  for (const Problem& problem : job.warnings) add(problem.notice);
  for (const Message& warning : station.bench().warnings) add(warning);
  return all;
}

/// The place of the release that stands for the sequence of this name.
std::optional<std::size_t> release_of(const std::vector<Product>& products, const std::string& name) {
  for (std::size_t index = 0; index < products.size(); ++index) {
    if (lower_case(products[index].sequence) == lower_case(std::string(released_prefix) + name)) return index;
  }
  return std::nullopt;
}

}  // namespace

const db::Order* Choices::order_named(const std::string& name) const {
  if (const db::Order* exact = find_named(orders, trimmed(name))) return exact;
  const auto found = std::find_if(orders.begin(), orders.end(), [&](const db::Order& order) {
    return lower_case(order.name) == lower_case(trimmed(name));
  });
  return found == orders.end() ? nullptr : &*found;
}

std::optional<std::size_t> Choices::product_for(const db::Order& order, std::size_t current) const {
  // A bench that is set to an earlier stage stays there.
  const bool is_earlier_stage = current < products.size() && !products[current].ends_route;
  if (const auto named = release_of(products, ordered_release(order)); named && !is_earlier_stage)
    return named;
  if (current < products.size() && db::is_same_part(order.model, products[current].model)) return current;
  for (std::size_t index = 0; index < products.size(); ++index) {
    if (products[index].model == order.model) return index;
  }
  return std::nullopt;
}

StationSession::StationSession(const Bench& bench, const std::filesystem::path& database, EventSink sink,
                               Pace pace)
    : store_(database, db::IfMissing::create), station_(bench, store_, std::move(sink), pace) {
  for (int slot = 1; slot <= station_.slot_count(); ++slot) station_.slot(slot).try_equipment();
  station_.watch_for_arrivals();
  station_.listen_to_scanner();
  station_.follow_line_closely();
}

std::vector<Product> StationSession::products() {
  std::vector<Product> list = products_at(store_, station_.bench().require_release);
  store_.read([&](db::Connection& local) {
    for (const db::StudyPlan& plan : db::planned_studies(local)) {
      if (const StudyLead lead = lead_of_study(local, plan, ""); lead.done < lead.all)
        list.push_back({tr("Gauge study {}", plan.name), std::string(study_prefix) + plan.name});
    }
  });
  return list;
}

std::vector<Product> products_at(db::Store& store, bool only_releases) {
  std::vector<Product> list;
  for (const db::Release& release : store.read(db::current_releases)) {
    list.push_back({tr("{}, release {}", release.text.name, release.text.version),
                    std::string(released_prefix) + release.text.name, release.model, release.text.name});
    if (const Loaded loaded = load_sequence(release.text); loaded.sequence)
      list.back().ends_route = db::is_last_stage(loaded.sequence->route, loaded.sequence->stage);
  }
  if (only_releases) return list;
  for (const std::filesystem::path& file : list_sequence_files()) {
    Product product = product_in(file);
    if (!release_of(list, product.name)) list.push_back(std::move(product));
  }
  return list;
}

std::optional<std::size_t> StationSession::find_or_add(std::vector<Product>& products,
                                                       const std::string& sequence) const {
  for (std::size_t index = 0; index < products.size(); ++index) {
    if (products[index].sequence == sequence) return index;
  }
  if (sequence.starts_with(released_prefix))
    return release_of(products, sequence.substr(released_prefix.size()));
  if (std::error_code unreadable; !std::filesystem::is_regular_file(sequence, unreadable))
    return std::nullopt;
  Product product = product_in(sequence);
  const std::optional<std::size_t> release = release_of(products, product.name);
  if (sequence != pinned_file_ && (release || station_.bench().require_release)) return release;
  products.insert(products.begin(), std::move(product));
  return 0;
}

Choices StationSession::choices(const std::string& wanted) {
  Choices choices{products(), store_.read(db::all_orders), Badge::is_needed(store_)};
  store_.read([&choices](db::Connection& connection) {
    choices.last_sequence =
        db::setting(connection, "last sequence").value_or(shipped_sequences_folder() / "vk204-25.lua");
    choices.last_order = db::setting(connection, "last order").value_or("");
    choices.last_operator = db::setting(connection, "last operator").value_or(login_name());
    const std::vector<db::User> users = db::all_users(connection);
    if (choices.needs_pin && find_named(users, choices.last_operator) == nullptr)
      choices.last_operator.clear();
  });
  const auto listed = [&](const std::string& sequence) {
    const std::optional<std::size_t> place = find_or_add(choices.products, sequence);
    return place ? choices.products[*place].sequence : sequence;
  };
  std::error_code unreadable;
  pinned_file_ = std::filesystem::is_regular_file(wanted, unreadable) ? in_full(wanted) : "";
  choices.last_sequence = listed(choices.last_sequence);
  if (wanted.empty()) return choices;

  std::string chosen = wanted;
  try {
    chosen = listed(in_full(wanted));
  } catch (const BadInput&) {
    chosen = wanted;  // Choosing it shows what is wrong with the name.
  }
  if (!find_or_add(choices.products, chosen))
    choices.products.insert(choices.products.begin(), {wanted, chosen});
  if (std::exchange(choices.last_sequence, chosen) != chosen) choices.last_order.clear();
  return choices;
}

SignedIn StationSession::sign_in(const std::string& name, const std::string& pin) {
  const Badge badge = Badge::sign_in(store_, name, pin);
  if (badge.name() == person_) return {badge, std::nullopt, preferences_of(store_, badge.name())};
  Shift shift = store_.write([&](db::Connection& connection) {
    return take_up_shift(connection, station_.bench().station, badge.name(), db::wall_clock());
  });
  // The last person's job carries their badge, so the next one gets their own.
  person_ = badge.name();
  in_use_.reset();
  station_.clear_job();
  return {badge, std::move(shift), preferences_of(store_, badge.name())};
}

Assignment StationSession::assign(const std::string& sequence, const std::string& order, const Badge& badge) {
  JobRequest request{.sequence = sequence, .order = trimmed(order)};
  if (sequence.starts_with(study_prefix)) {
    const db::StudyPlan plan = store_
                                   .read([&](db::Connection& local) {
                                     return db::plan_of_study(local, sequence.substr(study_prefix.size()));
                                   })
                                   .value();
    request = {.sequence = plan.sequence, .study = plan.name};
  }
  const Job job = prepare_job(request, station_.bench(), &store_);
  Assignment assignment{in_full(sequence),
                        job.text->name,
                        job.text->version,
                        job.order,
                        0,
                        warning_for(job, station_),
                        job.part.has_options ? job.part.text : ""};
  if (!job.study.empty()) assignment.product = tr("Gauge study {}", job.study);
  authorise(job, station_.bench(), store_, badge);
  store_.write([&](db::Connection& connection) {
    db::set_setting(connection, "last sequence", assignment.sequence);
    db::set_setting(connection, "last order", job.order ? job.order->name : "");
    db::set_setting(connection, "last operator", badge.name());
  });
  station_.set_job(job, badge);
  if (job.order) assignment.passed = units_passed(job.order->name);
  const std::optional<db::Release> release = store_.read(
      [&](db::Connection& connection) { return db::current_release(connection, job.text->name); });
  in_use_ = {assignment, job, badge, release && assignment.sequence == pinned_file_ ? release->uuid : ""};
  return assignment;
}

Assignment StationSession::assign_order(const db::Order& order, const Badge& badge) {
  Choices offered{products()};
  const std::optional<std::size_t> current =
      in_use_ ? find_or_add(offered.products, in_use_->assignment.sequence) : std::nullopt;
  const std::optional<std::size_t> product =
      offered.product_for(order, current.value_or(offered.products.size()));
  if (!product)
    throw BadInput(
        phrase("order {} is for the {}, and this bench has no sequence for it", order.name, order.model));
  return assign(offered.products[*product].sequence, order.name, badge);
}

std::optional<db::Release> StationSession::release_to_follow(const InUse& in_use) {
  std::optional<db::Release> release = store_.read(
      [&](db::Connection& connection) { return db::current_release(connection, in_use.job.text->name); });
  if (!release || release->text.hash == in_use.job.text->hash || release->uuid == in_use.known_release)
    return std::nullopt;
  return release;
}

Review StationSession::review() {
  Review review;
  if (!in_use_) return review;
  const std::optional<db::Order> order =
      in_use_->job.order ? order_named(in_use_->job.order->name) : std::nullopt;
  if (order && in_use_->assignment.order) in_use_->assignment.order->quantity = order->quantity;
  review.order_has_changed = order != in_use_->assignment.order;
  // A changed order waits for the operator, and brings the release with it.
  if (const auto release = review.order_has_changed || !in_use_->job.study.empty()
                               ? std::nullopt
                               : release_to_follow(*in_use_)) {
    in_use_->known_release = release->uuid;
    const Badge badge = in_use_->badge;
    assign(std::string(released_prefix) + release->text.name, order ? order->name : "", badge);
    review.has_new_release = true;
  }
  if (order) in_use_->assignment.passed = units_passed(order->name);
  if (!in_use_->job.study.empty())
    in_use_->assignment.study = store_.read([&](db::Connection& local) {
      return lead_of_study(local, db::plan_of_study(local, in_use_->job.study).value(),
                           in_use_->badge.name());
    });
  review.assignment = in_use_->assignment;
  station_.look_at_jigs();
  for (int slot = 1; slot <= station_.slot_count(); ++slot)
    review.golden_due.push_back(names_of(station_.slot(slot).golden_checks_due(*in_use_->job.model)));
  return review;
}

void StationSession::sign_out() {
  person_.clear();
  in_use_.reset();
  station_.clear_job();
  store_.write([this](db::Connection& local) { end_shift(local, station_.bench().station); });
}

std::map<std::string, std::optional<db::Standing>> StationSession::standings_after(
    const std::vector<std::string>& runs) {
  std::map<std::string, std::optional<db::Standing>> standings;
  watcher_.read([&](db::Connection& local) {
    for (const std::string& run : runs) {
      std::optional<db::History> unit = db::find_history(local, run);
      standings[run] = unit ? std::optional(db::standing_of(std::move(*unit))) : std::nullopt;
    }
  });
  return standings;
}

std::optional<db::Order> StationSession::order_named(const std::string& name) {
  return store_.read([&](db::Connection& connection) { return db::find_order(connection, name); });
}

std::int64_t StationSession::units_passed(const std::string& order) {
  return reader_.read(
      [&](db::Connection& connection) { return db::units_passed(connection, order, db::Passed::anywhere); });
}

}  // namespace firstpass::gui
