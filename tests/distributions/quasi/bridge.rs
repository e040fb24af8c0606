//! The bridge makes Brownian motion.

use rand_trinomial::{BrownianBridge, quasi::QuasiError::*};

#[test]
fn the_covariance_is_the_earlier_time() {
    for (len, start) in [(1, 0.5), (1, 0.0), (2, 0.0), (7, 1e-9), (16, 3.0), (45, 0.0)] {
        let times: Vec<f64> = (0..len).map(|at| start + (at * at) as f64 / 3.0).collect();
        // Each path is the response to one normal.
        let mut paths: Vec<f64> = (0..len * len).map(|at| f64::from(at % (len + 1) == 0)).collect();
        let (bridge, mut singly) = (BrownianBridge::new(&times).unwrap(), paths.clone());
        bridge.transform(&mut paths).unwrap();
        singly.chunks_mut(len).for_each(|path| bridge.transform(path).unwrap());
        assert_eq!(paths, singly);
        assert_eq!(paths[len - 1], times[len - 1].sqrt());
        for (i, j) in (0..len).flat_map(|i| (i..len).map(move |j| (i, j))) {
            let covariance: f64 = paths.chunks(len).map(|path| path[i] * path[j]).sum();
            assert!((covariance - times[i]).abs() <= 1e-13 * times[i], "{len}: {i}, {j}");
        }
    }
}

#[test]
fn bad_times_and_lengths_are_named() {
    let new = BrownianBridge::new;
    assert_eq!(new(&[]), Err(NoTimes));
    for (times, index) in [
        ([1.0, 1.0], 1),
        ([2.0, 1.0], 1),
        ([-1.0, 1.0], 0),
        ([f64::NAN, 1.0], 0),
        ([1.0, f64::INFINITY], 1),
    ] {
        assert_eq!(new(&times), Err(TimeDoesNotRise(index)));
    }
    assert_eq!(
        new(&[1.0, 2.0]).unwrap().transform(&mut [0.0; 3]),
        Err(PartOfAPoint { len: 3, dimensions: 2 })
    );
}
