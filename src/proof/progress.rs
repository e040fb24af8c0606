//! How a long test reports.

/// Is told the steps done and the steps in all, now and then during a long test.
pub type Progress<'a> = &'a dyn Fn(usize, usize);

/// Ignores progress.
pub const QUIET: Progress<'static> = &|_, _| {};
