// The theme's colours, and the standard controls as this window uses them.
#pragma once

#include <functional>
#include <string>

#include <wx/wx.h>

#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {

inline wxString wx(const std::string& text) { return wxString::FromUTF8(text); }
inline std::string utf8(const wxString& text) { return text.utf8_string(); }

struct Palette {
  bool is_dark;
  wxColour backdrop;
  wxColour card;
  wxColour well;
  wxColour ink;
  wxColour faint;
  wxColour accent;
  wxColour asking;
  wxColour good_ink;
  wxColour bad_ink;
  // The verdicts are the same in both themes.
  wxColour pass{0x11, 0x7A, 0x3A};
  wxColour fail{0xC0, 0x1C, 0x22};
  wxColour error{0xFF, 0xC4, 0x2E};
  wxColour stopped{0x55, 0x5E, 0x6B};
  wxColour golden{0x2B, 0x4C, 0x9B};
  wxColour onward{0x5B, 0x34, 0x9E};
  wxColour bar{0x16, 0x21, 0x30};
};
/// Of the desktop's theme, as it is now.
const Palette& palette();

wxButton* add_button(wxWindow* parent, wxSizer* sizer, const std::string& label, std::function<void()> action,
                     const std::string& tip = {});
/// Users' text is never taken for a mnemonic.
wxStaticText* add_text(wxWindow* parent, wxSizer* sizer, const std::string& text, double size = 1,
                       bool bold = false);
/// A label, and a one-line field beside it, in a grid of two columns.
wxTextCtrl* add_field(wxWindow* parent, wxSizer* grid, const std::string& label, const std::string& hint = {},
                      long style = 0);
/// The same with a list to choose from, whose first item is chosen.
wxChoice* add_choice(wxWindow& parent, wxSizer* grid, const std::string& label,
                     const std::vector<std::string>& items);
/// The same for a name, which can be typed or chosen from a list.
wxComboBox* add_name_field(wxWindow* parent, wxSizer* grid, const std::string& label,
                           const std::string& hint = {});
/// What was typed stays.
void offer_names(wxComboBox* field, const std::vector<std::string>& names);
wxFlexGridSizer* two_columns();
/// Sets a label that wraps at `width`, in red if it is a complaint.
void show_message(wxStaticText* label, const std::string& text, bool is_complaint, int width);
wxFont monospace_font(double size = 1);

/// Empty if the user thought better of it.
std::string choose_file(wxWindow* parent, const std::string& title, const std::string& kinds,
                        const std::string& suggestion, bool to_save);

/// Runs a dialog that has `content` above a Cancel button and one for `action`. True for the action.
bool run_dialog(wxDialog& dialog, wxSizer* content, const std::string& action);

}  // namespace firstpass::gui
