//! Each estimate, with bars of two standard errors, beside the exact value.

use crate::{QUANTITIES, wolff::Estimate};
use plotters::prelude::*;

pub fn draw(
    path: &str,
    exact: [f64; 2],
    results: &[(&'static str, [Estimate; 2]); 2],
) -> Result<(), Box<dyn std::error::Error>> {
    let area = SVGBackend::new(path, (720, 320)).into_drawing_area();
    area.fill(&WHITE)?;
    for (index, panel) in area.split_evenly((1, 2)).iter().enumerate() {
        let points = results.map(|(name, estimates)| (name, estimates[index]));
        let reach = points
            .iter()
            .map(|(_, point)| (point.mean - exact[index]).abs() + 4.0 * point.error)
            .fold(0.0, f64::max);
        let mut chart = ChartBuilder::on(panel)
            .caption(format!("{} per spin (line: exact)", QUANTITIES[index]), ("sans-serif", 18))
            .margin(14)
            .y_label_area_size(56)
            .build_cartesian_2d(0.0..2.2, exact[index] - reach..exact[index] + reach / 3.0)?;
        chart.configure_mesh().disable_mesh().y_labels(6).draw()?;
        chart.draw_series([PathElement::new([(0.0, exact[index]), (2.2, exact[index])], BLACK)])?;
        for (x, (name, Estimate { mean, error })) in [0.4, 1.2].into_iter().zip(points) {
            let bar = [(x, mean - 2.0 * error), (x, mean + 2.0 * error)];
            chart.draw_series([PathElement::new(bar, BLUE.stroke_width(2))])?;
            chart.draw_series([Circle::new((x, mean), 4, BLUE.filled())])?;
            chart.draw_series([Text::new(
                name,
                (x + 0.1, mean - 1.5 * error),
                ("sans-serif", 16),
            )])?;
        }
    }
    Ok(area.present()?)
}
