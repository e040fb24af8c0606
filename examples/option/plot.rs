//! The error of each way, against its CPU time.

use plotters::prelude::*;

/// A way's name, and its seconds and its error at each number of paths.
pub type Curve = (&'static str, Vec<(f64, f64)>);

pub fn draw(path: &str, curves: &[Curve]) -> Result<(), Box<dyn std::error::Error>> {
    let points = || curves.iter().flat_map(|curve| curve.1.iter().copied());
    let span = |values: Vec<f64>| {
        let [low, high] =
            [f64::min, f64::max].map(|pick| values.iter().copied().fold(values[0], pick));
        (low / 1.5..high * 1.5).log_scale()
    };
    let (times, errors) = points().unzip();
    let area = SVGBackend::new(path, (640, 380)).into_drawing_area();
    area.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&area)
        .margin(14)
        .x_label_area_size(44)
        .y_label_area_size(64)
        .build_cartesian_2d(span(times), span(errors))?;
    let (mut mesh, label) = (chart.configure_mesh(), |value: &f64| format!("{value:.0e}"));
    mesh.max_light_lines(0)
        .label_style(("sans-serif", 15))
        .x_label_formatter(&label)
        .y_label_formatter(&label);
    mesh.x_desc("CPU seconds").y_desc("standard error of the price").draw()?;
    for ((name, points), colour) in curves.iter().zip([BLACK, RED, BLUE]) {
        let line = PathElement::new(points.clone(), colour.stroke_width(2));
        let key = move |(x, y)| PathElement::new([(x, y), (x + 20, y)], colour.stroke_width(2));
        chart.draw_series([line])?.label(*name).legend(key);
    }
    let mut legend = chart.configure_series_labels();
    legend.position(SeriesLabelPosition::LowerLeft).label_font(("sans-serif", 15)).draw()?;
    Ok(area.present()?)
}
