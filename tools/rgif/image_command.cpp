#include "image_command.hpp"

#include <unistd.h>

#include <sstream>

#include "catalogue/catalogue.hpp"
#include "catalogue/summary_json.hpp"
#include "rgif/error.hpp"
#include "rgif/files.hpp"
#include "rgif/image_io.hpp"
#include "rgif/runtime.hpp"

namespace rgif::tools {
namespace {

using namespace experiments;
namespace fs = std::filesystem;

Settings settings_from(const ImageArguments& arguments) {
  Settings settings;
  if (!arguments.preset.empty()) settings["preset"] = arguments.preset;
  if (!arguments.solver.empty()) settings["solver"] = arguments.solver;
  for (const std::string& setting : arguments.settings) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos)
      reject("--set {} has no value; write --set KEY=VALUE", setting);
    settings[setting.substr(0, equals)] = setting.substr(equals + 1);
  }
  return settings;
}

std::optional<Range> parse_range(const std::string& text) {
  if (text.empty()) return std::nullopt;
  const std::size_t colon = text.find(':');
  const auto low = parse_number(text.substr(0, colon));
  const auto high =
      colon == std::string::npos ? std::nullopt : parse_number(text.substr(colon + 1));
  if (!low || !high || !(*low < *high))
    reject("--range is '{}'; write LO:HI with LO below HI, as in 500:8000", text);
  return Range{*low, *high};
}

void check_outputs(const ImageArguments& arguments) {
  std::vector<fs::path> written;
  for (const std::string* output :
       {&arguments.output, &arguments.base, &arguments.bandwidth, &arguments.summary}) {
    if (output->empty() && output != &arguments.output) continue;
    (output == &arguments.summary ? require_writable : require_image_writable)(*output);
    for (const std::string& input : {arguments.input, arguments.guide, arguments.confidence}) {
      std::error_code ignored;
      if (!arguments.overwrite_input && fs::equivalent(input, *output, ignored))
        reject("{} is an input too; choose another name, or pass --overwrite-input", *output);
    }
    const fs::path place = fs::weakly_canonical(fs::absolute(*output));
    if (std::find(written.begin(), written.end(), place) != written.end())
      reject("{} is named for two outputs; give each its own file", *output);
    written.push_back(place);
  }
}

Request request_from(Task task, const ImageArguments& arguments) {
  const auto optional_image = [](const std::string& path) {
    return path.empty() ? cv::Mat() : read_image(path);
  };
  Request request{.task = task,
                  .amount = arguments.amount,
                  .exposure = arguments.exposure,
                  .saturation = arguments.saturation};
  request.input = {parse_range(arguments.range), parse_invalid(arguments.invalid),
                   optional_image(arguments.confidence), arguments.keep_holes};
  if (!arguments.memory_limit.empty())
    request.controls.memory_limit = parse_bytes(arguments.memory_limit);
  request.image = read_image(arguments.input);
  request.guide = optional_image(arguments.guide);
  request.is_depth = arguments.depth;
  if (task == Task::kFilter && !request.guide.empty() &&
      request.guide.size() != request.image.size()) {
    reject("{} is {} x {} but {} is {} x {}; they must have one size, or use `rgif upsample`",
           arguments.input, request.image.cols, request.image.rows, arguments.guide,
           request.guide.cols, request.guide.rows);
  }
  if (!arguments.quiet && isatty(STDERR_FILENO) != 0) {
    request.controls.watch = [](const Iteration& step, const cv::Mat&) {
      fmt::print(stderr, "tile {}, channel {}, step {}: mean change {:.3f}\33[K\r", step.tile + 1,
                 step.channel + 1, step.index, step.change);
    };
  }
  return request;
}

WriteOptions meaning_of_values(const Request& request) {
  const int depth = request.image.depth();
  if (request.task == Task::kTonemap) return {CV_8U, 1};
  const bool integers = depth == CV_8U || depth == CV_16U;
  if (request.task == Task::kUpsample || request.is_depth ||
      (request.task == Task::kFilter && !integers))
    return {depth, 0};
  const double top = picture_range(request.image).high;
  return {depth, integers ? top : top <= 2 ? 1 : top <= 300 ? 255 : 0};
}

}  // namespace

std::optional<std::vector<double>> parse_invalid(const std::string& text) {
  if (text.empty()) return std::nullopt;
  std::vector<double> values;
  std::istringstream list(text);
  for (std::string item; std::getline(list, item, ',');) {
    if (contains({"none", "nan", "NaN"}, item)) continue;
    const auto value = parse_number(item);
    if (!value)
      reject("--invalid is '{}'; write 'none', or numbers between commas, as in 0,65535", text);
    values.push_back(*value);
  }
  return values;
}

void run_image_command(Task task, const ImageArguments& arguments) {
  const Method& method = find_method(arguments.method, task);
  const Settings settings = settings_from(arguments);
  complete_settings(method, task, 1, settings);
  check_outputs(arguments);
  set_process_threads(arguments.threads);
  const Request request = request_from(task, arguments);

  Outcome outcome;
  try {
    outcome = apply_method(method, request, settings);
  } catch (const InputError& error) {
    reject("{}{}: {}", arguments.input,
           arguments.guide.empty() ? "" : " with guide " + arguments.guide, error.what());
  }
  const auto write = [&](const std::string& path, const cv::Mat& image,
                         const WriteOptions& options) {
    if (path.empty()) return;
    if (image.empty())
      reject(
          "{} was not written: this run has no such map; the bandwidth needs method rgif and "
          "adapt=true",
          path);
    for (const std::string& warning : write_image(path, image, options))
      fmt::print(stderr, "warning: {}\n", warning);
  };
  const WriteOptions meaning = meaning_of_values(request);
  write(arguments.output, outcome.image, meaning);
  write(arguments.base, outcome.notes.images["base"], meaning);
  write(arguments.bandwidth, outcome.notes.images["bandwidth"], {});
  if (!arguments.summary.empty())
    write_file(arguments.summary, summary_json(method, outcome).dump(2) + "\n");
  if (!arguments.quiet)
    fmt::print(stderr, "Wrote {}: {} x {}, by {} in {:.2f} s\n", arguments.output,
               outcome.image.cols, outcome.image.rows, honest_label(method, method.name),
               outcome.seconds);
}

}  // namespace rgif::tools
