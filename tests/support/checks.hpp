// Checks that the suites share.
#pragma once

#include <boost/test/unit_test.hpp>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "tests/support/files.hpp"
#include "tests/support/programs/process.hpp"

namespace firstpass::test {

/// For BOOST_TEST, with both texts in the message.
inline boost::test_tools::predicate_result has(std::string_view text, std::string_view part) {
  boost::test_tools::predicate_result result(contains(text, part));
  result.message() << "looked for \"" << part << "\" in \"" << text.substr(0, 3000) << '"';
  return result;
}

/// The message of the exception that `work` throws; "nothing was thrown" otherwise.
template <typename Exception = std::exception, typename Work>
std::string thrown_by(Work work) {
  try {
    work();
  } catch (const Exception& exception) {
    return exception.what();
  }
  return "nothing was thrown";
}

/// Lets a temporary be given, within its statement, to what takes a reference.
template <typename Value>
Value& as_named(Value&& value) {
  return value;
}

}  // namespace firstpass::test

using namespace firstpass;
using namespace firstpass::test;
using namespace std::chrono_literals;
