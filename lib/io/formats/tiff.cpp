#include "io/formats/tiff.hpp"

#include <algorithm>
#include <array>
#include <cfloat>
#include <cmath>
#include <cstdint>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "io/formats/exif.hpp"
#include "io/formats/geotiff.hpp"
#include "io/formats/pixels.hpp"
#include "io/formats/tiff_file.hpp"
#include "io/text/numbers.hpp"
#include "rgif/error.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

constexpr std::uint32_t kNoDataTag = 42113;  // GDAL's, which other programs have taken up.
constexpr std::uint16_t kLinearRaw = 34892;  // DNG's photometric interpretation.

void require_readable_tiff(const TiffFile& file, int photometric) {
  uchar* version = nullptr;
  if (photometric == PHOTOMETRIC_CFA || photometric == kLinearRaw ||
      TIFFGetField(file.get(), TIFFTAG_DNGVERSION, &version) != 0)
    reject("it is a camera's raw file, which is not read; develop it to a 16-bit TIFF");
  const auto compression = file.tag<std::uint16_t>(TIFFTAG_COMPRESSION, COMPRESSION_NONE);
  if (TIFFIsCODECConfigured(compression) == 0)
    reject("it is a TIFF with compression {}, which this libtiff lacks; export it with Deflate",
           compression);
  if (file.tag<std::uint32_t>(TIFFTAG_IMAGEDEPTH, 1) > 1)
    reject("it is a TIFF of a volume, which is not read; export one slice");
}

/// CMYK, Lab and YCbCr, which libtiff converts at 8 bits.
cv::Mat converted_tiff_colours(const TiffFile& file) {
  std::array<char, 1024> reason{};
  if (TIFFRGBAImageOK(file.get(), reason.data()) == 0)
    reject("it is a TIFF in a colour space that is not read ({}); export it as RGB", reason.data());
  cv::Mat image = allocate_decoded(file.tag<std::uint32_t>(TIFFTAG_IMAGEWIDTH, 0),
                                   file.tag<std::uint32_t>(TIFFTAG_IMAGELENGTH, 0), 4, CV_8U);
  // Asked for the file's own orientation, libtiff flips nothing.
  if (TIFFReadRGBAImageOriented(file.get(), image.cols, image.rows, image.ptr<std::uint32_t>(),
                                file.tag<std::uint16_t>(TIFFTAG_ORIENTATION, 1), 1) == 0)
    file.reject_as_damaged();
  cv::cvtColor(image, image, cv::COLOR_RGBA2BGR);
  return image;
}

cv::Mat tiff_palette(const TiffFile& file, int bits) {
  std::array<std::uint16_t*, 3> maps{};
  if (TIFFGetField(file.get(), TIFFTAG_COLORMAP, &maps[2], &maps[1], maps.data()) == 0)
    file.reject_as_damaged();
  cv::Mat_<cv::Vec3w> wide = cv::Mat::zeros(256, 1, CV_16UC3);
  for (int i = 0; i < 1 << bits; ++i) wide(i) = {maps[0][i], maps[1][i], maps[2][i]};
  // Its entries should have 16 bits, but some writers use 8.
  const double step = cv::norm(wide, cv::NORM_INF) > 255 ? 256 : 1;
  cv::Mat palette;
  wide.convertTo(palette, CV_8U, 1 / step, 0.5 / step - 0.5);  // Rounded down.
  return palette;
}

/// 255 where every channel holds the declared value. Empty if none is declared.
cv::Mat no_data_pixels(const TiffFile& file, const cv::Mat& image) {
  const auto declared = leading_number(file.text(kNoDataTag));
  if (!declared) return {};  // "nan" and "inf" are holes in any case.
  double value = *declared;
  if (image.depth() == CV_32F) {
    // The greatest float is often written with too few digits to name it.
    value = std::abs(value) > 0.99999 * FLT_MAX ? std::copysign(FLT_MAX, value)
                                                : static_cast<float>(value);
  }
  cv::Mat holes;
  cv::reduce(image.reshape(1, static_cast<int>(image.total())) == value, holes, 1, cv::REDUCE_MIN);
  return holes.reshape(1, image.rows);
}

/// Applies `change(colour, alpha)` to each colour channel, in doubles.
template <class Change>
void change_tiff_colours(cv::Mat& image, int colours, const Change& change) {
  cv::Mat doubles;
  image.convertTo(doubles, CV_64F);
  const int channels = image.channels();
  auto* pixel = doubles.ptr<double>();
  for (std::size_t i = 0; i < image.total(); ++i, pixel += channels) {
    for (int c = 0; c < colours; ++c) pixel[c] = change(pixel[c], pixel[channels - 1]);
  }
  doubles.convertTo(image, image.depth());
}

