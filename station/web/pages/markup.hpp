// The pieces of HTML that the pages share. A Message or a plain value is escaped here; a parameter named
// `html` already is.
#pragma once

#include "station/web/pages/visit.hpp"

namespace firstpass::web {

struct Tab {
  Message name;
  std::string address;
  bool is_current = false;
};
std::string tabs_of(const Visit& visit, const Message& name, const std::vector<Tab>& tabs);

struct Input {
  std::string name;
  Message label;
  std::string value = {};
  std::vector<std::string> offers = {};
  bool is_required = false;
  /// Only one of the offers will do.
  bool is_choice = false;
};
std::string input_of(const Visit& visit, const std::string& form, const Input& input);
std::string hidden_inputs(const reports::AddressFields& fields);

/// A form that changes the records, folded under its name. Somebody who is not signed in is offered that
/// instead.
struct Action {
  std::string name;  ///< as in /do/NAME
  Message title;
  reports::AddressFields fixed;
  std::vector<Input> inputs;
  /// Each is the name and the words of a box to tick. One named "sure" must be ticked.
  std::vector<std::pair<std::string, Message>> ticks = {};
};
std::string actions_of(const Visit& visit, const std::vector<Action>& actions);

/// A whole page, with the site's bar around `html`.
Response page_of(const Visit& visit, const std::string& title, const std::string& html,
                 unsigned status = 200);
Response bare_page_of(const Visit& visit, const std::string& title, const char* body_class,
                      const std::string& html);

}  // namespace firstpass::web
