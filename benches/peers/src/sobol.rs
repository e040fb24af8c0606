//! Sobol' points, beside SciPy and `sobol_burley`.

use crate::case::Cases;
use crate::rows::Row;
use rand_trinomial::distr::{InverseCdf, StandardNormal};
use rand_trinomial::{BrownianBridge, Sobol};
use std::hint::black_box;

/// `scipy_peer.py` has the same numbers.
const DIMENSIONS: usize = 100;
const VALUES: usize = 1024 * DIMENSIONS;

pub fn add(cases: &mut Cases, rows: &mut Vec<Row>) {
    let mut row = |work: &str, peer: &str, target| {
        rows.push(Row { peer: peer.into(), ..Row::beside(work, work, target) })
    };
    let new = |dimensions| Sobol::new(dimensions, 1).expect("it has so many");
    for (work, dimensions, targets) in [
        ("Sobol' points, 100 dimensions", DIMENSIONS, [Some(1.1), Some(8.0)]),
        ("Sobol' points, 4 dimensions", 4, [None; 2]),
    ] {
        let sobol = new(dimensions);
        cases.add(work, "FastRng", VALUES, move |out| {
            sobol.fill_f64(0, bytemuck::cast_slice_mut(out)).expect("they are whole")
        });
        cases.add(work, "sobol_burley", VALUES, move |out| {
            let out: &mut [f32] = &mut bytemuck::cast_slice_mut(out)[..VALUES];
            for (index, point) in (0..).zip(out.chunks_mut(dimensions)) {
                (0..)
                    .zip(point.as_chunks_mut().0)
                    .for_each(|(set, four)| *four = sobol_burley::sample_4d(index, set, 1));
            }
        });
        row(work, "SciPy", targets[0]);
        row(work, "sobol_burley", targets[1]);
    }
    let (work, sobol) = ("Sobol' normals", new(DIMENSIONS));
    cases.add(work, "FastRng", VALUES, move |out| {
        sobol
            .fill::<f64>(&StandardNormal.inverted(), 0, bytemuck::cast_slice_mut(out))
            .expect("they are whole")
    });
    row(work, "SciPy", Some(6.0));
    let work = "Sobol' set-up, 1000 dimensions";
    cases.add(work, "FastRng", 1, move |_| drop(black_box(new(1000))));
    row(work, "SciPy", Some(10.0));

    let work = "Sobol' bridge, 16 paths of 256";
    for (who, len) in [("FastRng", 4096), ("one path at a time", 256)] {
        let times: Vec<f64> = (1..=256).map(f64::from).collect();
        let bridge = BrownianBridge::new(&times).expect("they rise");
        cases.add(work, who, 4096, move |out| {
            let paths: &mut [f64] = bytemuck::cast_slice_mut(out);
            paths.fill(1.0);
            paths
                .chunks_mut(len)
                .for_each(|paths| bridge.transform(paths).expect("they are whole"));
        });
    }
    row(work, "one path at a time", None);
}
