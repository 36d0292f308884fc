// What must hold of the instruments' parsers for any input.
#pragma once

#include <string_view>

namespace firstpass::test {

/// Each line is one reply.
void check_instrument_reply(std::string_view input);
/// A supply answers each question with the next piece of the input. "|" ends a piece.
void check_supply_talk(std::string_view input);
void check_simulated_instrument(std::string_view input);

}  // namespace firstpass::test
