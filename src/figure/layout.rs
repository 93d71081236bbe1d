//! Shares a figure's height between the legend, the two panels, the lanes and the tally.

use super::{
    Figure,
    contents::Contents,
    extents::Extents,
    legend::{self, Entry},
    scene::text_width,
    series::{Detail, Series},
    viewport::Viewport,
};
use crate::wording::numbers::roughly;

/// Above each panel, for the name of its vertical axis.
const AXIS_NAME_HEIGHT: f64 = 27.0;
/// Above the lower panel's name, for the rule that parts the panels.
const PANEL_GAP: f64 = 12.0;
const POSITION_AXIS_HEIGHT: f64 = 40.0;
/// Between the lower panel and the position axis.
const AXIS_CLEARANCE: f64 = 12.0;
/// Above the route in the lower panel, for an arch with a bolt on top.
const ORNAMENT_HEADROOM: f64 = 38.0;
/// Among the chances of more shelters than this, arches and bolts would only be in the way.
const MOST_ORNAMENTED: usize = 10;
/// The tallest step for one second of waiting, as in the statement.
pub const TALLEST_STEP: f64 = 26.0;
/// However low the figure, a route that waits climbs this far in the lower panel.
const LEAST_RISE: f64 = 14.0;
/// A lane takes a twentieth of the height, within these bounds.
const LANE_HEIGHTS: (f64, f64) = (20.0, 28.0);
pub const TALLY_ROW_HEIGHT: f64 = 15.0;
/// Lanes shrink to their counts rather than squeeze the two panels below this.
const LEAST_SHARED_HEIGHT: f64 = 130.0;
/// Lanes give way in this order, since waits and sheltered pulses also show on the route.
const LEAST_MISSED: [Series; 5] =
    [Series::Waits, Series::Sheltered, Series::RivalHits, Series::Shelters, Series::Hits];
/// The lower panel's share of the height: with arches and bolts, with chances, and with no pulse lines above.
const LOWER_SHARES: [f64; 3] = [0.3, 0.4, 0.7];

/// Heights in pixels, from the top down.
pub struct Layout {
    pub legend: Vec<Entry>,
    pub upper_top: f64,
    pub upper_bottom: f64,
    /// The lower panel runs from here down to `ground`, and the route keeps `headroom` under its top.
    pub lower_top: f64,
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
    pub fn new(figure: &Figure, extents: &Extents, contents: &Contents) -> Self {
        let (size, detail) = (figure.size, |series| contents.detail(series));
        let mut lanes: Vec<Series> = Series::ALL.into_iter().filter(|&it| detail(it).has_lane()).collect();
        let symbols = |series| detail(series).symbols().len();
        let are_few =
            matches!(detail(Series::Shelters), Detail::Symbols(all) if all.len() <= MOST_ORNAMENTED);
        let has_ornaments = figure.chances.is_none() || are_few;
        let has_symbols = symbols(Series::Shelters) + symbols(Series::Hits) + symbols(Series::Sheltered) > 0;
        let is_roomy = Series::ALL.into_iter().all(|it| matches!(detail(it), Detail::Symbols(_)));
        let headroom = if has_ornaments && (has_symbols || is_roomy) { ORNAMENT_HEADROOM } else { 0.0 };

        let legend = legend::entries(figure, contents);
        let upper_top =
            legend.last().map_or(0.0, |entry| entry.at.y) + legend::ROW_HEIGHT / 2.0 + AXIS_NAME_HEIGHT;

        let lane_height = (size.height / 20.0).round().clamp(LANE_HEIGHTS.0, LANE_HEIGHTS.1);
        let fixed = upper_top + PANEL_GAP + AXIS_NAME_HEIGHT + AXIS_CLEARANCE + POSITION_AXIS_HEIGHT;
        let mut giving_way = LEAST_MISSED.into_iter().filter(|&series| detail(series).has_lane());
        let (lanes_top, tally) = loop {
            let tally = tally(figure, contents, &lanes);
            let top = size.height - lanes.len() as f64 * lane_height - tally.len() as f64 * TALLY_ROW_HEIGHT;
            match giving_way.next().filter(|_| top - fixed - headroom < LEAST_SHARED_HEIGHT) {
                Some(series) => lanes.retain(|&lane| lane != series),
                None => break (top, tally),
            }
        };

        let shared_height = (lanes_top - fixed).max(2.0 * LEAST_RISE);
        // Arches and bolts are the first to go, where they would leave the upper panel lower than the other.
        let has_ornaments = has_ornaments && shared_height >= 2.0 * (headroom + LEAST_RISE);
        let headroom = if has_ornaments { headroom } else { 0.0 };
        let [least, middle, most] = LOWER_SHARES;
        let share = if are_few || figure.chances.is_none() || extents.is_flat() {
            least
        } else {
            // Where chances carry the picture, their panel takes the room that a bare diagonal does not need.
            middle + (most - middle) * (contents.crowding - 1.0).clamp(0.0, 1.0)
        };
        // The panel is sized for the whole journey, so that it holds still while one pans.
        let whole = Extents::fit(&Figure { view: Viewport::whole(figure.route.arrival()), ..*figure });
        let rise = (whole.waited.1 * TALLEST_STEP).min((shared_height * share - headroom).max(LEAST_RISE));
        let axis_y = lanes_top - POSITION_AXIS_HEIGHT;
        let ground = axis_y - AXIS_CLEARANCE;
        Self {
            legend,
            upper_top,
            upper_bottom: upper_top + shared_height - rise - headroom,
            lower_top: ground - rise - headroom,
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

    /// Brings the legend and the tally up to date with a drag, as far as they fit the rows that they have.
    pub fn reword(&mut self, figure: &Figure, contents: &Contents) {
        self.legend = legend::entries(figure, contents);
        self.legend.retain(|entry| entry.at.y < self.upper_top - AXIS_NAME_HEIGHT);
        let rows = self.tally.len();
        self.tally = tally(figure, contents, &self.lanes);
        self.tally.truncate(rows);
    }

    /// The height of the rule between the panels.
    pub fn divide(&self) -> f64 {
        self.upper_bottom + PANEL_GAP
    }
}

/// Counts in words whatever has neither symbols nor one of the `lanes`.
fn tally(figure: &Figure, contents: &Contents, lanes: &[Series]) -> Vec<String> {
    let width = figure.size.width - 2.0 * legend::MARGIN;
    let is_left_out =
        |series: &Series| !matches!(contents.detail(*series), Detail::Symbols(_)) && !lanes.contains(series);
    let count = |series: Series| roughly(contents.detail(series).count(), series.noun());
    let mut counts: Vec<String> = Series::ALL.into_iter().filter(is_left_out).map(count).collect();
    if contents.crowding > 1.0 {
        let pulses = roughly(contents.pulses.end - contents.pulses.start, "pulse");
        let explained = format!("{pulses}, too many to draw");
        counts.push(if text_width(&explained) <= width { explained } else { pulses });
    }
    wrapped(&counts, width)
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
