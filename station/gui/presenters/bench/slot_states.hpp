// The states of a slot, and what each event makes of them. Nothing else changes a slot's state.
#pragma once

#include <array>
#include <cstddef>

namespace firstpass::gui {

enum class SlotState {
  empty,       ///< the window knows of no unit in it
  questioned,  ///< a scan waits for the operator's yes
  testing,
  ended,       ///< it holds the unit of its last run. Only here can a tile be green.
  doubted,     ///< it did, and the window may have missed the scan of another unit since
  unfinished,  ///< its unit's test was stopped or cut off
  refused,     ///< it may hold a unit that was never started
  faulty,      ///< its equipment kept a test from starting
};

enum class Happening {
  question,     ///< a scan for it is unlike a label
  start,        ///< a unit is started in it
  end,          ///< its run has come to an end by itself
  stop,         ///< by Esc, by F4, or by a restart of the window
  no_start,     ///< the station would not begin its run
  fault,        ///< its equipment does not work
  refusal,      ///< a scan or the pedal was meant for it, and was refused
  missed_scan,  ///< the window could not hear the scanner, or took for something else what may be a label
  same_unit,    ///< the operator shows that it still holds its unit
  unit_left,    ///< its unit is being tested elsewhere, or has been
};

constexpr SlotState state_after(SlotState state, Happening happening) {
  using enum SlotState;
  // clang-format off
  constexpr std::array<std::array<SlotState, 10>, 8> table{{
    //                question    start    end    stop        no_start fault   refusal  missed_scan same_unit   unit_left
    /* empty      */ {questioned, testing, ended, unfinished, refused, faulty, refused, empty,      empty,      empty},
    /* questioned */ {questioned, testing, ended, refused,    refused, faulty, refused, questioned, questioned, questioned},
    /* testing    */ {testing,    testing, ended, unfinished, refused, faulty, testing, testing,    testing,    testing},
    /* ended      */ {questioned, testing, ended, ended,      refused, faulty, refused, doubted,    ended,      empty},
    /* doubted    */ {questioned, testing, ended, doubted,    refused, faulty, refused, doubted,    ended,      empty},
    /* unfinished */ {questioned, testing, ended, unfinished, refused, faulty, refused, unfinished, unfinished, empty},
    /* refused    */ {questioned, testing, ended, refused,    refused, faulty, refused, refused,    refused,    refused},
    /* faulty     */ {questioned, testing, ended, faulty,     refused, faulty, refused, faulty,     faulty,     faulty},
  }};
  // clang-format on
  return table.at(static_cast<std::size_t>(state)).at(static_cast<std::size_t>(happening));
}

}  // namespace firstpass::gui
