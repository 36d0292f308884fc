#include "sequences/steps/custom/script_glass.hpp"

#include "fixtures/base/text.hpp"
#include "fixtures/vision/photo/photo_reader.hpp"
#include "sequences/actions/glass.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/questions.hpp"
#include "sequences/steps/testing/camera/sitting.hpp"

namespace firstpass {
namespace {

bool camera_sees(StepApi& run, const Bytes& cells) {
  const auto draw = [&] {
    if (cells.back() != ' ') run.display.send(Op::scroll_off);
    draw_cells(run, cells);
  };
  if (Sitting(run).compare_with(draw) == Likeness::same) return true;
  // What the glass showed is gone, so a camera that has had to be adjusted gets no second chance.
  if (!require_good_view(run))
    throw StationError(phrase("the camera's picture was too unsteady to compare: test the unit again"));
  return false;
}

bool operator_sees_text(StepApi& run, const Bytes& cells) {
  run.display.barrier();
  run.dialogue.show({.view = Guide::View::screen, .screen = DotScreen::of(run.model, cells)});
  return operator_agrees(run, "screen",
                         {.text = phrase("Does the display show this text?"),
                          .topic = Topic::screen_as_shown,
                          .accept = phrase("It reads so"),
                          .reject = phrase("Not as shown")});
}

Value glass_shows(StepApi& run, const std::vector<Value>& arguments) {
  std::vector<std::string> rows;
  for (const Value& row : arguments[0].items) rows.push_back(row.string);
  const Bytes cells = cells_for(run.model, rows);
  require_unit(run);
  hide_cursors(run);
  const bool has_camera = camera_for_glass(run) != nullptr;
  const bool shows = has_camera ? camera_sees(run, cells) : operator_sees_text(run, cells);
  return Value::boolean(run.expect("text on the glass", shows ? "as wanted" : "other", "as wanted",
                                   has_camera ? db::Source::station : db::Source::person));
}

Value read_glass(StepApi& run, const std::vector<Value>& /*arguments*/) {
  if (camera_for_glass(run) == nullptr) return {};
  require_unit(run);
  Sitting sitting(run);
  sitting.take();
  Value rows = Value::list();
  for (const std::string& row :
       vision::read_photo(sitting.last_frame(), {run.model.columns, run.model.rows, run.model.dot_rows()})
           .text)
    rows.items.push_back(Value::text(row));
  return rows;
}

}  // namespace

ApiFunction glass_shows_function() {
  return {"ctx",
          "glass_shows",
          {{"rows", FieldType::text_list}},
          "boolean",
          "Whether the glass shows these rows; if not, the step fails when it ends. A camera has the unit "
          "draw them and compares, which blanks the glass and changes character 0. Without one, the operator "
          "is asked.",
          glass_shows};
}

ApiFunction read_glass_function() {
  return {"ctx",
          "read_glass",
          {},
          "string[]?",
          "The rows as the camera reads them, by our own font; nil without a camera. The glass must be well "
          "filled, and an odd font may be misread.",
          read_glass};
}

}  // namespace firstpass
