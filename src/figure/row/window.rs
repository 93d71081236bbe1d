//! How much of a row's picture is in view. It moves from the journey's position axis only if it must.

use super::RowFigure;
use crate::figure::{Figure, extents::Extents, trace::times_between, viewport::Viewport};

/// The journey's position axis is kept if the way takes this share of it, and the legs this share of the way.
const LEAST_SHARES: (f64, f64) = (0.2, 0.6);
/// The leg that is pointed at takes at least this share.
const LEAST_LIT_SHARE: f64 = 0.05;
/// This share of the longest leg's length is shown of the way before it.
const LEAD_IN: f64 = 0.2;

#[derive(Clone, Copy)]
pub struct Window {
    pub positions: (f64, f64),
    pub times: (f64, f64),
    pub has_pulse_lines: bool,
    pub is_on_journeys_axis: bool,
}

impl RowFigure<'_> {
    /// It holds the leg that is pointed at or else the least, and as many more as can be drawn with their pulses.
    pub fn window(&self) -> Window {
        let (shelter, lit) = (self.row.position as f64, self.lit_leg().map(|leg| leg.from as f64));
        let focus = lit.unwrap_or(self.row.least.from as f64);
        let shows_lit = |window: &Window| {
            let (low, high) = window.positions;
            lit.is_none_or(|from| low <= from && shelter - from >= LEAST_LIT_SHARE * (high - low))
        };
        if let Some(zoomed) = self.reach.map(|reach| self.back_to(shelter - reach)).filter(shows_lit) {
            return zoomed;
        }
        let starts = self.legs().into_iter().map(|leg| leg.from as f64).filter(|&from| from <= focus);
        let fitted =
            starts.flat_map(|from| [from - LEAD_IN * (shelter - from), from].map(|low| self.back_to(low)));
        let widest_first: Vec<Window> =
            self.on_journeys_axis().into_iter().chain(fitted).filter(shows_lit).collect();
        *widest_first.iter().find(|window| window.has_pulse_lines).unwrap_or(&widest_first[0])
    }

    fn on_journeys_axis(&self) -> Option<Window> {
        let positions @ (low, high) = Extents::fit(&self.journey).positions;
        let (first, shelter) = (self.legs()[0].from as f64, self.row.position as f64);
        let is_large = shelter - low >= LEAST_SHARES.0 * (high - low)
            && shelter - first >= LEAST_SHARES.1 * (shelter - low);
        let window = (low <= first && shelter <= high && is_large).then(|| self.back_to(low))?;
        window.has_pulse_lines.then_some(Window { positions, is_on_journeys_axis: true, ..window })
    }

    /// From the shelter back to the position `low`, with all that happens between.
    fn back_to(&self, low: f64) -> Window {
        let positions @ (low, _) = (low.max(0.0), self.row.position as f64);
        let (mut from, mut until) = times_between(&self.row.way, positions);
        for leg in self.legs() {
            from = from.min(leg.sets_off as f64 + (low - leg.from as f64).max(0.0));
            until = until.max(leg.ends(self.journey.problem) as f64);
        }
        let figure = Figure { view: Viewport::exactly((from, until)), titled: false, ..self.journey };
        Window {
            positions,
            times: (from, until),
            has_pulse_lines: figure.has_pulse_lines(),
            is_on_journeys_axis: false,
        }
    }
}
