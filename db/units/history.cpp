#include "db/units/history.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>

namespace firstpass::db {
namespace {

constexpr std::size_t bits_a_word = 64;

bool has_bit(const std::vector<std::uint64_t>& rows, std::size_t words, std::size_t row, std::size_t bit) {
  return (rows[row * words + bit / bits_a_word] >> bit % bits_a_word & 1) != 0;
}

/// Who knew of whom, among facts that are told by their places in a list.
class Knowledge {
 public:
  explicit Knowledge(const std::vector<Fact>& facts)
      : words((facts.size() + bits_a_word - 1) / bits_a_word),
        known(facts.size() * words),
        depths(facts.size()),
        facts_(facts) {
    if (facts.size() < 2) return;
    guess_for_old_records();
    follow_what_each_knew();
  }

  std::size_t words;
  std::vector<std::uint64_t> known;
  /// The length of the longest chain of facts before each.
  std::vector<std::size_t> depths;

 private:
  struct OldRecord {
    Timestamp order;
    bool is_run;
    Timestamp at;
    std::size_t place;

    auto key() const { return std::tuple(order, is_run, at, place); }
  };

  void learn(std::size_t later, std::size_t earlier) {
    for (std::size_t word = 0; word < words; ++word)
      known[later * words + word] |= known[earlier * words + word];
    known[later * words + earlier / bits_a_word] |= std::uint64_t{1} << earlier % bits_a_word;
    depths[later] = std::max(depths[later], depths[earlier] + 1);
  }

  /// Nothing was said of a unit before its first run, whatever the clock showed.
  std::vector<OldRecord> old_records() const {
    std::vector<OldRecord> records;
    for (std::size_t place = 0; place < facts_.size(); ++place) {
      const Fact& fact = facts_[place];
      if (fact.guessed_order)
        records.push_back({*fact.guessed_order, fact.kind == FactKind::run, fact.at, place});
    }
    std::ranges::sort(records, {}, &OldRecord::key);
    const auto first_run = std::ranges::find_if(records, &OldRecord::is_run);
    if (first_run == records.end()) return records;
    for (auto early = records.begin(); early != first_run; ++early)
      early->at = std::max(early->at, first_run->at);
    std::rotate(records.begin(), first_run, first_run + 1);
    return records;
  }

  /// A station kept its own runs in order, and dated a hold or a repair after the unit's last run. That order
  /// could run ahead of the day, so between all other records the dates must agree with it.
  bool may_have_known(const OldRecord& later, const OldRecord& earlier) const {
    const Fact& one = facts_[later.place];
    const Fact& other = facts_[earlier.place];
    return !later.is_run || other.kind == FactKind::hold || other.kind == FactKind::repair ||
           (earlier.is_run && one.station == other.station) || earlier.at <= later.at;
  }

  void guess_for_old_records() {
    const std::vector<OldRecord> records = old_records();
    for (std::size_t later = 1; later < records.size(); ++later) {
      for (std::size_t earlier = later; earlier-- > 0;) {
        if (!has_bit(known, words, records[later].place, records[earlier].place) &&
            may_have_known(records[later], records[earlier]))
          learn(records[later].place, records[earlier].place);
      }
    }
  }

  /// Facts that claim to know each other in a circle, which only a damaged record can, learn nothing from it.
  void follow_what_each_knew() {
    std::map<std::string_view, std::size_t> places;
    for (std::size_t place = 0; place < facts_.size(); ++place) places[facts_[place].uuid] = place;
    std::vector<std::vector<std::size_t>> followers(facts_.size());
    std::vector<std::size_t> awaited(facts_.size());
    std::vector<std::size_t> ready;
    for (std::size_t place = 0; place < facts_.size(); ++place) {
      for (const std::string& uuid : facts_[place].knew) {
        const auto earlier = places.find(uuid);
        if (earlier == places.end() || facts_[place].guessed_order) continue;
        followers[earlier->second].push_back(place);
        ++awaited[place];
      }
      if (awaited[place] == 0) ready.push_back(place);
    }
    while (!ready.empty()) {
      const std::size_t earlier = ready.back();
      ready.pop_back();
      for (const std::size_t later : followers[earlier]) {
        learn(later, earlier);
        if (--awaited[later] == 0) ready.push_back(later);
      }
    }
  }

