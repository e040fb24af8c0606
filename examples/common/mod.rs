//! The simulation that the parallel examples share: darts at a quarter circle.

use rand::RngExt;
use rand_trinomial::FastRng;

pub const DARTS: u64 = 1_000_000;

/// The stream belongs to the task, and not to the thread or process that happens to run it.
pub fn hits(task: &[u64]) -> u64 {
    let mut rng = FastRng::substream(42, task);
    (0..DARTS).filter(|_| rng.random::<f64>().powi(2) + rng.random::<f64>().powi(2) < 1.0).count()
        as u64
}
