//! Shares a figure's height between the legend, the two panels and the lanes.

use super::{
    Figure,
    extents::Extents,
    legend,
    scene::Part,
    series::{Detail, Series},
    viewport::Viewport,
};

/// Above each panel, for the name of its vertical axis.
const AXIS_NAME_HEIGHT: f64 = 25.0;
const POSITION_AXIS_HEIGHT: f64 = 42.0;
/// Between the track and the position axis.
const TRACK_CLEARANCE: f64 = 12.0;
/// Above the track, for an arch with a bolt on top.
const TRACK_HEADROOM: f64 = 42.0;
/// Among the chances of more shelters than this, arches and bolts would only be in the way.
const MOST_ORNAMENTED: usize = 10;
/// The tallest step for one second of waiting, as in the statement.
pub const TALLEST_STEP: f64 = 26.0;
/// A lane takes a twentieth of the height, within these bounds.
const LANE_HEIGHTS: (f64, f64) = (20.0, 28.0);
/// Lanes are left out rather than squeeze the two panels below this.
const LEAST_SHARED_HEIGHT: f64 = 130.0;
/// In this order, since waits and catches also show on the route.
const LEAST_MISSED: [Series; 5] =
    [Series::Waits, Series::Sheltered, Series::RivalHits, Series::Shelters, Series::Hits];
/// From the first count of pulses in view to the second, the diagram pales to a bare diagonal.
const PULSES_TO_BARE: (f64, f64) = (30.0, 70.0);
/// The track's share of the height beside a full diagram, and beside a bare one.
const TRACK_SHARES: (f64, f64) = (0.4, 0.75);

/// Heights in pixels, from the top down.
pub struct Layout {
    pub diagram_top: f64,
    pub diagram_bottom: f64,
    /// Where the track's panel begins, above any arches and bolts.
    pub track_top: f64,
    pub has_ornaments: bool,
    /// The track runs from `ground` up by `rise`.
    pub rise: f64,
    pub ground: f64,
    pub axis_y: f64,
    pub lanes_top: f64,
    pub lane_height: f64,
    pub lanes: Vec<Series>,
}

impl Layout {
    /// `details` are in the order of [`Series::ALL`].
    pub fn new(figure: &Figure, extents: &Extents, details: &[Detail; 5]) -> Self {
        let symbols = |series: Series| details[series as usize].symbols().len();
        let mut lanes: Vec<Series> =
            Series::ALL.into_iter().filter(|&it| details[it as usize].has_lane()).collect();
        let are_few = symbols(Series::Shelters) <= MOST_ORNAMENTED && !lanes.contains(&Series::Shelters);
        let has_ornaments = figure.chances.is_none() || are_few;
        let has_symbols = symbols(Series::Shelters) + symbols(Series::Hits) + symbols(Series::Sheltered) > 0;
        let headroom = if has_ornaments && (has_symbols || lanes.is_empty()) { TRACK_HEADROOM } else { 8.0 };
        let diagram_top = legend::height(figure, &|part| may_draw(part, figure, &lanes)) + AXIS_NAME_HEIGHT;

        let fixed = diagram_top + AXIS_NAME_HEIGHT + headroom + TRACK_CLEARANCE + POSITION_AXIS_HEIGHT;
        let lane_height = (figure.size.height / 20.0).round().clamp(LANE_HEIGHTS.0, LANE_HEIGHTS.1);
        let room = ((figure.size.height - fixed - LEAST_SHARED_HEIGHT) / lane_height) as usize;
        for series in LEAST_MISSED {
            if lanes.len() > room {
                lanes.retain(|&lane| lane != series);
            }
        }
        let lanes_top = figure.size.height - lanes.len() as f64 * lane_height;
        let axis_y = lanes_top - POSITION_AXIS_HEIGHT;
        let shared_height = (lanes_top - fixed).max(10.0);

        let share =
            if has_ornaments || extents.is_flat() { TRACK_SHARES.0 } else { share_for_chances(figure) };
        // Sized for the whole journey, so that the panels hold still while one pans.
        let whole = Extents::fit(&Figure { view: Viewport::whole(figure.route.arrival()), ..*figure });
        let rise = (whole.waited.1 * TALLEST_STEP).min(shared_height * share);
        let diagram_bottom = diagram_top + shared_height - rise;
        Self {
            diagram_top,
            diagram_bottom,
            track_top: diagram_bottom + AXIS_NAME_HEIGHT,
            has_ornaments,
            rise,
            ground: axis_y - TRACK_CLEARANCE,
            axis_y,
            lanes_top,
            lane_height,
            lanes,
        }
    }
}

/// Whether the legend must keep room for a part. What is drawn in the end depends on the room left.
fn may_draw(part: Part, figure: &Figure, lanes: &[Series]) -> bool {
    match part {
        Part::WaitBand | Part::ClosePulseLine => false,
        Part::ManyChances => figure.chances.is_some() && lanes.contains(&Series::Shelters),
        Part::Hit | Part::HitBolt => !lanes.contains(&Series::Hits),
        Part::Sheltered | Part::ShelteredBolt | Part::WaitCore => !lanes.contains(&Series::Sheltered),
        Part::RivalHit => !lanes.contains(&Series::RivalHits),
        Part::Chance => figure.chances.is_some(),
        Part::TakenChance => figure.chances.is_some() && lanes.contains(&Series::Sheltered),
        _ => true,
    }
}

/// Where chances carry the picture, the track takes the room that a bare diagonal does not need.
fn share_for_chances(figure: &Figure) -> f64 {
    let ((full, bare), (least, most)) = (PULSES_TO_BARE, TRACK_SHARES);
    let pulses = figure.view.span() / figure.problem.period as f64;
    least + (most - least) * ((pulses - full) / (bare - full)).clamp(0.0, 1.0)
}
