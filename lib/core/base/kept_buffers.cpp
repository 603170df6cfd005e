#include "rgif/kept_buffers.hpp"

#include "core/base/page_pool.hpp"

namespace rgif {

KeptBuffers::KeptBuffers() { PagePool::instance().add_keeper(); }

KeptBuffers::~KeptBuffers() { PagePool::instance().remove_keeper(); }

}  // namespace rgif