  const std::vector<Fact>& facts_;
};

/// Of the verdicts that no other verdict `overshadows`: a failure if there is one, and else the first found.
template <typename Iterator, typename Overshadows>
const Fact* outermost_verdict(Iterator begin, Iterator end, Overshadows overshadows) {
  std::vector<const Fact*> outermost;
  for (Iterator fact = begin; fact != end; ++fact) {
    if (!fact->is_verdict() ||
        std::ranges::any_of(outermost, [&](const Fact* other) { return overshadows(*other, *fact); }))
      continue;
    if (fact->is_failure()) return &*fact;
    outermost.push_back(&*fact);
  }
  return outermost.empty() ? nullptr : outermost.front();
}

}  // namespace

History::History(std::vector<Fact> facts) {
  std::vector<Fact*> by_uuid(facts.size());
  std::ranges::transform(facts, by_uuid.begin(), [](Fact& fact) { return &fact; });
  std::ranges::sort(by_uuid, {}, &Fact::uuid);
  std::vector<Fact> sorted;
  sorted.reserve(facts.size());
  for (Fact* fact : by_uuid) sorted.push_back(std::move(*fact));

  Knowledge knowledge(sorted);
  Order order{{}, std::move(knowledge.known), knowledge.words, std::vector<std::size_t>(sorted.size())};
  std::iota(order.places.begin(), order.places.end(), 0);
  // Of two facts that are equally far along, the one that can stop the unit comes last.
  std::ranges::sort(order.places, {}, [&](std::size_t place) {
    return std::tuple(knowledge.depths[place], !sorted[place].is_pass(), place);
  });
  order.facts.reserve(sorted.size());
  for (const std::size_t place : order.places) {
    const Fact& fact = order.facts.emplace_back(std::move(sorted[place]));
    if (!fact.serial.empty()) serial = fact.serial;
    if (fact.kind == FactKind::run && !fact.label.empty() && fact.label != fact.uuid) label = fact.label;
  }
  order_ = std::make_shared<const Order>(std::move(order));
}

bool History::knew(const Fact& later, const Fact& earlier) const {
  const auto place_of = [this](const Fact& fact) {
    return order_->places.at(static_cast<std::size_t>(&fact - order_->facts.data()));
  };
  return has_bit(order_->known, order_->words, place_of(later), place_of(earlier));
}

bool History::is_straight() const {
  const auto is_gap = [this](const Fact& earlier, const Fact& later) { return !knew(later, earlier); };
  return std::ranges::adjacent_find(facts(), is_gap) == facts().end();
}

std::vector<std::string> History::latest() const {
  std::vector<const Fact*> unknown_to_all;
  std::vector<std::string> uuids;
  for (auto fact = facts().rbegin(); fact != facts().rend(); ++fact) {
    if (std::ranges::any_of(unknown_to_all, [&](const Fact* later) { return knew(*later, *fact); })) continue;
    unknown_to_all.push_back(&*fact);
    uuids.push_back(fact->uuid);
  }
  return uuids;
}

History History::before(const Fact& fact) const {
  std::vector<Fact> known;
  std::ranges::copy_if(facts(), std::back_inserter(known),
                       [&](const Fact& earlier) { return knew(fact, earlier); });
  History then(std::move(known));
  if (then.serial.empty()) then.serial = fact.serial;
  then.label = fact.label;
  return then;
}

const Fact* History::first_verdict() const {
  return outermost_verdict(facts().begin(), facts().end(),
                           [this](const Fact& first, const Fact& other) { return knew(other, first); });
}

const Fact* History::last_verdict() const {
  return outermost_verdict(facts().rbegin(), facts().rend(),
                           [this](const Fact& last, const Fact& other) { return knew(last, other); });
}

std::string History::model() const {
  std::string last;
  for (const Fact& fact : facts()) {
    if (fact.kind == FactKind::run && (last.empty() || !fact.run.left_unit_alone())) last = fact.run.model;
  }
  return last;
}

const Fact* History::find(std::string_view uuid) const {
  const auto found = std::ranges::find(facts(), uuid, &Fact::uuid);
  return found == facts().end() ? nullptr : &*found;
}

std::string History::full_name() const {
  return label.empty() || folded(label) == folded(name()) ? name() : name() + " (" + label + ")";
}

std::string History::name() const {
  if (!serial.empty()) return serial;
  return label.empty() && !facts().empty() ? facts().back().label : label;
}

}  // namespace firstpass::db
