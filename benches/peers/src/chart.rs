//! The README's chart.

use crate::rows::RAND;
use plotters::prelude::*;

/// A row's result.
pub struct Bar {
    pub work: String,
    pub who: String,
    pub peer: String,
    pub ratio: f64,
}

/// The work and the peer of each bar, from the top.
const SHOWN: &[(&str, &str)] = &[
    ("program: epidemic, by the import", RAND),
    ("program: epidemic, tuned", RAND),
    ("program: tau-leaping, by the import", RAND),
    ("program: tau-leaping, tuned", RAND),
    ("program: Gillespie, by the import", RAND),
    ("program: Gillespie, tuned", RAND),
    ("fill normal", RAND),
    ("fill gamma 2", RAND),
    ("each Poisson mixed", RAND),
    ("new and one Poisson 0.3", RAND),
    ("new and one 5 weights", RAND),
    ("fill_normal", "randompack"),
    ("fill_f32", "randompack"),
    ("fill 16 KiB", "xoshiro256++, in registers"),
    ("next_u64", "xoshiro256++"),
    ("rand's shuffle", "xoshiro256++"),
];

pub fn draw(path: &str, bars: &[Bar]) -> Result<(), Box<dyn std::error::Error>> {
    let kernel = rand_trinomial::Kernel::fastest();
    let ours = ["FastRng".into(), format!("FastRng, {kernel}")];
    let find = |&shown: &(&str, &str)| {
        bars.iter().find(|bar| (&*bar.work, &*bar.peer) == shown && ours.contains(&bar.who))
    };
    let bars: Vec<&Bar> = SHOWN.iter().rev().filter_map(find).collect();
    let longest =
        bars.iter().map(|bar| bar.ratio).reduce(f64::max).ok_or("no row of the chart ran")?;
    let area = SVGBackend::new(path, (900, 60 + 30 * bars.len() as u32)).into_drawing_area();
    area.fill(&WHITE)?;
    let title = format!("The speed of FastRng on {kernel}, over its peer's (line: equal)");
    let mut chart = ChartBuilder::on(&area)
        .caption(title, ("sans-serif", 20))
        .margin(12)
        .build_cartesian_2d(-longest..1.15 * longest, 0.0..bars.len() as f64)?;
    for (row, bar) in bars.iter().enumerate() {
        let (y, blue) = (row as f64, RGBColor(31, 119, 180).filled());
        chart.draw_series([Rectangle::new([(0.0, y + 0.15), (bar.ratio, y + 0.85)], blue)])?;
        let labels = [
            (format!("{}, beside {}", bar.work, bar.peer), -longest),
            (format!("{:.1}×", bar.ratio), bar.ratio.max(1.0) + 0.02 * longest),
        ];
        chart.draw_series(
            labels.map(|(text, x)| Text::new(text, (x, y + 0.7), ("sans-serif", 16))),
        )?;
    }
    chart.draw_series([PathElement::new([(1.0, 0.0), (1.0, bars.len() as f64)], BLACK)])?;
    Ok(area.present()?)
}
