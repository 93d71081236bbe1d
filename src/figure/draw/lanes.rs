//! Lanes under the position axis, for whatever is too crowded to draw on the route.

use crate::{
    figure::{
        frame::{Frame, LANE_HEIGHT},
        scene::{Align, Label, Mark, Part, Rect, Scene, Tone, point},
        series::{Detail, Series},
        ticks::round_step,
    },
    wording::numbers::{counted, grouped},
};

const BAR_HEIGHT: f64 = 12.0;
const NARROWEST_BAR: f64 = 6.0;

pub fn draw(frame: &Frame, scene: &mut Scene) {
    let mut top = frame.lanes_top;
    for series in Series::ALL {
        let floor = top + LANE_HEIGHT - 4.0;
        let (count, marks, explanations) = match frame.detail(series) {
            Detail::Symbols(_) => continue,
            Detail::Ticks(items) => {
                let ticks = items.iter().map(|item| frame.position.pixel(item.position as f64));
                let tick = |x: f64| {
                    Mark::Box(Rect {
                        left: x - 0.75,
                        top: floor - BAR_HEIGHT,
                        right: x + 0.75,
                        bottom: floor,
                    })
                };
                (items.len() as u64, ticks.map(tick).collect(), vec!["a tick each".into()])
            }
            &Detail::Density { count } => {
                let (bars, explanation) = density(frame, series, floor);
                (count, bars, vec![explanation, "density".into()])
            }
        };
        scene.add(part(series), marks);
        // The fullest caption that fits.
        let (subject, at) = (counted(count, series.noun()), point(frame.position.low_pixel, top + 7.0));
        let mut captions =
            explanations.iter().map(|text| format!("{subject}: {text}")).chain([subject.clone()]);
        captions.any(|caption| scene.label(Label::new(caption, at, Align::Left, Tone::Quiet)));
        top += LANE_HEIGHT;
    }
}

fn part(series: Series) -> Part {
    match series {
        Series::Shelters => Part::ShelterBar,
        Series::Waits => Part::WaitBar,
        Series::Hits => Part::HitBar,
        Series::Sheltered => Part::ShelteredBar,
        Series::RivalHits => Part::RivalBar,
    }
}

/// Bars on round positions, so that they slide rather than shimmer when one pans.
fn density(frame: &Frame, series: Series, floor: f64) -> (Vec<Mark>, String) {
    let scale = &frame.position;
    let width = round_step(NARROWEST_BAR / scale.unit());
    let (first, last) = scale.integers().into_inner();
    let edges: Vec<Edge> =
        (first / width..=last / width + 1).map(|bar| Edge::at(frame, series, bar * width)).collect();
    let bars = || edges.iter().zip(&edges[1..]);
    let tallest = bars().map(|(left, right)| left.height_to(right)).fold(0.0, f64::max);
    let most = bars().map(|(left, right)| right.before - left.before).max().unwrap_or(0);

    let x =
        |edge: &Edge| scale.pixel(edge.position as f64 - 0.5).max(scale.low_pixel).min(scale.high_pixel());
    let marks = bars().filter(|(left, right)| left.height_to(right) > 0.0).map(|(left, right)| {
        let height = (BAR_HEIGHT * left.height_to(right) / tallest).max(1.0);
        Mark::Box(Rect {
            left: x(left),
            top: floor - height,
            right: (x(right) - 1.0).max(x(left) + 1.0),
            bottom: floor,
        })
    });
    let stretch = if width == 1 { "position".into() } else { counted(width, "position") };
    (marks.collect(), format!("density, up to {} per {stretch}", grouped(most)))
}

/// The border between two bars.
struct Edge {
    position: u64,
    before: u64,
    /// How far the edge is on the way from the last item before it to the next, from 0 to 1.
    progress: f64,
}

impl Edge {
    fn at(frame: &Frame, series: Series, position: u64) -> Self {
        let figure = &frame.figure;
        let before = series.count_before(figure, position);
        let mut progress = 0.5;
        if 0 < before && before < series.count_before(figure, figure.problem.base + 1) {
            let [previous, next] = [before - 1, before].map(|index| series.position(figure, index));
            progress = ((position - previous) as f64 - 0.5) / (next - previous) as f64;
        }
        Self { position, before, progress }
    }

    /// Evenly spaced items fall into the bars two and three at a time, which shows as a moiré.
    /// Sharing each gap between the bars that it crosses levels that out.
    fn height_to(&self, right: &Self) -> f64 {
        let count = (right.before - self.before) as f64;
        let levelled = count + right.progress - self.progress;
        if levelled >= 0.5 { levelled } else { count }
    }
}
