// A station with a few runs, for the suites on QA's desk.
#pragma once

#include "tests/support/checks.hpp"
#include "tests/support/programs/web.hpp"

struct DeskStation {
  Ended run(Words arguments, const std::string& input = {}) const {
    arguments.insert(arguments.end(), {"--db", database});
    return run_firstpass(arguments, input);
  }
  Ended test_units(Words more) const {
    more.insert(more.begin(), {"run", "VK204-25", "--sim", "--fast"});
    return run(more);
  }

  Folder folder;
  std::string database = folder / "db";
};
