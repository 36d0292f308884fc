// Makes a bench's instruments and programs ready for its slots.
#pragma once

#include <memory>

#include "sequences/tools/bench_tools.hpp"
#include "station/bench/tools/tool_plans.hpp"

namespace firstpass {

class BenchSupplies;

// Neither opens anything yet. An instrument that turns out to be one of the supplies takes no commands.

std::unique_ptr<Instrument> make_instrument(const std::string& name, const InstrumentPlan& plan,
                                            std::unique_ptr<Channel> channel,
                                            const BenchSupplies* supplies = nullptr);
std::unique_ptr<BenchTools> make_bench_tools(const ToolPlans& plans, bool takes_descriptions,
                                             const BenchSupplies* supplies = nullptr);

}  // namespace firstpass
