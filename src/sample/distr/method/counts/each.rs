//! Counts that each have their own mean, a block at a time.
//!
//! The block is split by method, so that each part runs in vectors. Whatever those leave in doubt
//! goes to the scalar definition.

use super::choice::{LARGE_MEAN, surely_zero};
use super::cubic::Cubic;
use super::process::Process;
use super::search::INVERSES;
use crate::arch::cpu::{Kernel, vectorized_on};
use crate::sample::bulk;
use crate::sample::columns::{Columns, Mapped, Scratch, gather, indices_where, map, scatter};
use crate::sample::distr::method::math::nearest;
use crate::sample::uniform::unit_f64;

/// Draws a count for each row. `finish` makes the value from a row and its count. Where the vectors cannot
/// decide a count, `singly` makes the value from the row and its word.
#[inline(always)]
pub fn each_count<C: Columns, P: Process, T>(
    kernel: Kernel,
    (rows, process_of): (C, impl Fn(C::Row) -> P + Copy),
    words: &[u64],
    out: &mut [T],
    finish: impl Fn(C::Row, f64) -> T + Copy,
    singly: impl Fn(C::Row, u64) -> T,
) {
    each_count_by(bulk::normals, kernel, (rows, process_of), words, out, finish, |at| {
        singly(rows.row(at), words[at])
    });
}

/// Makes a standard normal from each word.
type Normals = fn(Kernel, &[u64], &mut [f64]);

/// The same, with any normals behind the counts of large means. `singly` gets an element's index.
#[inline(always)]
pub fn each_count_by<C: Columns, P: Process, T>(
    normals: Normals,
    kernel: Kernel,
    (rows, process_of): (C, impl Fn(C::Row) -> P + Copy),
    words: &[u64],
    out: &mut [T],
    finish: impl Fn(C::Row, f64) -> T + Copy,
    singly: impl Fn(usize) -> T,
) {
    let (len, processes) = (out.len(), Mapped(rows, process_of));
    let (mut buffer, mut list) = (Scratch::default(), Scratch::default());
    let counts = buffer.first(len);
    // In a sparse model, this test is all that most values need.
    let open = indices_where(kernel, (processes, words), len, &mut list, may_be_positive::<P>);
    if open.len() < len / 4 {
        map!(kernel, rows, out, |row| finish(row, 0.0));
        if open.len() < 8 {
            return open.iter().map(|&at| usize::from(at)).for_each(|at| out[at] = singly(at));
        }
    }
    let (mut trials, mut rates) = (Scratch::default(), Scratch::default());
    let (trials, rates) = (trials.first(len), rates.first(len));
    map!(kernel, processes, &mut *trials, |process| process.parts().0);
    map!(kernel, processes, &mut *rates, |process| process.parts().1);
    counts.fill(0.0);
    counts_at::<P>(normals, kernel, (trials, rates, words), open, counts);
    map!(kernel, (rows, &*counts), out, |(row, count)| finish(row, count));
    for &mut at in indices_where(kernel, &*counts, len, &mut list, f64::is_nan) {
        out[usize::from(at)] = singly(at.into());
    }
}

/// Whether a count may be above 0.
#[inline(always)]
fn may_be_positive<P: Process>((process, word): (P, u64)) -> bool {
    unit_f64(word) >= surely_zero(process.mean())
}

/// The two parts of each process, and its word.
type Block<'a> = (&'a [u64], &'a [f64], &'a [u64]);

/// Sets the counts at the `open` elements. One that is left in doubt is NaN.
#[inline]
fn counts_at<P: Process>(
    normals: Normals,
    kernel: Kernel,
    block: Block,
    open: &[u16],
    counts: &mut [f64],
) {
    let processes = Mapped((block.0, block.1), |(trials, rate)| P::from_parts(trials, rate));
    let (mut small, mut large) = (Scratch::default(), Scratch::default());
    let large = indices_where(kernel, processes, counts.len(), &mut large, |process| {
        process.mean() >= LARGE_MEAN
    });
    let small = match large.len() {
        0 => open,
        len if len == open.len() => &[],
        _ => indices_where(
            kernel,
            (processes, block.2),
            counts.len(),
            &mut small,
            #[inline(always)]
            |row| (row.0.mean() < LARGE_MEAN) & may_be_positive(row),
        ),
    };
    let for_large =
        |kernel, block: Block, out: &mut [f64]| large_counts::<P>(normals, kernel, block, out);
    for (indices, method) in
        [(small, &small_counts::<P> as &dyn Fn(_, Block, &mut [f64])), (large, &for_large)]
    {
        // The method for small means is right for those that are surely 0 too, so they may stay.
        if indices.len() == counts.len()
            || (large.is_empty() && indices.len() > counts.len() / 4 * 3)
        {
            method(kernel, block, counts);
        } else if !indices.is_empty() {
            let (mut trials, mut rates, mut words, mut buffer) = Default::default();
            let words = &*gather(block.2, indices, &mut words);
            let trials =
                if P::HAS_TRIALS { &*gather(block.0, indices, &mut trials) } else { words };
            let out = Scratch::first(&mut buffer, words.len());
            method(kernel, (trials, gather(block.1, indices, &mut rates), words), out);
            scatter(out, indices, counts);
        }
    }
}

