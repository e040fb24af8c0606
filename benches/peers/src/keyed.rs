//! Keyed draws, beside a xoshiro256++ that is seeded for each id.

use crate::case::Cases;
use crate::rows::Row;
use rand::{Rng, RngExt, TryRng};
use rand_trinomial::{Kernel, Keyed, distr};
use std::{convert::Infallible, hint::black_box};

const IDS: usize = 4096;
const PEER: &str = "xoshiro256++, seeded for each id";
const WORKS: [(&str, f64); 3] =
    [("keyed: one f64", 1.0), ("keyed: forty f64", 0.7), ("keyed: fill of normals", 5.0)];

/// The peer's best case. `rand_xoshiro`'s seeding is not inlined, and takes several times as long.
struct Xoshiro([u64; 4]);

impl Xoshiro {
    /// Four outputs of SplitMix64, as its authors advise.
    #[inline(always)]
    fn seeded(seed: u64) -> Self {
        Self([1u64, 2, 3, 4].map(|count| {
            let state = seed.wrapping_add(count.wrapping_mul(0x9E37_79B9_7F4A_7C15));
            let mixed = (state ^ state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
            let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
            mixed ^ mixed >> 31
        }))
    }
}

impl TryRng for Xoshiro {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok((self.next_u64() >> 32) as u32)
    }

    #[inline(always)]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        let [a, b, c, d] = self.0;
        self.0 = [a ^ b ^ d, a ^ b ^ c, a ^ c ^ b << 17, (b ^ d).rotate_left(45)];
        Ok(a.wrapping_add(d).rotate_left(23).wrapping_add(a))
    }

    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        rand::rand_core::utils::fill_bytes_via_next_word(out, || self.try_next_u64())
    }
}

fn add_draws<R: rand::Rng>(
    cases: &mut Cases,
    who: &str,
    ids: &'static [u64],
    rng: impl Fn(u64, u64) -> R + Clone + 'static,
) {
    let twin = rng.clone();
    cases.add(WORKS[0].0, who, IDS, move |out| {
        let step = black_box(7);
        out.iter_mut()
            .zip(ids)
            .for_each(|(out, &id)| *out = rng(id, step).random::<f64>().to_bits());
    });
    cases.add(WORKS[1].0, who, IDS / 40 * 40, move |out| {
        let step = black_box(7);
        for (out, &id) in out.chunks_exact_mut(40).zip(ids) {
            let mut rng = twin(id, step);
            out.iter_mut().for_each(|out| *out = rng.random::<f64>().to_bits());
        }
    });
}

pub fn add(cases: &mut Cases, rows: &mut Vec<Row>) {
    let ids: &[u64] = (0..IDS as u64).map(|id| 3 * id).collect::<Vec<_>>().leak();
    let seeded = |id: u64, step: u64| Xoshiro::seeded(id ^ step << 40);
    add_draws(cases, PEER, ids, seeded);
    cases.add(WORKS[2].0, PEER, IDS, move |out| {
        let step = black_box(7);
        for (out, &id) in out.iter_mut().zip(ids) {
            *out = seeded(id, step).sample::<f64, _>(rand_distr::StandardNormal).to_bits();
        }
    });
    for kernel in Kernel::available().into_iter().rev() {
        let (who, keyed) = (
            format!("Keyed, {kernel}"),
            &*Box::leak(Box::new(Keyed::new(1, &[]).with_kernel(kernel))),
        );
        add_draws(cases, &who, ids, move |id, step| keyed.rng(id, step));
        cases.add(WORKS[2].0, &who, IDS, move |out| {
            keyed.fill::<f64, _>(
                &distr::StandardNormal,
                ids,
                black_box(7),
                bytemuck::cast_slice_mut(out),
            )
        });
        for (work, target) in WORKS {
            let target = kernel.to_string().contains("vaes").then_some(target);
            rows.push(Row {
                who: who.clone(),
                peer: PEER.into(),
                ..Row::beside(work, work, target)
            });
        }
    }
}
