//! NumPy's C interface to a bit generator, through which its own methods and numba draw words.

use crate::shared::Shared;
use pyo3::prelude::*;
use pyo3::types::PyCapsule;
use rand_trinomial::rand_core::Rng;
use std::ffi::c_void;

/// The start of NumPy's `bitgen_t`.
#[repr(C)]
struct BitGen {
    state: *const c_void,
    next_uint64: unsafe extern "C" fn(*const c_void) -> u64,
    next_uint32: unsafe extern "C" fn(*const c_void) -> u32,
    next_double: unsafe extern "C" fn(*const c_void) -> f64,
    next_raw: unsafe extern "C" fn(*const c_void) -> u64,
}

/// # Safety
/// `state` must be the one that [`attach`] stored.
unsafe extern "C" fn next_uint64(state: *const c_void) -> u64 {
    // SAFETY: the caller's promise. The mutex makes it safe even for a caller that takes no lock.
    unsafe { &*state.cast::<Shared>() }.lock().next_u64()
}

/// # Safety
/// As for [`next_uint64`].
unsafe extern "C" fn next_uint32(state: *const c_void) -> u32 {
    // SAFETY: the caller's promise.
    (unsafe { next_uint64(state) } >> 32) as u32
}

/// # Safety
/// As for [`next_uint64`].
unsafe extern "C" fn next_double(state: *const c_void) -> f64 {
    // SAFETY: the caller's promise.
    (unsafe { next_uint64(state) } >> 11) as f64 / (1u64 << 53) as f64
}

/// Points a `BitGenerator` at `shared`. NumPy copies that pointer, and never says when its last
/// copy has gone, so the memory must last for ever.
pub fn attach(shared: &'static Shared, bit_generator: &Bound<'_, PyAny>) -> PyResult<()> {
    // A capsule can outlive the memory that it points to. So NumPy's own getter is asked for it,
    // which takes only a true `BitGenerator`.
    let base = bit_generator.py().import("numpy.random")?.getattr("BitGenerator")?;
    let capsule = base.getattr("capsule")?.call_method1("__get__", (bit_generator,))?;
    let place =
        capsule.cast::<PyCapsule>()?.pointer_checked(Some(c"BitGenerator"))?.cast::<BitGen>();
    let state = std::ptr::from_ref(shared).cast();
    // SAFETY: the capsule points to a `bitgen_t` within `bit_generator`, which starts with these fields.
    unsafe {
        place.write(BitGen { state, next_uint64, next_uint32, next_double, next_raw: next_uint64 })
    };
    Ok(())
}
