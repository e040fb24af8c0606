//! The tables, the ratios and the chart.

use crate::Measurement;
use crate::cases::FILLS;
use plotters::prelude::*;
use rand_trinomial::Kernel;

const DRAWS: [&str; 5] = ["next_u64", "f64", "range", "normal", "shuffle"];

pub struct Results(Vec<Measurement>);

impl Results {
    pub fn new(measurements: Vec<Measurement>) -> Self {
        Self(measurements)
    }

    /// The median nanoseconds a unit.
    fn time(&self, work: &str, who: &str) -> Option<f64> {
        let mut times: Vec<f64> =
            self.0.iter().filter(|m| m.0 == work && m.1 == who).map(|m| m.2).collect();
        times.sort_by(f64::total_cmp);
        times.get(times.len() / 2).copied()
    }

    fn table(&self, title: &str, works: &[&str], cell: impl Fn(f64) -> String) {
        println!("\n| {title} | {} |\n|---|{}", works.join(" | "), "--:|".repeat(works.len()));
        let mut seen = Vec::new();
        for (work, who, _) in &self.0 {
            if works.contains(&work.as_str()) && !seen.contains(&who) {
                seen.push(who);
                let cells: Vec<_> = works
                    .iter()
                    .map(|work| self.time(work, who).map_or(String::new(), &cell))
                    .collect();
                println!("| {who} | {} |", cells.join(" | "));
            }
        }
    }

    pub fn print(&self) {
        self.table("GB/s", &FILLS.map(|(work, _)| work), |time| format!("{:.1}", 1.0 / time));
        self.table("ns a value", &DRAWS, |time| format!("{time:.2}"));
        self.table("µs to a first draw", &["start"], |time| format!("{:.2}", time / 1000.0));

        let (ours, scalar, eight) = ("TrinomialRng", "xoshiro256++", "xoshiro256++ x8");
        let [xorshift, lagged] = ["Xorshift 21701", "Lagged add 607"]
            .map(|name| format!("{name}, {}", Kernel::fastest()));
        let [_, small, medium, large] = FILLS.map(|(work, _)| work);
        let mut targets = vec![
            (small, ours, scalar, 4.0),
            (small, ours, eight, 1.0),
            (medium, ours, eight, 1.0),
            (small, "TrinomialRng, avx2", scalar, 2.0),
            (medium, "TrinomialRng, avx2", scalar, 2.0),
            (small, "TrinomialRng, portable", scalar, 1.0),
            (medium, "TrinomialRng, portable", scalar, 1.0),
            (small, &xorshift, eight, 1.3),
            (medium, &xorshift, eight, 1.3),
            (small, &lagged, eight, 1.3),
            (medium, &lagged, eight, 1.3),
            (large, ours, "store loop", 0.9),
            ("start", ours, "MT19937-64", 1.0),
            ("start", "TrinomialRng::stream", "MT19937-64", 0.01),
        ];
        targets.extend(
            DRAWS.map(|work| (work, ours, scalar, if work == "next_u64" { 1.25 } else { 1.0 })),
        );
        println!("\n| work | ours | peer | our speed | target | |\n|---|---|---|--:|--:|---|");
        for (work, who, peer, target) in targets {
            if let Some((our_time, peer_time)) = self.time(work, who).zip(self.time(work, peer)) {
                let ratio = peer_time / our_time;
                let verdict = if ratio >= target { "met" } else { "**missed**" };
                println!("| {work} | {who} | {peer} | {ratio:.2}× | {target}× | {verdict} |");
            }
        }
    }

    pub fn chart(&self, path: &str) -> Result<(), Box<dyn std::error::Error>> {
        let names = [
            "MT19937-64",
            "StdRng",
            "Pcg64",
            "xoshiro256++",
            "TrinomialRng",
            "xoshiro256++ x8",
            "SHISHUA block",
        ];
        let mut bars: Vec<_> = names
            .iter()
            .filter_map(|&who| Some((who, 1.0 / self.time(FILLS[1].0, who)?)))
            .collect();
        bars.sort_by(|a, b| a.1.total_cmp(&b.1));
        let longest = bars.last().ok_or("the chart needs the 16 KiB fills")?.1;
        let area = SVGBackend::new(path, (640, 300)).into_drawing_area();
        area.fill(&WHITE)?;
        let title = format!("Filling 16 KiB, GB/s ({} kernel)", Kernel::fastest());
        let mut chart = ChartBuilder::on(&area)
            .caption(title, ("sans-serif", 20))
            .margin(12)
            .build_cartesian_2d(-0.3 * longest..1.1 * longest, 0.0..bars.len() as f64)?;
        for (row, &(who, speed)) in bars.iter().enumerate() {
            let (y, colour) = (
                row as f64,
                if who == "TrinomialRng" {
                    RGBColor(31, 119, 180)
                } else {
                    RGBColor(190, 190, 190)
                },
            );
            chart.draw_series([Rectangle::new(
                [(0.0, y + 0.15), (speed, y + 0.85)],
                colour.filled(),
            )])?;
            let labels = [
                (who.to_string(), -0.3 * longest),
                (format!("{speed:.1}"), speed + 0.01 * longest),
            ];
            chart.draw_series(
                labels.map(|(text, x)| Text::new(text, (x, y + 0.68), ("sans-serif", 17))),
            )?;
        }
        Ok(area.present()?)
    }
}
