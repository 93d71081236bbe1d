//! One row of the table as a picture: the best way to its shelter, and the last leg of each other candidate.
//!
//! The way is drawn as any route is, on a frame that ends at the shelter. Right of that stand the sums.

mod heading;
mod legs;
mod phases;
mod sums;
mod window;

use super::{
    Figure,
    contents::{Band, Contents},
    draw::{axes, backdrop, clearings, header::write},
    extents::Extents,
    frame::{Frame, LEFT_MARGIN, Plot, RIGHT_MARGIN},
    header::{ROW_HEIGHT, wrap},
    layout::{AXIS_CLEARANCE, Layout, NAME_LIFT, POSITION_AXIS_HEIGHT},
    pick::REACH,
    render::svg,
    scale::Scale,
    scene::{Point, Scene},
    trace::times_between,
    viewport::Viewport,
};
use crate::analysis::{
    table::{position_of, row_at_or_before},
    worked_row::{Leg, WorkedRow},
};
use sums::Sums;

/// The plot of phases has this share of the figure's height.
const PHASES_SHARE: f64 = 0.17;
/// A figure that is less tall than this has no room for that plot, and only a lane for each range.
const LEAST_HEIGHT_FOR_PHASES: f64 = 370.0;

/// Everything that decides the picture of a row.
#[derive(Clone, Copy)]
pub struct RowFigure<'a> {
    /// The figure that it stands in for. It keeps to that one's position axis if it can.
    pub journey: Figure<'a>,
    pub row: &'a WorkedRow,
    /// Whether the two ranges of phase are shown.
    pub has_ranges: bool,
    /// The position from which the leg that is pointed at comes.
    pub lit: Option<u64>,
    /// How far back from the shelter the user has zoomed, if at all.
    pub reach: Option<f64>,
}

/// A row's figure, laid out.
struct RowFrame<'a> {
    figure: RowFigure<'a>,
    /// Its route is the best way, and its position axis ends at the row's shelter.
    way: Frame<'a>,
    sums: Sums,
}

impl<'a> RowFigure<'a> {
    pub fn legs(&self) -> Vec<Leg> {
        self.row.legs(self.has_ranges)
    }

    pub fn lit_leg(&self) -> Option<Leg> {
        self.legs().into_iter().find(|leg| Some(leg.from) == self.lit)
    }

    pub fn for_export(self) -> Self {
        Self { journey: self.journey.for_export(), lit: None, ..self }
    }

    pub fn scene(self) -> Scene {
        let frame = RowFrame::new(self);
        let (way, mut scene) = (&frame.way, Scene::new(self.journey.size));
        axes::time(way, &mut scene);
        axes::horizontal(&frame.with_whole_axis(), &mut scene);
        phases::shade(&frame, &mut scene);
        backdrop::draw(way, self.has_ranges, &mut scene);
        phases::draw(&frame, &mut scene);
        sums::draw(&frame, &mut scene);
        legs::draw(&frame, &mut scene);
        legs::draw_way(&frame, &mut scene);
        legs::draw_ends(&frame, &mut scene);
        phases::explain_extra_period(&frame, &mut scene);
        clearings::clear_round_hits(&mut scene);

        scene.labels.extend(heading::lines(&self));
        let mut legend = heading::legend(&self);
        legend.retain(|entry| entry.symbol_in(&scene).is_some());
        for (entry, at) in legend.iter().zip(wrap(&legend, &self.journey)) {
            write(entry, at.moved(0.0, way.layout.legend_top), &mut scene);
        }
        Scene { magnification: self.journey.magnification(), ..scene }
    }

    pub fn to_svg(self) -> String {
        let export = self.for_export();
        let title: Vec<String> = heading::lines(&export).into_iter().map(|line| line.text).collect();
        svg::document(&export.scene(), &title)
    }

    pub fn position_scale(self) -> Scale {
        RowFrame::new(self).way.position
    }

    /// The shelter that a pointer is near, left or right of the row's own.
    pub fn shelter_at(self, pointer: Point) -> Option<u64> {
        let (problem, scale) = (self.journey.problem, self.position_scale());
        let before = row_at_or_before(problem, scale.value(pointer.x) as u64);
        let distance = |&shelter: &u64| (scale.pixel(shelter as f64) - pointer.x).abs();
        (before.max(1)..=problem.shelters.len().min(before + 1))
            .map(|row| position_of(problem, row))
            .filter(|shelter| *shelter as f64 >= scale.low && distance(shelter) <= REACH)
            .min_by(|one, other| distance(one).total_cmp(&distance(other)))
    }

