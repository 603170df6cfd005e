find_package(Eigen3 REQUIRED NO_MODULE)

rgif_sources(sources)
add_library(rgif_rivals STATIC ${sources})
rgif_configure(rgif_rivals)
rgif_batch_by_folder(rgif_rivals)
rgif_offer_folder(rgif_rivals PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(rgif_rivals PUBLIC rgif_core_internals opencv_photo opencv_calib3d rgif::ximgproc
                                         Eigen3::Eigen)

rgif_add_tests(rivals_tests rgif_rivals rgif_io)
