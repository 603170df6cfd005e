#include "io/calibration/calibration_terms.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "io/calibration/key_words.hpp"
#include "io/text/names.hpp"
#include "io/text/strings.hpp"
#include "rgif/error.hpp"

namespace rgif::calibration {
namespace {

constexpr std::size_t kMaxDifferentKeys = 50'000;

std::string value_text(const Field& field) {
  return printable(field.word.empty() ? fmt::format("{}", fmt::join(field.numbers, ", "))
                                      : field.word);
}

/// All that the file says of this field's owner.
std::string meaning_of(const Fields& file, const Field& field) {
  std::string meaning;
  const auto [first, last] = file.by_owner.equal_range(field.owner);
  for (auto item = first; item != last; ++item) {
    const Field& own = file.all[item->second];
    if (!own.term.empty() && own.term != "harmless")
      meaning += fmt::format("{} {} {};", own.term, own.word, fmt::join(own.numbers, " "));
  }
  return meaning;
}

}  // namespace

Fields::Fields(const Calibration& file, const std::vector<Term>& terms) {
  // A recording repeats a few keys for each frame.
  std::map<std::pair<std::string, std::size_t>, std::pair<std::string_view, std::string>> meanings;
  for (const CalibrationEntry& entry : file) {
    const std::size_t count = entry.numbers.size();
    const auto [place, is_new] = meanings.try_emplace({entry.key(), count});
    if (meanings.size() > kMaxDifferentKeys)
      reject("it has more than the limit of {} different keys", kMaxDifferentKeys);
    auto& [name, words] = place->second;
    for (auto term = terms.begin(); is_new && name.empty() && term != terms.end(); ++term) {
      if (!term->counts.empty() && !term->counts.contains(count)) continue;
      const auto around = words_around(entry.key(), term->spellings);
      if (around) name = term->name;
      if (around && name != "harmless") words = *around;
    }
    all.push_back({entry, name, distinctive_words(entry.group()) + words});
    by_owner.emplace(all.back().owner, all.size() - 1);
    terms_of_owners.emplace(all.back().owner, name);
  }
}

const Field& Fields::choose(const std::string& key, std::string_view what,
                            const std::function<bool(const Field&)>& fit) const {
  std::vector<const Field*> found;
  for (const bool exactly : {true, false}) {
    const std::string wanted = exactly ? key : lower_case(key);
    for (const Field& field : all) {
      const std::string path = exactly ? field.path : lower_case(field.path);
      const bool named =
          path == wanted && !field.numbers.empty() && (!key.empty() || all.size() == 1);
      if (named || ((key.empty() || path.starts_with(wanted + ".")) && fit(field)))
        found.push_back(&field);
    }
    if (!found.empty()) break;
  }
  if (found.empty()) {
    const auto odd = std::find_if(all.begin(), all.end(), [](const Field& field) {
      return contains({"model", "unknown"}, field.term) && has_effect(field);
    });
    reject("it holds no {}{}{}; name its key as FILE:KEY, or give the numbers themselves", what,
           key.empty() ? "" : " at " + key,
           odd == all.end() || !key.empty()
               ? ""
               : fmt::format(" in a form that is read (its {} is '{}')", printable(odd->path),
                             value_text(*odd)));
  }
  // A recording may state the same for each of its frames.
  const auto first = meaning_of(*this, *found[0]);
  const auto differs = [&](const Field* other) {
    return other->numbers != found[0]->numbers ||
           (other->owner != found[0]->owner && meaning_of(*this, *other) != first);
  };
  if (std::none_of(found.begin(), found.end(), differs)) return *found[0];
  if (found[0]->path == found[1]->path)
    reject("it gives {} twice, and they disagree; keep one", printable(found[0]->path));
  constexpr std::size_t kShown = 12;
  std::string keys = printable(found[0]->path);
  for (std::size_t i = 1; i < std::min(found.size(), kShown); ++i)
    keys += ", " + printable(found[i]->path);
  reject("it holds several ({}{}); choose one as FILE:KEY", keys,
         found.size() > kShown ? ", ..." : "");
}

Scope::Scope(const Fields& file, const std::string& owner) {
  for (std::size_t length = owner.size() + 1; length-- > 0;) {
    if (length > 0 && owner[length - 1] != '.') continue;
    const auto [first, last] = file.by_owner.equal_range(owner.substr(0, length));
    for (auto item = first; item != last; ++item) fields.push_back(&file.all[item->second]);
  }
}

const Field* Scope::take(std::string_view term) {
  const Field* nearest = nullptr;
  for (const Field* field : fields) {
    if (field->term != term) continue;
    taken.insert(field);
    if (nearest == nullptr) nearest = field;
    if (field->owner == nearest->owner &&
        (field->numbers != nearest->numbers || field->word != nearest->word)) {
      reject("its {} ({}) and its {} ({}) disagree; keep one", printable(nearest->path),
             value_text(*nearest), printable(field->path), value_text(*field));
    }
  }
  return nearest;
}

std::optional<double> Scope::number(std::string_view term) {
  const Field* field = take(term);
  if (field == nullptr) return std::nullopt;
  if (field->numbers.size() != 1) {
    reject(
        "its {} is '{}'; give one {}", printable(field->path), value_text(*field),
        term.starts_with("binning") ? "whole number" : "number, with a decimal point and no unit");
  }
  return field->numbers[0];
}

bool Scope::has_path(std::string_view part) const {
  return std::any_of(fields.begin(), fields.end(), [&](const Field* field) {
    return ('.' + field->path + ' ').find(part) != std::string::npos;
  });
}

bool has_effect(const Field& field) {
  return std::any_of(field.numbers.begin(), field.numbers.end(), [](double n) { return n != 0; }) ||
         !(field.word.empty() || contains({"none", "off", "opencv"}, lower_case(field.word)));
}

void reject_not_understood(const Field& field) {
  reject(
      "its {} ({}) bears on the geometry and is not understood; if it does not apply to this "
      "image, remove it or give the numbers themselves",
      printable(field.path), value_text(field));
}

double metres_in(const Field& unit) {
  const std::string word = lower_case(unit.word);
  if (word == "mm" || word.starts_with("millimet")) return 1e-3;
  if (word == "cm" || word.starts_with("centimet")) return 1e-2;
  if (!contains({"m", "metre", "metres", "meter", "meters"}, word)) reject_not_understood(unit);
  return 1;
}

}  // namespace rgif::calibration
