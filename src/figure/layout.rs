//! Shares a figure's height between the legend, the two panels, the lanes and the tally.

use std::ops::Range;

use super::{
    Figure,
    extents::Extents,
    legend,
    scale::integers,
    scene::{Part, text_width},
    series::{Detail, FEW, Series},
    viewport::Viewport,
};
use crate::wording::numbers::roughly;

/// Above each panel, for the name of its vertical axis.
const AXIS_NAME_HEIGHT: f64 = 26.0;
/// Above the track's name, for the rule that parts the panels.
const PANEL_GAP: f64 = 12.0;
const POSITION_AXIS_HEIGHT: f64 = 40.0;
/// Between the track and the position axis.
const TRACK_CLEARANCE: f64 = 12.0;
/// Above the route on the track, for an arch with a bolt on top.
const TRACK_HEADROOM: f64 = 38.0;
/// Among the chances of more shelters than this, arches and bolts would only be in the way.
const MOST_ORNAMENTED: usize = 10;
/// The tallest step for one second of waiting, as in the statement.
pub const TALLEST_STEP: f64 = 26.0;
/// However low the figure, a route that waits climbs this far on the track.
const LEAST_RISE: f64 = 14.0;
/// A lane takes a twentieth of the height, within these bounds.
const LANE_HEIGHTS: (f64, f64) = (20.0, 28.0);
pub const TALLY_ROW_HEIGHT: f64 = 15.0;
/// Lanes shrink to their counts rather than squeeze the two panels below this.
const LEAST_SHARED_HEIGHT: f64 = 130.0;
/// In this order, since waits and catches also show on the route.
const LEAST_MISSED: [Series; 5] =
    [Series::Waits, Series::Sheltered, Series::RivalHits, Series::Shelters, Series::Hits];
/// A tall figure has a pulse line for every so many pixels of its height.
const HEIGHT_PER_PULSE_LINE: f64 = 10.0;
/// The track's share of the height: with arches and bolts, with chances, and beside a diagram without pulse lines.
const TRACK_SHARES: [f64; 3] = [0.3, 0.4, 0.7];

/// Heights in pixels, from the top down.
pub struct Layout {
    pub diagram_top: f64,
    pub diagram_bottom: f64,
    /// The numbers of the pulses that get a line: all in view, or none.
    pub pulse_lines: Range<u64>,
    /// The track runs from here down to `ground`, and the route keeps `headroom` under its top.
    pub track_top: f64,
    pub headroom: f64,
    pub has_ornaments: bool,
    pub ground: f64,
    pub axis_y: f64,
    pub lanes_top: f64,
    pub lane_height: f64,
    pub lanes: Vec<Series>,
    /// Lines of words under the lanes, which count what runs together or had no room.
    pub tally: Vec<String>,
}

