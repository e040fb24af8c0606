//! The one status line, on standard error, shown only on a terminal.
//!
//! It runs from the start of every command on a clock of its own, so that no work can be silent.

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use rand_trinomial::search::Progress;
use std::io::{self, IsTerminal};
use std::sync::{LazyLock, Mutex};
use std::{thread, time::Duration};

/// Also the wait before the line first shows, so that quick commands have none.
const TICK: Duration = Duration::from_millis(200);

static LINE: LazyLock<ProgressBar> = LazyLock::new(ProgressBar::hidden);

/// Whether the clock may show the line.
static WANTED: Mutex<bool> = Mutex::new(false);

pub fn start() {
    working("working");
    if io::stderr().is_terminal() {
        thread::spawn(|| {
            loop {
                thread::sleep(TICK);
                let wanted = WANTED.lock().expect("nothing panics under the lock");
                if *wanted && LINE.is_hidden() {
                    LINE.set_draw_target(ProgressDrawTarget::stderr());
                }
                LINE.tick();
            }
        });
    }
}

/// Names the work that begins. Its length is not known until [`show`] is called.
pub fn working(label: impl Into<String>) {
    set_template("{spinner} {msg}: {elapsed} gone");
    LINE.unset_length();
    LINE.set_message(label.into());
    *WANTED.lock().expect("nothing panics under the lock") = true;
}

/// Clears the line until the next call of [`working`].
pub fn stop() {
    let mut wanted = WANTED.lock().expect("nothing panics under the lock");
    *wanted = false;
    LINE.finish_and_clear();
    LINE.set_draw_target(ProgressDrawTarget::hidden());
    LINE.reset();
}

pub fn show(done: usize, total: usize) {
    if LINE.length() != Some(total as u64) {
        LINE.set_length(total as u64);
        set_template("{spinner} {msg} {wide_bar} {percent:>3}% {elapsed} gone, {eta} left");
        LINE.reset_eta();
    }
    LINE.set_position(done as u64);
}

pub fn show_search(progress: Progress) {
    if progress.done <= 1 {
        LINE.set_message(format!("r = {}, increment {}", progress.exponent, progress.increment));
        LINE.reset_eta();
    }
    show(progress.done, progress.total);
}

/// Runs `print` with the line out of the way.
pub fn suspend<T>(print: impl FnOnce() -> T) -> T {
    LINE.suspend(print)
}

fn set_template(template: &str) {
    LINE.set_style(ProgressStyle::with_template(template).expect("the template is valid"));
}
