//! Under the position axis: lanes for whatever is too crowded to draw on the route, and a tally of the rest.

use crate::{
    figure::{
        Figure,
        frame::Frame,
        layout::TALLY_ROW_HEIGHT,
        scale::Scale,
        scene::{Align, Label, Mark, Part, Point, Rect, Scene, Tone, point, text_width},
        series::{Detail, Series},
        ticks::round_step,
    },
    wording::numbers::roughly,
};

const CAPTION_HEIGHT: f64 = 13.0;
const NARROWEST_BAR: f64 = 6.0;

pub fn draw(frame: &Frame, scene: &mut Scene) {
    let layout = &frame.layout;
    for (row, &series) in (0..).zip(&layout.lanes) {
        let rows = (layout.lanes_top + f64::from(row) * layout.lane_height, layout.lane_height);
        draw_lane(&frame.figure, &frame.position, series, frame.detail(series), rows, scene);
        if series == Series::Hits {
            // A route without red dots would otherwise look like one that is never hit.
            let at = point(frame.position.high_pixel(), rows.0 + CAPTION_HEIGHT / 2.0 - 0.5);
            scene.label(Label::new("too many to mark on the route", at, Align::Right, Tone::Quiet));
        }
    }
    for (row, line) in (0..).zip(layout.tally.iter().rev()) {
        let y = scene.size.height - (f64::from(row) + 0.6) * TALLY_ROW_HEIGHT;
        caption(line.clone(), point(frame.position.low_pixel, y), scene);
    }
}

/// One series along the positions of `scale`, under its count: a tick for each, or else bars.
pub fn draw_lane(
    figure: &Figure,
    scale: &Scale,
    series: Series,
    detail: &Detail,
    (top, height): (f64, f64),
    scene: &mut Scene,
) {
    let (ceiling, floor) = (top + CAPTION_HEIGHT, top + height * 0.88);
    let marks = match detail {
        Detail::Symbols(items) | Detail::Marks(items) | Detail::Ticks(items) => {
            let tick =
                |x: f64| Mark::Box(Rect { left: x - 0.75, top: ceiling, right: x + 0.75, bottom: floor });
            items.iter().map(|item| tick(scale.pixel(item.position as f64))).collect()
        }
        Detail::Density { .. } => density(figure, scale, series, ceiling, floor),
    };
    scene.add(part(series), marks);
    let at = point(scale.low_pixel, top + CAPTION_HEIGHT / 2.0 - 0.5);
    caption(roughly(detail.count(), series.noun()), at, scene);
}

/// A caption moves left if it would be cut off.
fn caption(text: String, at: Point, scene: &mut Scene) {
    let x = at.x.min(scene.size.width - text_width(&text) - 1.0);
    scene.label(Label::new(text, point(x, at.y), Align::Left, Tone::Quiet));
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
fn density(figure: &Figure, scale: &Scale, series: Series, ceiling: f64, floor: f64) -> Vec<Mark> {
    let width = round_step(NARROWEST_BAR / scale.unit());
    let (first, last) = scale.integers().into_inner();
    let edges: Vec<Edge> =
        (first / width..=last / width + 1).map(|bar| Edge::at(figure, series, bar * width)).collect();
    let bars = || edges.iter().zip(&edges[1..]);
    let tallest = bars().map(|(left, right)| left.height_to(right)).fold(0.0, f64::max);

    let x =
        |edge: &Edge| scale.pixel(edge.position as f64 - 0.5).max(scale.low_pixel).min(scale.high_pixel());
    let marks = bars().filter(|(left, right)| left.height_to(right) > 0.0).map(|(left, right)| {
        let height = ((floor - ceiling) * left.height_to(right) / tallest).max(1.0);
        Mark::Box(Rect {
            left: x(left),
            top: floor - height,
            right: (x(right) - 1.0).max(x(left) + 1.0),
            bottom: floor,
        })
    });
    marks.collect()
}

/// The border between two bars.
struct Edge {
    position: u64,
    before: u64,
    /// How far the edge is on the way from the last item before it to the next, from 0 to 1.
    progress: f64,
}

impl Edge {
    fn at(figure: &Figure, series: Series, position: u64) -> Self {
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
