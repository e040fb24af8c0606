//! What a WebAssembly module without `std` needs. `run.mjs` is the other side.

use alloc::string::ToString;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

#[global_allocator]
static ALLOCATOR: dlmalloc::GlobalDlmalloc = dlmalloc::GlobalDlmalloc;

/// The address of a panic's message, which ends in a zero byte.
static MESSAGE: AtomicUsize = AtomicUsize::new(0);

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    MESSAGE.store((info.to_string() + "\0").leak().as_ptr().expose_provenance(), Relaxed);
    core::arch::wasm32::unreachable()
}

// An export needs a fixed name, and nothing else in the module has these two.
#[unsafe(no_mangle)]
extern "C" fn check_all() -> u32 {
    super::check_all()
}

#[unsafe(no_mangle)]
extern "C" fn panic_message() -> usize {
    MESSAGE.load(Relaxed)
}
