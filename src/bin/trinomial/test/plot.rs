//! The sorted p-values against the uniform distribution.

use crate::failure::Failure;
use plotters::prelude::*;
use rand_trinomial::stats::{Grade, Statistic};
use std::path::Path;

/// Refuses before the tests run, not after.
pub fn check_path(path: &Path) -> Result<(), Failure> {
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg")) {
        Err(Failure::at("--plot", "the plot is SVG, so its name must end in .svg"))
    } else if !folder.is_dir() {
        Err(Failure::at("--plot", format!("there is no folder {}", folder.display())))
    } else {
        Ok(())
    }
}

pub fn write(path: &Path, title: &str, results: &[Statistic]) -> Result<(), Failure> {
    draw(path, &printable(title), results).map_err(|cause| Failure::at(path.display(), cause))
}

/// XML has no control characters, so they are spelt out. Plotters escapes `<` and `&` itself.
fn printable(text: &str) -> String {
    let spell = |c: char| match c.is_control() || matches!(c, '\u{FFFE}' | '\u{FFFF}') {
        true => c.escape_default().to_string(),
        false => c.to_string(),
    };
    text.chars().map(spell).collect()
}

fn draw(path: &Path, title: &str, results: &[Statistic]) -> Result<(), Box<dyn std::error::Error>> {
    let mut sorted: Vec<&Statistic> = results.iter().collect();
    sorted.sort_by(|a, b| a.p_value.total_cmp(&b.p_value));
    let area = SVGBackend::new(path, (560, 560)).into_drawing_area();
    area.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&area)
        .caption(title, ("sans-serif", 18))
        .margin(16)
        .x_label_area_size(44)
        .y_label_area_size(52)
        .build_cartesian_2d(0.0..1.0, 0.0..1.0)?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .x_desc("expected if uniform")
        .y_desc("p-value (red: failed)")
        .draw()?;
    chart.draw_series([PathElement::new([(0.0, 0.0), (1.0, 1.0)], BLACK.mix(0.5))])?;
    chart.draw_series(sorted.iter().enumerate().map(|(rank, result)| {
        let colour = if result.grade(results.len()) == Grade::Fail { RED } else { BLUE };
        Circle::new(
            ((rank as f64 + 0.5) / results.len() as f64, result.p_value),
            3,
            colour.filled(),
        )
    }))?;
    Ok(area.present()?)
}
