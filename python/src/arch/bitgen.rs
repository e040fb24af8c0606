//! NumPy's C interface to a bit generator, through which its own methods and numba draw words.

use crate::state::State;
use pyo3::prelude::*;
use pyo3::types::PyCapsule;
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
#[inline(always)]
unsafe extern "C" fn next_uint64(state: *const c_void) -> u64 {
    // SAFETY: the caller's promise. It is safe even for a caller that takes no lock.
    unsafe { &*state.cast::<State>() }.next_word()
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
    (unsafe { next_uint64(state) } >> 11) as i64 as f64 / (1u64 << 53) as f64
}

/// Points a `BitGenerator` at `state`. NumPy copies that pointer, and never says when its last
/// copy has gone, so the memory must last for ever.
pub fn attach(state: &'static State, bit_generator: &Bound<'_, PyAny>) -> PyResult<()> {
    // A capsule can outlive the memory that it points to. So NumPy's own getter is asked for it,
    // which takes only a true `BitGenerator`.
    static BASE: pyo3::sync::PyOnceLock<Py<PyAny>> = pyo3::sync::PyOnceLock::new();
    let base = BASE.import(bit_generator.py(), "numpy.random", "BitGenerator")?;
    let capsule = base.getattr("capsule")?.call_method1("__get__", (bit_generator,))?;
    let place =
        capsule.cast::<PyCapsule>()?.pointer_checked(Some(c"BitGenerator"))?.cast::<BitGen>();
    let state = std::ptr::from_ref(state).cast();
    // SAFETY: the capsule points to a `bitgen_t` within `bit_generator`, which starts with these fields.
    unsafe {
        place.write(BitGen { state, next_uint64, next_uint32, next_double, next_raw: next_uint64 })
    };
    Ok(())
}
