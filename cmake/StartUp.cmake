# Keeps opencv_imgcodecs, and the hundred and more libraries behind it, out of a program's start.
include(CheckLinkerFlag)
check_linker_flag(CXX LINKER:--as-needed RGIF_LINKS_AS_NEEDED)

# The library then loads it by its name, and only for the formats that need it. The symbols of the
# two functions depend on the standard library, so they are read from an object that calls them.
function(rgif_load_codecs_late source)
  get_target_property(configurations opencv_imgcodecs IMPORTED_CONFIGURATIONS)
  list(GET configurations 0 configuration)
  get_target_property(soname opencv_imgcodecs IMPORTED_SONAME_${configuration})
  if(NOT soname OR NOT RGIF_LINKS_AS_NEEDED OR NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
    return()
  endif()
  set(probe ${CMAKE_CURRENT_BINARY_DIR}/codec-symbols)
  if(NOT EXISTS ${probe}.a)
    file(WRITE ${probe}.cpp "#include <opencv2/imgcodecs.hpp>
      bool probe(std::vector<uchar>& b) { return cv::imencode({}, cv::imdecode(b, 0), b); }")
    set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
    try_compile(RGIF_CODEC_PROBE ${probe} ${probe}.cpp LINK_LIBRARIES opencv_imgcodecs COPY_FILE ${probe}.a)
  endif()
  if(RGIF_CODEC_PROBE)
    file(STRINGS ${probe}.a decode REGEX "^_Z.*imdecode" LIMIT_COUNT 1)
    file(STRINGS ${probe}.a encode REGEX "^_Z.*imencode" LIMIT_COUNT 1)
  endif()
  if(decode AND encode)
    set_source_files_properties(${source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_DEFINITIONS
      "RGIF_IMGCODECS_SONAME=\"${soname}\";RGIF_IMDECODE=\"${decode}\";RGIF_IMENCODE=\"${encode}\"")
  endif()
endfunction()
