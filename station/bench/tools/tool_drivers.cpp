#include "station/bench/tools/tool_drivers.hpp"

#include <array>

#include "fixtures/instruments/wire/scpi_instrument.hpp"
#include "fixtures/instruments/wire/scpi_replies.hpp"
#include "station/bench/bench_supplies.hpp"

namespace firstpass {
namespace {

class BenchInstrument final : public Instrument {
 public:
  BenchInstrument(const std::string& name, const InstrumentPlan& plan, std::unique_ptr<Channel> channel,
                  const BenchSupplies* supplies)
      : name_(phrase("the instrument '{}'", name)),
        supplies_(supplies),
        overload_(plan.overload),
        scpi_(name_, std::move(channel),
              {.reply_time = plan.reply_time,
               .pause = plan.pause,
               .has_errors = plan.has_error_queue,
               .asks_identity_first = !plan.has_error_queue,
               .ending = plan.ending}) {}

  // It is asked in each run, since it may have been exchanged after the last.
  std::string identify(const Caller& caller) override {
    bool was_asked = false;
    const std::string known = scpi_.identity(caller.watch, [&](auto way, std::string_view line) {
      was_asked = true;
      tap_for(caller)(way, line);
    });
    return was_asked ? known : query("*IDN?", caller);
  }
  void write(const std::string& command, const Caller& caller) override {
    require_no_supply(caller);
    scpi_.write(command, caller.watch, tap_for(caller));
  }
  std::string query(const std::string& question, const Caller& caller) override {
    require_no_supply(caller);
    std::string reply = scpi_.query(question, caller.watch, tap_for(caller));
    if (!overload_ || question.starts_with('*')) return reply;
    const std::vector<ReplyNumber> numbers = numbers_in_reply(reply);
    for (auto one = numbers.rbegin(); one != numbers.rend(); ++one) {
      if (std::abs(one->value) >= *overload_)
        reply.replace(one->start, one->size, one->value < 0 ? "-9.9E37" : "9.9E37");
    }
    return reply;
  }

 private:
  static TrafficTap tap_for(const Caller& caller) {
    return [&caller](auto way, std::string_view line) {
      caller.record(std::array{"to", "from", "too late from"}.at(static_cast<std::size_t>(way)), line);
    };
  }

  void require_no_supply(const Caller& caller) {
    if (supplies_ == nullptr || !supplies_->has_identity(scpi_.identity(caller.watch, tap_for(caller))))
      return;
    throw StationError(
        phrase("{} is a slot's supply, which no script may command: it could exceed max_volts", name_));
  }

  Message name_;
  const BenchSupplies* supplies_;
  std::optional<double> overload_;
  ScpiInstrument scpi_;
};

}  // namespace

std::unique_ptr<Instrument> make_instrument(const std::string& name, const InstrumentPlan& plan,
                                            std::unique_ptr<Channel> channel, const BenchSupplies* supplies) {
  return std::make_unique<BenchInstrument>(name, plan, std::move(channel), supplies);
}

std::unique_ptr<BenchTools> make_bench_tools(const ToolPlans& plans, bool takes_descriptions,
                                             const BenchSupplies* supplies) {
  auto tools = std::make_unique<BenchTools>();
  for (const auto& [name, plan] : plans.instruments)
    tools->instruments[name] = make_instrument(name, plan, make_channel(plan.address, plan.baud), supplies);
  tools->programs = plans.programs;
  tools->takes_descriptions = takes_descriptions;
  return tools;
}

}  // namespace firstpass
