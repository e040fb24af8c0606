//! Which memory our calls are writing, so that no two write the same bytes at once.

use pyo3::prelude::*;
use std::ops::Range;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{process, thread, time::Duration};

/// The addresses that are claimed, each with its process. After a `fork`, the parent's claims
/// belong to threads that the child lacks, and count for nothing.
static CLAIMED: Mutex<Vec<(u32, Range<usize>)>> = Mutex::new(Vec::new());

/// Only a thread that has the GIL locks the list, so no `fork` can find it locked.
fn claimed(_: Python) -> MutexGuard<'static, Vec<(u32, Range<usize>)>> {
    CLAIMED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The right to write some addresses, until it is dropped.
pub struct Claim<'py>(Python<'py>, Range<usize>);

impl<'py> Claim<'py> {
    /// Waits until no other call is writing any of the addresses. A call makes only one claim, so
    /// two cannot wait for each other.
    pub fn new(py: Python<'py>, addresses: Range<usize>) -> Self {
        let process = process::id();
        let is_in_the_way = |(owner, other): &(u32, Range<usize>)| {
            *owner == process && other.start < addresses.end && addresses.start < other.end
        };
        loop {
            let mut list = claimed(py);
            if !list.iter().any(is_in_the_way) {
                list.retain(|(owner, _)| *owner == process);
                list.push((process, addresses.clone()));
                return Self(py, addresses);
            }
            drop(list);
            py.detach(|| thread::sleep(Duration::from_micros(100)));
        }
    }
}

impl Drop for Claim<'_> {
    fn drop(&mut self) {
        let mut list = claimed(self.0);
        if let Some(at) = list.iter().position(|(_, addresses)| *addresses == self.1) {
            list.swap_remove(at);
        }
    }
}
