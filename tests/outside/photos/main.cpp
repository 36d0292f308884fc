// Reads other people's photographs, and changed copies of them, and compares that with their labels.
#include "copies.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/vision/photo/photo_reader.hpp"
#include "marks.hpp"
#include "painted_defects.hpp"

namespace firstpass::test {
namespace {

constexpr int copies_a_photo = 6;

/// In percent. They are what a user needs of the reader, not what it reaches.
constexpr double least_characters = 90;
constexpr double most_wrong_characters = 1;
constexpr double least_chequer_dots = 99.9;
constexpr double least_text_dots = 95;

class Trial {
 public:
  Trial(std::string name, bool gives_corners) : name_(std::move(name)), gives_corners_(gives_corners) {}

  std::optional<vision::PhotoReading> read(const LabelledPhoto& photo, bool prints) {
    vision::PhotoRequest request = photo.request;
    if (gives_corners_ && !request.corners) return std::nullopt;
    if (!gives_corners_) request.corners.reset();
    std::optional<vision::PhotoReading> reading;
    std::string said;
    try {
      reading = vision::read_photo(photo.image, request);
      said = fmt::format("{}", fmt::join(reading->text, "|"));
    } catch (const StationError& refusal) {
      said = fmt::format("refused: {}", refusal.what());
    }
    const Marks marks = photo.must_be_refused ? Marks{} : marks_for(photo, reading);
    total_ += marks;
    (photo.must_be_refused ? refusals_ : readings_).add(reading.has_value() != photo.must_be_refused);
    if (prints) print_row(photo.name, marks, said);
    return reading;
  }

  bool sum_up() const {
    const double wrong = 100.0 * total_.wrong_characters / std::max(1, total_.characters.all);
    const bool is_good = total_.characters.percent() >= least_characters && wrong <= most_wrong_characters &&
                         total_.chequer_dots.percent() >= least_chequer_dots &&
                         total_.text_dots.percent() >= least_text_dots && refusals_.right == refusals_.all;
    fmt::print(
        "{}: {}\n  read {}; characters {}, and {} wrong; dots of chequers {}; dots of text {}; rightly "
        "refused {}\n",
        name_, is_good ? "good" : "BELOW A FLOOR", shown(readings_), shown(total_.characters),
        total_.wrong_characters, shown(total_.chequer_dots), shown(total_.text_dots), shown(refusals_));
    return is_good;
  }

 private:
  static std::string shown(Share share) { return fmt::format("{}/{}", share.right, share.all); }

  void print_row(const std::string& photo, const Marks& marks, const std::string& said) const {
    Share dots = marks.chequer_dots;
    dots += marks.text_dots;
    fmt::print("{:<30} {:<7} {:>10} {:>5} {:>9}  {}\n", photo, gives_corners_ ? "given" : "found",
               shown(marks.characters), marks.wrong_characters, shown(dots), said);
  }

  std::string name_;
  bool gives_corners_;
  Marks total_;
  Share readings_;
  Share refusals_;
};

bool check_photos(const std::filesystem::path& folder, const std::filesystem::path& corners, unsigned seed) {
  std::array trials{Trial("Photographs, corners found", false), Trial("Photographs, corners given", true),
                    Trial("Copies, corners found", false), Trial("Copies, corners given", true)};
  const std::vector<LabelledPhoto> photos = read_photo_list(folder, corners);
  const bool finds_defects = check_painted_defects(photos, seed);
  std::mt19937 random(seed);
  fmt::print("\n{:<30} corners characters wrong      dots  text\n", "photograph");
  for (const LabelledPhoto& photo : photos) {
    const auto found = trials[0].read(photo, true);
    const auto given = trials[1].read(photo, true);
    const auto& reading = given ? given : found;
    for (int count = 0; reading && count < copies_a_photo; ++count) {
      const LabelledPhoto copy = changed_copy(photo, reading->pixels_a_dot, random);
      trials[2].read(copy, false);
      trials[3].read(copy, false);
    }
  }
  fmt::print(
      "\nFloors: {}% of characters right and at most {}% wrong, {}% of the dots of chequers, {}% of the dots "
      "of text.\n",
      least_characters, most_wrong_characters, least_chequer_dots, least_text_dots);
  return std::ranges::count_if(trials, &Trial::sum_up) == std::ssize(trials) && finds_defects;
}

}  // namespace
}  // namespace firstpass::test

int main(int count, char** arguments) {
  try {
    if (count < 3 || count > 4) throw firstpass::BadInput("usage: firstpass-photos CORNERS FOLDER [SEED]");
    const auto seed = static_cast<unsigned>(count == 4 ? std::stoul(arguments[3]) : 1000);
    return firstpass::test::check_photos(arguments[2], arguments[1], seed) ? 0 : 1;
  } catch (const std::exception& problem) {
    fmt::print(stderr, "{}\n", problem.what());
    return 2;
  }
}
