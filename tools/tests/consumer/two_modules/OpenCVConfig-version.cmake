include(${WHOLE_OPENCV_DIR}/OpenCVConfig-version.cmake)
