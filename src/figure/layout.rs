//! Shares a figure's height between the words and the two plots. Only the size, the journey and the
//! zoom decide it, so that nothing jumps as one pans.

use super::{Figure, contents::Contents, extents::Extents, header, viewport::Viewport};

/// From the top of a plot up to the middle of its name.
pub const NAME_LIFT: f64 = 14.0;
/// Under the position axis, for its numbers and its name.
const POSITION_AXIS_HEIGHT: f64 = 34.0;
/// Between the lower plot and the position axis, where the lane of shelters stands.
const AXIS_CLEARANCE: f64 = 12.0;
/// The lane begins this far under the lower plot.
pub const LANE_DROP: f64 = 6.0;
/// Above this height the gaps widen, by a pixel for every so many, up to a limit.
const TIGHT_HEIGHT: f64 = 360.0;
const HEIGHT_PER_AIR: f64 = 20.0;
const MOST_AIR: f64 = 10.0;
/// Under the upper plot, for the length of a short wait at its foot. It is given up where the header takes too much.
const ROOM_FOR_LENGTH: f64 = 7.0;
/// The tallest step for one second of waiting, and the room that the lower plot keeps over its steps.
pub const TALLEST_STEP: f64 = 20.0;
const HEADROOM: f64 = 14.0;
/// The lower plot's greatest share of both plots: while the upper one has pulse lines, and while it has none.
const LOWER_SHARES: (f64, f64) = (0.22, 0.6);

/// Heights in pixels, from the top down.
pub struct Layout {
    pub legend_top: f64,
    pub tally_top: f64,
    pub header_bottom: f64,
    pub upper_top: f64,
    pub upper_bottom: f64,
    pub lower_top: f64,
    pub ground: f64,
    pub axis_y: f64,
}

impl Layout {
    pub fn new(figure: &Figure, contents: &Contents) -> Self {
        let title = figure.titled.then(|| header::title(figure)).and_then(|mut lines| lines.pop());
        let title_height = title.map_or(0.0, |line| line.bounds().bottom + 4.0);
        let height = figure.size.height - title_height;
        let air = ((height - TIGHT_HEIGHT) / HEIGHT_PER_AIR).clamp(0.0, MOST_AIR).round();
        let legend_top = title_height + air / 2.0;
        let tally_top = legend_top + header::legend_height(figure);
        let header_bottom = tally_top + header::tally_height(figure, contents);
        let upper_top = header_bottom + header::ROW_HEIGHT / 2.0 + NAME_LIFT + air / 2.0;
        let axis_y = figure.size.height - POSITION_AXIS_HEIGHT - air / 2.0;
        let ground = axis_y - AXIS_CLEARANCE - air / 2.0;
        let has_long_header = header_bottom - legend_top > 2.0 * header::ROW_HEIGHT;
        let gap = 2.0 * NAME_LIFT + if has_long_header { air } else { air.max(ROOM_FOR_LENGTH) };
        let shared = ground - upper_top - gap;

        // The upper plot has half of the height while it has pulse lines. Without them it shows little, so the
        // lower plot grows as one zooms further out.
        let (least, most) = ((shared * LOWER_SHARES.0).max(HEADROOM + TALLEST_STEP), shared * LOWER_SHARES.1);
        let upper = height / 2.0 - if contents.crowding > 1.0 { header_bottom - tally_top } else { 0.0 };
        let least = least.min(shared - upper);
        let room = least + (most - least) * (contents.crowding - 1.0).clamp(0.0, 1.0);
        let whole = Extents::fit(&Figure { view: Viewport::whole(figure.route.arrival()), ..*figure });
        let lower = room.min(HEADROOM + whole.waited.1 * TALLEST_STEP).floor().max(1.0);
        let lower_top = ground - lower;
        Self {
            legend_top,
            tally_top,
            header_bottom,
            upper_top,
            upper_bottom: lower_top - gap,
            lower_top,
            ground,
            axis_y,
        }
    }

    /// The height at which one plot gives way to the other.
    pub fn divide(&self) -> f64 {
        self.upper_bottom + NAME_LIFT / 2.0
    }
}
