#include "config/figure_spec.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "catalogue/text/bundled.hpp"
#include "config/exhibit.hpp"
#include "config/located.hpp"
#include "io/text/numbers.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

using JobsByExperiment = std::vector<std::vector<Fields>>;

constexpr const char* kFigureFolder = "configs/figures/";
constexpr double kTwoColumnInches = 7.16;  // Of IEEE's journals.
constexpr std::size_t kMostPanels = 26;    // One for each letter.
constexpr std::size_t kMostPictures = 64;  // In a panel.

const Names kPictureKeys{"experiment", "where",     "method", "show",  "zoom",    "crop",
                         "shaded",     "error_max", "split",  "inset", "caption", "score"};

Names with_picture_keys(Names keys) {
  keys.insert(keys.end(), kPictureKeys.begin(), kPictureKeys.end());
  return keys;
}

/// The maps that describe one picture, from the figure's to its own. The last to have a key stands.
class Layers {
 public:
  explicit Layers(std::vector<Yaml> maps) : maps_(std::move(maps)) {}
  [[nodiscard]] Yaml operator[](const std::string& key) const {
    const auto has_key = [&](const Yaml& map) { return bool(map[key]); };
    const auto last = std::find_if(maps_.rbegin(), maps_.rend(), has_key);
    return (last == maps_.rend() ? maps_.back() : *last)[key];
  }
  /// The rules of all of them.
  [[nodiscard]] Selection where(const std::vector<Fields>& jobs) const {
    Selection all;
    for (const Yaml& map : maps_) {
      for (const auto& [field, values] : parse_where(map["where"], jobs).allowed)
        all.allowed[field] = values;
    }
    return all;
  }

 private:
  std::vector<Yaml> maps_;
};

std::size_t experiment_of(const Layers& keys, const FigureFile& file) {
  const Names& names = file.experiment_names;
  if (names.empty()) file.root["experiments"].fail("name the experiments that the panels show");
  const std::string name = keys["experiment"].choice(names, names[0]);
  return std::ranges::find(names, name) - names.begin();
}

void require_one_picture(const PictureSpec& picture, const std::vector<Fields>& jobs,
                         const Yaml& panel) {
  std::set<Fields> found;
  for (const Fields& job : jobs) {
    if (picture.where.matches(job)) found.insert(picture.of_case ? case_fields_of(job) : job);
  }
  if (found.size() != 1)
    panel.fail(fmt::format(
        "a picture shows one {0}, and one of this panel's has {1}; give 'where' the fields of one",
        picture.of_case ? "case" : "job", found.size()));
}

PictureSpec parse_picture(const Layers& keys, const Yaml& panel, const FigureFile& file,
                          const JobsByExperiment& all_jobs) {
  PictureSpec picture{experiment_of(keys, file)};
  const std::vector<Fields>& jobs = all_jobs[picture.experiment];
  picture.where = keys.where(jobs);
  Names pictures = kResultPictures;
  pictures.insert(pictures.end(), kCasePictures.begin(), kCasePictures.end());
  View& view = picture.view;
  view.show = keys["show"].choice(pictures, "output");
  view.split = keys["split"].choice(pictures, "");
  picture.of_case = contains(kCasePictures, view.show) && !contains(kResultPictures, view.split);
  if (keys["method"]) picture.where.allowed["method"] = {parse_label(keys["method"], jobs)};
  require_one_picture(picture, jobs, panel);
  if (keys["zoom"]) view.zoom = parse_zoom(keys["zoom"]);
  view.crop = keys["crop"].flag();
  view.shaded = keys["shaded"].flag();
  view.error_max = keys["error_max"].number(1e-9, 1e9, view.error_max);
  view.inset = keys["inset"].flag();
  picture.caption = keys["caption"].text("");
  picture.score = keys["score"].flag();
  return picture;
}

/// A list of maps with the keys of a picture; without the list, `otherwise` alone.
std::vector<Yaml> picture_maps(const Yaml& list, const Yaml& otherwise) {
  if (!list) return {otherwise};
  std::vector<Yaml> maps = list.some_items();
  for (const Yaml& map : maps) map.allow(kPictureKeys);
  return maps;
}

