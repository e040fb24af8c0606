//! The binding to TestU01 1.2.3, which is loaded at run time.
#![allow(unsafe_code)]

use core::ffi::{CStr, c_char, c_int, c_ulong, c_void};
use std::ffi::OsStr;
use std::sync::{Mutex, PoisonError};
use std::{string::String, vec, vec::Vec};

/// The length of TestU01's arrays of repetitions and of results.
const SLOTS: usize = 201;

/// TestU01 keeps its settings and results in globals.
static IN_USE: Mutex<()> = Mutex::new(());

/// `unif01_Gen`.
#[repr(C)]
struct Gen {
    state: *mut c_void,
    param: *mut c_void,
    name: *const c_char,
    get_u01: unsafe extern "C" fn(*mut c_void, *mut c_void) -> f64,
    get_bits: unsafe extern "C" fn(*mut c_void, *mut c_void) -> c_ulong,
    write: extern "C" fn(*mut c_void),
}

struct Feed<'a> {
    values: [u32; 1024],
    next: usize,
    refill: &'a mut dyn FnMut(&mut [u32; 1024]),
}

impl Feed<'_> {
    #[inline(always)]
    fn next(&mut self) -> u32 {
        #[cold]
        #[inline(never)]
        fn refill(feed: &mut Feed<'_>) -> u32 {
            (feed.refill)(&mut feed.values);
            feed.next = 1;
            feed.values[0]
        }
        let Some(&value) = self.values.get(self.next) else { return refill(self) };
        self.next += 1;
        value
    }
}

/// TestU01 wants exactly 32 bits, though its type may hold more.
///
/// # Safety
/// `state` must point to a `Feed` that nothing else uses.
unsafe extern "C" fn get_bits(_: *mut c_void, state: *mut c_void) -> c_ulong {
    // SAFETY: `run` passes its own `Feed` as the state, and holds the lock during the call.
    unsafe { &mut *state.cast::<Feed<'_>>() }.next().into()
}

/// # Safety
/// As for `get_bits`.
unsafe extern "C" fn get_u01(_: *mut c_void, state: *mut c_void) -> f64 {
    // SAFETY: `run` passes its own `Feed` as the state, and holds the lock during the call.
    f64::from(unsafe { &mut *state.cast::<Feed<'_>>() }.next()) / 4_294_967_296.0
}

extern "C" fn write_nothing(_: *mut c_void) {}

pub(crate) struct Library(libloading::Library);

impl Library {
    pub fn open(path: &OsStr) -> Result<Self, libloading::Error> {
        // SAFETY: loading runs the library's initialisers; the user named it as TestU01, which
        // has none. The symbol is only looked for.
        unsafe {
            let library = libloading::Library::new(path)?;
            library.get::<*const c_void>("bbattery_RepeatBigCrush")?;
            Ok(Self(library))
        }
    }

    /// Runs test number `test` of a `bbattery_Repeat…` function. Returns names and p-values.
    pub fn run(
        &self,
        function: &str,
        test: usize,
        refill: &mut dyn FnMut(&mut [u32; 1024]),
    ) -> Result<Vec<(String, f64)>, libloading::Error> {
        let mut repetitions: Vec<c_int> = vec![0; SLOTS];
        repetitions[test] = 1;
        let mut feed = Feed { values: [0; 1024], next: usize::MAX, refill };
        let mut generator = Gen {
            state: (&raw mut feed).cast(),
            param: core::ptr::null_mut(),
            name: c"rand_trinomial".as_ptr(),
            get_u01,
            get_bits,
            write: write_nothing,
        };
        let _guard = IN_USE.lock().unwrap_or_else(PoisonError::into_inner);
        // SAFETY: the types are those of bbattery.h and swrite.h, and the lock keeps other
        // threads from the globals. `feed` outlives the call, which alone uses it. The battery
        // fills `count` slots, at most SLOTS, each name with a terminated string.
        unsafe {
            **self.0.get::<*mut c_int>("swrite_Basic")? = 0;
            self.0.get::<unsafe extern "C" fn(*mut Gen, *mut c_int)>(function)?(
                &mut generator,
                repetitions.as_mut_ptr(),
            );
            let count = **self.0.get::<*const c_int>("bbattery_NTests")?;
            let names = *self.0.get::<*const *const c_char>("bbattery_TestNames")?;
            let p_values = *self.0.get::<*const f64>("bbattery_pVal")?;
            let result = |i| {
                (CStr::from_ptr(*names.add(i)).to_string_lossy().into_owned(), *p_values.add(i))
            };
            Ok((0..count.clamp(0, SLOTS as c_int) as usize).map(result).collect())
        }
    }
}
