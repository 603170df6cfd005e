# The OpenCV at WHOLE_OPENCV_DIR, as if it had only its modules core and imgproc.
set(other_modules ${OpenCV_FIND_COMPONENTS})
list(FILTER other_modules EXCLUDE REGEX "^(opencv_)?(core|imgproc)$")
if(other_modules)
  set(OpenCV_FOUND FALSE)
  return()
endif()
include(${WHOLE_OPENCV_DIR}/OpenCVConfig.cmake)
# That defines a target for every module, asked for or not.
foreach(module IN LISTS OpenCV_LIB_COMPONENTS)
  if(NOT module MATCHES "^opencv_(core|imgproc)$")
    set_target_properties(${module} PROPERTIES INTERFACE_LINK_LIBRARIES hidden::${module})
  endif()
endforeach()