/// By the rule for a guide's fourth channel, which is left out if it is alpha.
bool looks_like_alpha(const cv::Mat& image) {
  constexpr int kEnough = 256;
  cv::Mat some;
  cv::resize(image, some, {std::min(image.cols, kEnough), std::min(image.rows, kEnough)}, 0, 0,
             cv::INTER_NEAREST);
  return normalised_guide(some).channels() == 3;
}

/// Takes the samples of a grey or RGB page to what they stand for.
void interpret_tiff_samples(const TiffFile& file, int photometric, Content content,
                            Decoded& decoded) {
  cv::Mat& image = decoded.image;
  const int bits = file.tag<std::uint16_t>(TIFFTAG_BITSPERSAMPLE, 1);
  const bool floats = file.tag<std::uint16_t>(TIFFTAG_SAMPLEFORMAT, 0) == SAMPLEFORMAT_IEEEFP;
  const double top = floats ? 1 : std::ldexp(1, bits) - 1;
  const int colours = std::min(photometric == PHOTOMETRIC_RGB ? 3 : 1, image.channels());
  std::uint16_t extras = 0;
  std::uint16_t* kinds = nullptr;
  TIFFGetField(file.get(), TIFFTAG_EXTRASAMPLES, &extras, &kinds);
  const int extra = extras == 1 && image.channels() == colours + 1 ? kinds[0] : 0;
  if (extra == EXTRASAMPLE_ASSOCALPHA) {
    change_tiff_colours(image, colours, [&](double colour, double alpha) {
      return alpha > 0 ? colour * top / alpha : colour;
    });
  }
  if (photometric == PHOTOMETRIC_MINISWHITE) {
    if (content == Content::kPicture || image.depth() == CV_8U ||
        (content == Content::kValues && image.depth() == CV_16U)) {
      change_tiff_colours(image, colours, [&](double colour, double) { return top - colour; });
    } else {
      decoded.notes.emplace_back("it is tagged white-is-zero, but its numbers are not inverted");
    }
  }
  if (bits % 8 != 0 && content != Content::kDepth)
    image.convertTo(image, -1, (bits < 8 ? 255 : 65535) / top);
  decoded.only_bands = extra == EXTRASAMPLE_UNSPECIFIED;
  // OpenCV and others write alpha without declaring it.
  decoded.fourth_is_band = decoded.only_bands && image.channels() == 4 && !looks_like_alpha(image);
  const bool grey_and_alpha = image.channels() == 2 && extra != EXTRASAMPLE_UNSPECIFIED;
  image = grey_and_alpha ? grey_and_alpha_as_colour(image) : with_red_and_blue_swapped(image);
}

