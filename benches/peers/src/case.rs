//! One generator doing one kind of work, and the timing of a round.

use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUND: Duration = Duration::from_millis(2);

const MOST_UNITS: usize = 10_000_000;

const FILLS: [(&str, usize); 4] = [
    ("fill 64 B", 64),
    ("fill 16 KiB", 16 << 10),
    ("fill 256 KiB", 256 << 10),
    ("fill 64 MiB", 64 << 20),
];

/// Does the work so many times, with a buffer that is aligned to a cache line.
type Body = Box<dyn FnMut(&mut [u64], usize)>;

struct Case {
    /// The work, a tab, and who does it.
    name: String,
    /// The words, or the values, of one time.
    units: usize,
    body: Body,
    /// The times that fill a round.
    times: usize,
}

pub struct Cases {
    cases: Vec<Case>,
    buffer: Vec<u64>,
}

impl Cases {
    pub fn new() -> Self {
        Self { cases: Vec::new(), buffer: vec![1; MOST_UNITS + 8] }
    }

    /// `once` gets a buffer of `units` words.
    pub fn add(
        &mut self,
        work: &str,
        who: &str,
        units: usize,
        mut once: impl FnMut(&mut [u64]) + 'static,
    ) {
        let body = move |buffer: &mut [u64], times| {
            (0..times).for_each(|_| once(black_box(&mut buffer[..units])));
        };
        self.cases.push(Case {
            name: format!("{work}\t{who}"),
            units,
            body: Box::new(body),
            times: 1,
        });
    }

    /// A fill of each size.
    pub fn add_fills<S: 'static>(
        &mut self,
        who: &str,
        start: impl Fn() -> S,
        fill: impl Fn(&mut S, &mut [u64]) + Copy + 'static,
    ) {
        for (work, bytes) in FILLS {
            let mut state = start();
            self.add(work, who, bytes / 8, move |words| fill(&mut state, words));
        }
    }

    /// The nanoseconds a unit in one round, if there is such a case.
    pub fn time(&mut self, name: &str) -> Option<f64> {
        let case = self.cases.iter_mut().find(|case| case.name == name)?;
        let aligned = self.buffer.as_ptr().align_offset(64);
        // Brings the caches back from the other side's round.
        (case.body)(&mut self.buffer[aligned..], 1);
        loop {
            let start = Instant::now();
            (case.body)(&mut self.buffer[aligned..], case.times);
            let elapsed = start.elapsed();
            if elapsed >= ROUND / 2 {
                return Some(elapsed.as_nanos() as f64 / (case.times * case.units) as f64);
            }
            case.times *= 3;
        }
    }
}
