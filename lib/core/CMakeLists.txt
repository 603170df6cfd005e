rgif_add_part(core HEADERS
  advice algorithm enhance error filter kept_buffers limits linear_solver minimise options
  page_buffer pipeline plane
  prepare presets problem quantisation remarks restore runtime sampling smoother solver_options stencil_system
  summary tonemap units window)
target_link_libraries(rgif_core
  PUBLIC opencv_core fmt::fmt
  PRIVATE opencv_imgproc rgif::cholmod hwy::hwy ${CMAKE_DL_LIBS}
          $<BUILD_INTERFACE:Eigen3::Eigen>)
target_link_libraries(rgif_core_internals INTERFACE opencv_imgproc hwy::hwy)
# The kernels keep vectors in arrays and classes, which length-agnostic instruction sets forbid.
set(targets "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
target_compile_definitions(rgif_core PRIVATE RGIF_VERSION="${PROJECT_VERSION}" "${targets}")
target_compile_definitions(rgif_core_internals INTERFACE "${targets}")

rgif_add_tests(core_tests rgif_core_internals rgif_io Eigen3::Eigen)
