//! The README's chart.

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
    ("fill_normal", "rand on xoshiro256++"),
    ("fill_normal", "randompack"),
    ("fill_exponential", "randompack"),
    ("fill gamma 2", "randompack"),
    ("fill Poisson 100", "rand on xoshiro256++"),
    ("fill_below", "randompack"),
    ("fill_f64", "randompack"),
    ("shuffle", "rand on xoshiro256++"),
    ("next_normal", "rand on xoshiro256++"),
    ("option price", "rand on xoshiro256++"),
    ("fill 16 KiB", "xoshiro256++, in registers"),
    ("fill 16 KiB", "SHISHUA block"),
    ("next_u64", "xoshiro256++"),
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
    let area = SVGBackend::new(path, (720, 60 + 30 * bars.len() as u32)).into_drawing_area();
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
