//! Progress on standard error, shown only on a terminal.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use rand_trinomial::search::Progress;

/// It clears itself when dropped.
pub struct Bar(ProgressBar);

impl Bar {
    pub fn new(label: impl Into<String>) -> Self {
        let style = ProgressStyle::with_template(
            "{msg} {wide_bar} {percent:>3}% {elapsed} gone, {eta} left",
        );
        let bar = ProgressBar::new(1).with_style(style.expect("the template is valid"));
        Self(bar.with_message(label.into()).with_finish(ProgressFinish::AndClear))
    }

    /// For work whose length is not known.
    pub fn spinner(label: String) -> Self {
        let style = ProgressStyle::with_template("{spinner} {msg}: {elapsed} gone")
            .expect("the template is valid");
        let bar = Self::new(label);
        bar.0.set_style(style);
        bar.0.enable_steady_tick(std::time::Duration::from_millis(200));
        bar
    }

    pub fn show(&self, done: usize, total: usize) {
        if self.0.length() != Some(total as u64) {
            self.0.set_length(total as u64);
            self.0.reset_eta();
        }
        self.0.set_position(done as u64);
    }

    pub fn show_search(&self, progress: Progress) {
        if progress.done <= 1 {
            self.0.set_message(format!(
                "r = {}, increment {}",
                progress.exponent, progress.increment
            ));
            self.0.reset_eta();
        }
        self.show(progress.done, progress.total);
    }

    /// Runs `print` with the bar out of the way.
    pub fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        self.0.suspend(print)
    }
}
