//! Ending with a message and exit status 2, instead of an abort or a kill, when memory runs out.
//!
//! A job is checked beforehand against the least that it needs. This catches one that needs more.

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::Write;
use std::sync::atomic::{AtomicBool, Ordering};

use lowbound_graph::memory;

const MESSAGE: &[u8] =
    b"error: this job needs more memory than the machine, cgroup or ulimit leaves; \
choose a smaller --n or a smaller file, or fewer --threads\n";

struct Reporting;

#[global_allocator]
static ALLOCATOR: Reporting = Reporting;

// SAFETY: every call goes to the system's allocator unchanged, and its result is returned unchanged.
unsafe impl GlobalAlloc for Reporting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ask(layout.size());
        granted(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        ask(layout.size());
        granted(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // A list that doubles goes on to fill about half of its new room.
        ask(size.saturating_sub(layout.size()) / 2);
        granted(unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }
}

/// Linux grants more than it has, and kills the process later. So a large block is checked first.
/// The check itself allocates only small ones.
#[inline(always)]
fn ask(bytes: usize) {
    if bytes as u64 >= memory::LARGE && memory::check(bytes as u64, "").is_err() {
        give_up();
    }
}

#[inline(always)]
fn granted(block: *mut u8) -> *mut u8 {
    if block.is_null() {
        give_up();
    }
    block
}

/// Nothing here allocates or unwinds.
#[cold]
fn give_up() -> ! {
    static IS_SAID: AtomicBool = AtomicBool::new(false);
    // Several threads may run out at once. The lock holds the others until the message is out.
    let mut stderr = std::io::stderr().lock();
    if !IS_SAID.swap(true, Ordering::Relaxed) {
        let _ = stderr.write_all(MESSAGE);
    }
    std::process::exit(2)
}