PlotSpec parse_panel_plot(const Yaml& plot, Task task, const std::vector<Fields>& jobs) {
  Names keys = kPlotKeys;
  keys.insert(keys.end(), {"title", "where"});
  plot.allow(keys);
  return parse_plot(plot, {"", plot["title"].text(""), parse_where(plot["where"], jobs)}, task,
                    jobs);
}

FigurePanel parse_figure_panel(const Yaml& node, const FigureFile& file,
                               const JobsByExperiment& jobs) {
  FigurePanel panel{node["label"].text(""), node["span"].number(0.1, 100, 1)};
  if (node["table"]) {
    node.allow({"label", "span", "table"});
    panel.presets = node["table"].choice({"presets"}) == "presets";
    return panel;
  }
  if (node["plot"]) {
    node.allow({"label", "span", "plot", "experiment"});
    const std::size_t index = experiment_of(Layers({file.root, node}), file);
    panel.plot_experiment = index;
    panel.plot = parse_panel_plot(node["plot"], file.experiments[index].task, jobs[index]);
    return panel;
  }
  node.allow(with_picture_keys({"label", "span", "views", "pictures", "across"}));
  const std::vector<Yaml> views = picture_maps(Layers({file.root, node})["views"], file.root);
  const std::vector<Yaml> own = picture_maps(node["pictures"], node);
  if (views.size() * own.size() > kMostPictures)
    node.fail(fmt::format("a panel has at most {} pictures; split it", kMostPictures));
  for (const Yaml& view : views) {
    for (const Yaml& picture : own)
      panel.pictures.push_back(
          parse_picture(Layers({file.root, view, node, picture}), node, file, jobs));
  }
  panel.across = node["across"].integer(1, kMostPictures, 1);
  return panel;
}

/// "4" and "figure-4" are "figure-04".
std::string bundled_figure(const std::string& given) {
  const std::size_t digits = given.find_last_not_of("0123456789") + 1;
  const std::string name = fmt::format("{}{:02}", digits == 0 ? "figure-" : given.substr(0, digits),
                                       parse_integer(given.substr(digits)).value_or(0));
  if (!contains(paper_figures(), name))
    reject(
        "there is no file {}, and the paper has no such figure; give a number from 1 to {}, "
        "table-1, all, or a YAML file",
        given, paper_figures().size() - 1);
  return kFigureFolder + name + ".yaml";
}

}  // namespace

Names paper_figures() {
  Names figures;
  for (const auto& [path, text] : bundled_files()) {
    if (path.starts_with(kFigureFolder)) figures.push_back(fs::path(path).stem());
  }
  return figures;
}

FigureFile load_figure(const std::string& file_or_name) {
  const bool own = fs::exists(file_or_name) && !fs::is_directory(file_or_name);
  const fs::path path = own ? file_or_name : bundled_figure(file_or_name);
  FigureFile file{path, path.stem(), own ? Yaml::load(path) : Yaml::bundled(path)};
  file.root.allow(with_picture_keys({"title", "note", "width", "experiments", "views", "rows"}));
  for (const auto& entry : file.root["experiments"].entries()) {
    const Yaml& node = entry.second;
    file.experiment_names.push_back(entry.first);
    if (node.is_map()) {
      file.experiments.push_back(parse_experiment(node, path));
      continue;
    }
    const fs::path beside = path.parent_path() / node.text();
    const std::string config = own && fs::is_regular_file(beside) ? beside.string()
                               : is_bundled_experiment(node.text())
                                   ? "configs/experiments/" + node.text() + ".yaml"
                                   : beside.string();
    file.experiments.push_back(located(node, [&] { return load_experiment(config); }));
  }
  return file;
}

FigureSpec parse_figure(const FigureFile& file, const JobsByExperiment& jobs) {
  const Yaml& root = file.root;
  FigureSpec figure{root["title"].text(""), root["note"].text(""),
                    root["width"].number(1.5, 30, kTwoColumnInches)};
  std::size_t panels = 0;
  for (const Yaml& row : root["rows"].some_items()) {
    std::vector<FigurePanel>& line = figure.rows.emplace_back();
    for (const Yaml& node : row.some_items()) {
      if (++panels > kMostPanels)
        node.fail("a figure has one panel for each letter at most; split it");
      line.push_back(parse_figure_panel(node, file, jobs));
    }
  }
  return figure;
}

}  // namespace rgif::experiments
