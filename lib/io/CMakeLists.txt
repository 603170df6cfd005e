set(codecs rgif::png rgif::jpeg rgif::tiff rgif::webpmux rgif::webp rgif::exif rgif::zip
           rgif::OpenEXR rgif::Iex rgif::Imath)

rgif_add_part(io ON depth HEADERS dumps image_io)
target_link_libraries(rgif_io
  PRIVATE opencv_imgproc opencv_imgcodecs opencv_calib3d rgif::yaml-cpp ${codecs} ${CMAKE_DL_LIBS}
          $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
rgif_load_codecs_late(formats/opencv_codecs.cpp)

rgif_add_tests(io_tests rgif_io_internals opencv_imgcodecs opencv_calib3d ${codecs})

if(RGIF_BUILD_FUZZERS)
  # The decoders alone are compiled again, with instrumentation.
  file(GLOB decoders CONFIGURE_DEPENDS formats/*.cpp text/*.cpp decode_image.cpp orientation.cpp)
  # These two use files, and would draw a second copy of the decoders out of rgif_io.
  list(FILTER decoders EXCLUDE REGEX "/(ply|headerless)\\.cpp$")
  add_executable(decoders-fuzzer fuzz/decoders_fuzzer.cpp ${decoders})
  rgif_configure(decoders-fuzzer)
  set(instrumented -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
  target_compile_options(decoders-fuzzer PRIVATE -O1 -g ${instrumented})
  target_compile_definitions(decoders-fuzzer PRIVATE FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
  target_link_libraries(decoders-fuzzer PRIVATE rgif_io_internals opencv_imgcodecs ${codecs}
                                                ${CMAKE_DL_LIBS} ${instrumented})
endif()