    fn is_short(&self) -> bool {
        self.journey.size.height < LEAST_HEIGHT_FOR_PHASES
    }

    fn layout(&self) -> Layout {
        let (height, legend) = (self.journey.size.height, heading::legend(self));
        let legend_top = heading::lines(self).last().map_or(0.0, |line| line.bounds().bottom + 5.0);
        let header_bottom = legend_top + super::header::height(&legend, &self.journey);
        let axis_y = height - POSITION_AXIS_HEIGHT;
        let ground = axis_y - AXIS_CLEARANCE - if self.is_short() { 0.0 } else { ROW_HEIGHT / 2.0 };
        let (phases, gap) = match (self.has_ranges, self.is_short()) {
            (false, _) => (0.0, 0.0),
            (true, false) => (height * PHASES_SHARE, 2.0 * NAME_LIFT),
            (true, true) => (1.6 * ROW_HEIGHT, 0.7 * ROW_HEIGHT),
        };
        Layout {
            legend_top,
            tally_top: header_bottom,
            header_bottom,
            upper_top: header_bottom + 0.7 * ROW_HEIGHT + NAME_LIFT,
            upper_bottom: ground - phases - gap,
            lower_top: ground - phases,
            ground,
            axis_y,
        }
    }
}

impl<'a> RowFrame<'a> {
    fn new(figure: RowFigure<'a>) -> Self {
        let (window, layout) = (figure.window(), figure.layout());
        let sums = Sums::new(&figure, layout.upper_bottom - layout.upper_top);
        let ((low, high), shelter) = (window.positions, figure.row.position as f64);
        let width = figure.journey.size.width - LEFT_MARGIN;
        let unit = ((width - RIGHT_MARGIN) / (high - low)).min((width - sums.width) / (shelter - low));
        let position = Scale { low, high: shelter, low_pixel: LEFT_MARGIN, pixels_per_unit: unit };
        Self { figure, way: frame_of(&figure, position, layout), sums }
    }

    /// The position axis goes on under the sums, so that a later shelter can be chosen too.
    fn with_whole_axis(&self) -> Frame<'a> {
        let (journey, position) = (self.figure.journey, self.way.position);
        let high = position.value(journey.size.width - RIGHT_MARGIN).min(journey.problem.base as f64);
        frame_of(&self.figure, Scale { high, ..position }, self.figure.layout())
    }

    fn place(&self, position: u64, time: u64) -> Point {
        self.way.place(Plot::Upper, position as f64, time as f64)
    }

    fn is_in_view(&self, position: u64) -> bool {
        position as f64 >= self.way.position.low
    }
}

fn frame_of<'a>(row_figure: &RowFigure<'a>, position: Scale, layout: Layout) -> Frame<'a> {
    let (RowFigure { journey, row, .. }, window) = (*row_figure, row_figure.window());
    let view = Viewport::exactly(times_between(&row.way, (position.low, row.position as f64)));
    let figure = Figure { view, ..Figure::whole(journey.problem, &row.way, journey.size) };
    let phases = (0.0, (journey.problem.period - 1).max(1) as f64);
    let extents = Extents { positions: (position.low, position.high), times: window.times, waited: phases };
    let mut contents = Contents::decide(&figure, &extents, &position);
    // However crowded the shelters are, those of the candidates have their bands.
    let starts = row_figure.legs().into_iter().map(|leg| leg.from).chain([row.position]);
    contents
        .bands
        .extend(starts.filter(|&it| it as f64 >= position.low).map(|position| Band { position, room: 0.0 }));
    contents.bands.sort_by_key(|band| band.position);
    contents.bands.dedup_by_key(|band| band.position);
    Frame {
        figure,
        position,
        time: Scale::new(window.times, layout.upper_bottom, layout.upper_top),
        waited: Scale::new(phases, layout.ground, layout.lower_top),
        layout,
        contents,
        has_ornaments: false,
    }
}
