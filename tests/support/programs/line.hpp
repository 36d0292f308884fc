// Stations, each a database file with a name, around a server of their own.
#pragma once

#include "tests/support/programs/controller.hpp"
#include "tests/support/programs/postgres.hpp"

namespace firstpass::test {

struct Line {
  Ended at(const std::string& station, Words arguments) const {
    arguments.insert(arguments.end(), {"--db", folder / station});
    return run_firstpass(arguments);
  }
  Ended join_with(const std::string& station, const char* block = "5") const {
    return at(station, {"sync", "--join", server.address(), "--for", "VK204-25", "--block", block});
  }
  std::vector<Json> test_units(const std::string& station, int count) const {
    return events_in(
        at(station, {"run", "VK204-25", "--sim", "--fast", "--json", "--count", std::to_string(count)})
            .output,
        "result");
  }

  Folder folder;
  Postgres server;
};

}  // namespace firstpass::test
