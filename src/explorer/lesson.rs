//! While How to solve it is open, the chosen shelter's row is drawn in place of the journey.

use serde::{Deserialize, Serialize};

use super::{
    Explorer,
    actions::Action,
    view::{Topic, View},
};
use crate::{
    figure::{pick::Spot, row::RowFigure, viewport::Viewport},
    story::working::{Working, by_ranges, by_recurrence},
};

/// How much of How to solve it is open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Lesson {
    #[default]
    Closed,
    Recurrence,
    /// The spoiler too.
    Ranges,
}

impl Explorer {
    /// The picture of the chosen row, if that is what is on show.
    pub fn row_figure(&self, view: View) -> Option<RowFigure<'_>> {
        let (row, has_ranges) = (self.row.as_ref()?, view.lesson == Lesson::Ranges);
        Some(RowFigure { journey: self.figure(view), row, has_ranges, lit: view.lit, reach: view.reach })
    }

    /// The row that is drawn, worked out by the recurrence and by the two ranges of phase.
    pub fn workings(&self) -> Option<[Working; 2]> {
        let (problem, row) = (self.problem(), self.row.as_ref()?);
        Some([by_recurrence(problem, row), by_ranges(problem, self.solved.table(), row)])
    }

    /// The part of the journey that is in the picture.
    pub(super) fn range_on_show(&self, view: View) -> Viewport {
        let window = self.row_figure(view).map(|figure| figure.window()).filter(|it| !it.is_on_journeys_axis);
        let Some((low, shelter)) = window.map(|it| it.positions) else { return self.range(view) };
        let (low, shelter) = (low.ceil() as u64, shelter as u64);
        self.whole().showing(self.best().reaches(low) as f64, self.best().leaves(shelter) as f64)
    }

    /// What an action does to the picture of a row. It gives nothing for one that is about the journey.
    ///
    /// The row's shelter stays where it is, so every zoom and pan changes only how far back the picture reaches.
    pub(super) fn act_on_row(&self, view: View, figure: RowFigure, action: &Action) -> Option<View> {
        let (shelter, scale) = (figure.row.position, figure.position_scale());
        let reaching = |reach: f64| View { reach: Some(reach), lit: None, ..view };
        let reach = scale.high - scale.low;
        Some(match *action {
            Action::Fit => reaching(shelter as f64),
            Action::CloseUp => View { reach: None, ..view },
            Action::Zoom(factor) | Action::ZoomAt(factor, _) => reaching(reach / factor),
            Action::Pan(share) => reaching(reach * (1.0 - share)),
            Action::Slide(right, down) => reaching(reach * ((right - down) / scale.pixels()).exp()),
            Action::ShowFrom(time) => reaching(shelter as f64 - self.position_at(time) as f64),

            Action::Point(pointer) => {
                let shelter = figure.shelter_at(pointer.into());
                View { spot: Some(Spot { shelter, ..Spot::default() }), ..view }
            }
            Action::Click(pointer) => match figure.shelter_at(pointer.into()) {
                Some(position) if position == shelter => view.cleared(),
                Some(position) => self.pick(view, position, Topic::Shelter),
                None => view,
            },
            Action::NextShelter(forwards) => {
                self.next_place(self.pick(view, shelter, Topic::Shelter), forwards, Topic::Shelter)
            }
            Action::Light(lit) => View { lit, ..view },
            // No route that could be changed is on show.
            Action::Leave | Action::Grab(_) | Action::DragTo(_) | Action::Nudge { .. } | Action::EndEdit => {
                view
            }
            _ => return None,
        })
    }
}
