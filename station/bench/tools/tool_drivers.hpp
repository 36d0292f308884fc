// Makes a bench's instruments and programs ready for its slots.
#pragma once

#include <memory>

#include "sequences/tools/bench_tools.hpp"
#include "station/bench/tools/tool_plans.hpp"

namespace firstpass {

// Neither opens anything yet.

std::unique_ptr<Instrument> make_instrument(const std::string& name, const InstrumentPlan& plan,
                                            std::unique_ptr<Channel> channel);
std::unique_ptr<BenchTools> make_bench_tools(const ToolPlans& plans, bool takes_descriptions);

}  // namespace firstpass