PhotoTags tiff_tags(const TiffFile& file) {
  TagTexts texts;
  for (const int tag : kTextTags) {
    if (const char* text = file.tag<char*>(tag, nullptr)) texts[tag] = text;
  }
  texts.erase(
      TIFFTAG_IMAGEDESCRIPTION);  // In a TIFF it is mostly a program's record of the layout.
  const int unit = file.tag<std::uint16_t>(TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
  const double to_inches = unit == RESUNIT_INCH ? 1 : unit == RESUNIT_CENTIMETER ? 2.54 : 0;
  return {exif_of_texts(texts), to_inches * cv::Vec2d(file.tag<float>(TIFFTAG_XRESOLUTION, 0),
                                                      file.tag<float>(TIFFTAG_YRESOLUTION, 0))};
}

void set_tiff_tags(TIFF* tiff, const PhotoTags& tags) {
  for (const auto& [tag, text] : exif_texts(tags.exif)) TIFFSetField(tiff, tag, text.c_str());
  if (!(tags.dots_per_inch[0] > 0 && tags.dots_per_inch[1] > 0)) return;
  TIFFSetField(tiff, TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
  TIFFSetField(tiff, TIFFTAG_XRESOLUTION, tags.dots_per_inch[0]);
  TIFFSetField(tiff, TIFFTAG_YRESOLUTION, tags.dots_per_inch[1]);
}

/// Says what the file holds besides its first page, but for thumbnails and overviews.
void note_other_pages(const TiffFile& file, std::vector<std::string>& notes) {
  const auto kind = [&] { return file.tag<std::uint32_t>(TIFFTAG_SUBFILETYPE, 0); };
  if ((kind() & FILETYPE_REDUCEDIMAGE) != 0)
    notes.emplace_back("its first page is read, which is only a thumbnail; export the full image");
  constexpr int kMostLookedAt = 32;  // A pyramid that halves each time has no more levels.
  for (int i = 0; i < kMostLookedAt && TIFFReadDirectory(file.get()) != 0; ++i) {
    if ((kind() & FILETYPE_REDUCEDIMAGE) != 0) continue;
    notes.emplace_back((kind() & FILETYPE_MASK) != 0
                           ? "its mask page is not read; export it with alpha or a no-data value"
                           : "it has several pages, and only the first is read");
    return;
  }
}

}  // namespace

Decoded decode_tiff(std::string_view bytes, const ReadOptions& options) {
  const TiffFile file(bytes);
  const int photometric = file.tag<std::uint16_t>(TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK);
  const int bits = file.tag<std::uint16_t>(TIFFTAG_BITSPERSAMPLE, 1);
  require_readable_tiff(file, photometric);
  Decoded decoded;
  const auto compression = file.tag<std::uint16_t>(TIFFTAG_COMPRESSION, COMPRESSION_NONE);
  if (compression == COMPRESSION_SGILOG || compression == COMPRESSION_SGILOG24) {
    TIFFSetField(file.get(), TIFFTAG_SGILOGDATAFMT, SGILOGDATAFMT_FLOAT);
    decoded.image = read_tiff_samples(file);
    if (decoded.image.type() == CV_32FC3)
      cv::cvtColor(decoded.image, decoded.image, cv::COLOR_XYZ2BGR);
  } else if (photometric <= PHOTOMETRIC_PALETTE) {
    decoded.image = read_tiff_samples(file);
    decoded.holes = no_data_pixels(file, decoded.image);
    if (photometric != PHOTOMETRIC_PALETTE) {
      interpret_tiff_samples(file, photometric, options.content, decoded);
    } else if (decoded.image.type() == CV_8UC1) {
      decoded.palette = tiff_palette(file, bits);
    } else {
      decoded.notes.emplace_back("its palette is not applied: the numbers are its indices");
    }
  } else {
    decoded.image = converted_tiff_colours(file);
    if (bits > 8) decoded.notes.emplace_back("its colours are converted to RGB of only 8 bits");
  }
  decoded.orientation = file.tag<std::uint16_t>(TIFFTAG_ORIENTATION, 1);
  char* icc = nullptr;
  if (std::uint32_t size = 0; TIFFGetField(file.get(), TIFFTAG_ICCPROFILE, &size, &icc) != 0)
    decoded.profile.icc.assign(icc, size);
  decoded.tags = tiff_tags(file);
  decoded.georeferencing = georeferencing_of(file);
  note_other_pages(file, decoded.notes);
  return decoded;
}

std::string encode_tiff(const cv::Mat& image, const Carried& carried) {
  const ColourProfile& profile = carried.profile;
  const TiffFile file;
  TIFF* tiff = file.get();
  const int depth = image.depth();
  TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, image.cols);
  TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, image.rows);
  TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, image.channels());
  TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, static_cast<int>(8 * image.elemSize1()));
  TIFFSetField(tiff, TIFFTAG_SAMPLEFORMAT,
               depth >= CV_32F                     ? SAMPLEFORMAT_IEEEFP
               : depth == CV_8U || depth == CV_16U ? SAMPLEFORMAT_UINT
                                                   : SAMPLEFORMAT_INT);
  TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC,
               image.channels() == 1 ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_RGB);
  TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
  TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, TIFFDefaultStripSize(tiff, 0));
  const std::uint16_t fourth =
      carried.fourth_is_band ? EXTRASAMPLE_UNSPECIFIED : EXTRASAMPLE_UNASSALPHA;
  if (image.channels() == 4) TIFFSetField(tiff, TIFFTAG_EXTRASAMPLES, 1, &fourth);
  if (!profile.icc.empty())
    TIFFSetField(tiff, TIFFTAG_ICCPROFILE, static_cast<std::uint32_t>(profile.icc.size()),
                 profile.icc.data());
  set_tiff_tags(tiff, carried.tags);
  set_georeferencing(file, carried.georeferencing);
  bool done = true;
  for (int y = 0; done && y < image.rows; ++y)
    done = TIFFWriteScanline(tiff, with_red_and_blue_swapped(image.row(y)).data, y, 0) == 1;
  if (!done || TIFFFlush(tiff) == 0) throw Error("cannot encode a TIFF of over 4 GB; use .npy");
  return std::string(file.bytes());
}

}  // namespace rgif