impl Layout {
    /// `details` are in the order of [`Series::ALL`].
    pub fn new(figure: &Figure, extents: &Extents, details: &[Detail; 5], has_seconds: bool) -> Self {
        let (size, detail) = (figure.size, |series: Series| &details[series as usize]);
        let mut lanes: Vec<Series> = Series::ALL.into_iter().filter(|&it| detail(it).has_lane()).collect();
        let symbols = |series| detail(series).symbols().len();
        let are_few =
            matches!(detail(Series::Shelters), Detail::Symbols(all) if all.len() <= MOST_ORNAMENTED);
        let has_ornaments = figure.chances.is_none() || are_few;
        let has_symbols = symbols(Series::Shelters) + symbols(Series::Hits) + symbols(Series::Sheltered) > 0;
        let is_roomy = details.iter().all(|detail| matches!(detail, Detail::Symbols(_)));
        let headroom = if has_ornaments && (has_symbols || is_roomy) { TRACK_HEADROOM } else { 0.0 };

        let mut pulse_lines = pulses_within(figure, extents);
        let pulses = pulse_lines.end - pulse_lines.start;
        let crowding = pulses as f64 / (size.height / HEIGHT_PER_PULSE_LINE).max(FEW as f64);
        let count = |series: Series| roughly(detail(series).count(), series.noun());
        let huddled = Series::ALL.into_iter().filter(|&series| matches!(detail(series), Detail::Marks(_)));
        let mut counts: Vec<String> = huddled.map(count).collect();
        if crowding > 1.0 {
            counts.push(format!("no lines for {}", roughly(pulses, "pulse")));
            pulse_lines = 0..0;
        }

        // Sized for the whole journey, so that the panels hold still while one pans.
        let whole = Extents::fit(&Figure { view: Viewport::whole(figure.route.arrival()), ..*figure });
        let passes_chances = !figure.view.is_whole() || passes_chances(figure, &whole);
        // What is drawn in the end depends on the room that is left, so the legend allows for more.
        let may_draw = |part| match part {
            Part::WaitBand | Part::ClosePulseLine => false,
            Part::PulseLine => crowding <= 1.0,
            Part::Second => has_seconds,
            Part::Arch => has_ornaments,
            Part::Wait | Part::WaitCore => !figure.route.waits().is_empty(),
            Part::Hit | Part::HitBolt => figure.route.itinerary.hits > 0 && detail(Series::Hits).is_marked(),
            Part::Sheltered | Part::ShelteredBolt => detail(Series::Sheltered).is_marked(),
            Part::RivalHit => detail(Series::RivalHits).is_marked(),
            Part::RivalCatch => figure.rival.is_some_and(|rival| rival.via.is_some()),
            Part::Chance => figure.chances.is_some() && passes_chances,
            Part::ManyChances => figure.chances.is_some() && !are_few,
            Part::TakenChance => figure.chances.is_some() && !detail(Series::Sheltered).is_marked(),
            _ => true,
        };
        let diagram_top = legend::height(figure, &may_draw) + AXIS_NAME_HEIGHT;

        let lane_height = (size.height / 20.0).round().clamp(LANE_HEIGHTS.0, LANE_HEIGHTS.1);
        let fixed = diagram_top + PANEL_GAP + AXIS_NAME_HEIGHT + TRACK_CLEARANCE + POSITION_AXIS_HEIGHT;
        let mut giving_way = LEAST_MISSED.into_iter().filter(|&series| detail(series).has_lane());
        let (lanes_top, tally) = loop {
            let tally = wrapped(&counts, size.width - 2.0 * legend::MARGIN);
            let top = size.height - lanes.len() as f64 * lane_height - tally.len() as f64 * TALLY_ROW_HEIGHT;
            match giving_way.next().filter(|_| top - fixed - headroom < LEAST_SHARED_HEIGHT) {
                Some(series) => {
                    lanes.retain(|&lane| lane != series);
                    counts.push(count(series));
                }
                None => break (top, tally),
            }
        };

        let shared_height = (lanes_top - fixed).max(2.0 * LEAST_RISE);
        // Arches and bolts are the first to go, where they would leave the diagram less than the track.
        let has_ornaments = has_ornaments && shared_height >= 2.0 * (headroom + LEAST_RISE);
        let headroom = if has_ornaments { headroom } else { 0.0 };
        let [least, middle, most] = TRACK_SHARES;
        let share = if are_few || figure.chances.is_none() || extents.is_flat() {
            least
        } else {
            // Where chances carry the picture, the track takes the room that a bare diagonal does not need.
            middle + (most - middle) * (crowding - 1.0).clamp(0.0, 1.0)
        };
        let rise = (whole.waited.1 * TALLEST_STEP).min((shared_height * share - headroom).max(LEAST_RISE));
        let axis_y = lanes_top - POSITION_AXIS_HEIGHT;
        let ground = axis_y - TRACK_CLEARANCE;
        Self {
            diagram_top,
            diagram_bottom: diagram_top + shared_height - rise - headroom,
            pulse_lines,
            track_top: ground - rise - headroom,
            headroom,
            has_ornaments,
            ground,
            axis_y,
            lanes_top,
            lane_height,
            lanes,
            tally,
        }
    }

    /// The height of the rule between the panels.
    pub fn divide(&self) -> f64 {
        self.diagram_bottom + PANEL_GAP
    }
}

fn pulses_within(figure: &Figure, extents: &Extents) -> Range<u64> {
    let (first, last) = integers(extents.times).into_inner();
    let start = first.div_ceil(figure.problem.period).max(1);
    start..start.max(last / figure.problem.period + 1)
}

/// Whether the track of the `whole` journey holds more chances than the route takes.
fn passes_chances(figure: &Figure, whole: &Extents) -> bool {
    let sheltered_before = |position| Series::Sheltered.count_before(figure, position);
    let taken = sheltered_before(figure.problem.base) - sheltered_before(1);
    let strip = figure.chances_at(0..=figure.problem.base);
    strip.is_some_and(|strip| strip.count(0..whole.waited.1 as u64 + 1) > taken)
}

/// Joins the `phrases` into lines no wider than `width`.
fn wrapped(phrases: &[String], width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for phrase in phrases {
        match lines.last_mut().filter(|line| text_width(line) + text_width(phrase) + 9.0 <= width) {
            Some(line) => *line = format!("{line}; {phrase}"),
            None => lines.push(phrase.clone()),
        }
    }
    lines
}