/// The search for means below 12, in the scalar code's arithmetic.
#[inline]
fn small_counts<P: Process>(kernel: Kernel, block: Block, out: &mut [f64]) {
    /// So many searches go on together, until the last of them ends.
    const GROUP: usize = 32;
    /// The steps between two tests of whether all have ended.
    const STEPS: usize = 4;
    let len = out.len();
    let processes = Mapped((block.0, block.1), |(trials, rate)| P::from_parts(trials, rate));
    let [mut uniforms, mut trials, mut odds] = Default::default();
    let [uniforms, trials, odds] = [&mut uniforms, &mut trials, &mut odds].map(|buffer| {
        let column: &mut [f64] = Scratch::first(buffer, len.next_multiple_of(GROUP));
        column[len..].fill(0.0);
        column
    });
    map!(kernel, (processes, block.2), &mut uniforms[..len], |(process, word)| unit_f64(word)
        * process.total());
    map!(kernel, processes, &mut trials[..len], |process| process.terms().trials);
    map!(kernel, processes, &mut odds[..len], |process| process.terms().odds);
    let [uniforms, trials, odds] =
        [uniforms, trials, odds].map(|column| column.as_chunks::<GROUP>().0);
    vectorized_on(
        kernel,
        #[inline(always)]
        move || {
            for (group, out) in out.chunks_mut(GROUP).enumerate() {
                let (uniforms, trials, odds) = (&uniforms[group], &trials[group], &odds[group]);
                let (mut lasts, mut sums, mut counts) = ([1.0; GROUP], [1.0; GROUP], [0.0; GROUP]);
                for (first, inverses) in
                    (0..).step_by(STEPS).zip(&INVERSES.as_chunks::<STEPS>().0[..10])
                {
                    let mut going = 0;
                    for at in 0..GROUP {
                        let terms = P::terms_of(trials[at], odds[at]);
                        for (step, &inverse) in (0..).zip(inverses) {
                            counts[at] += if sums[at] <= uniforms[at] { 1.0 } else { 0.0 };
                            lasts[at] *= terms.ratio(f64::from(first + step), inverse);
                            sums[at] += lasts[at];
                        }
                        going |= u64::from(sums[at] <= uniforms[at]);
                    }
                    if going == 0 {
                        break;
                    }
                }
                for at in 0..GROUP {
                    counts[at] = if sums[at] <= uniforms[at] { f64::NAN } else { counts[at] };
                }
                out.copy_from_slice(&counts[..out.len()]);
            }
        },
    );
}

/// The cubic for means from 12 on.
#[inline]
fn large_counts<P: Process>(normals: Normals, kernel: Kernel, block: Block, out: &mut [f64]) {
    /// Here the mean is a rounded product, where the scalar code has an exact one. Below this mean,
    /// that moves the cubic by less than the margin.
    const MOST_MEAN: f64 = (1u64 << 31) as f64;
    const MARGIN: f64 = 1e-5;
    normals(kernel, block.2, out);
    map!(kernel, (block.0, block.1), out, |(trials, rate), z| {
        let process = P::from_parts(trials, rate);
        let mean = process.mean();
        let (estimate, error) = Cubic::binomial(mean, mean, process.p()).estimate(z);
        let is_sure =
            ((estimate - nearest(estimate)).abs() + error <= 0.5 - MARGIN) & (mean < MOST_MEAN);
        if is_sure { nearest(estimate) } else { f64::NAN }
    });
}
