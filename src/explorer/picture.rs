//! Decides which picture is on show: the journey, or the row that is chosen in How to solve it.
//!
//! Nothing else in the explorer asks. A row's picture stands still, and leaves the journey's view as it is.

use super::{
    Explorer,
    actions::Action,
    view::{Lesson, Topic, View},
    words::Words,
};
use crate::{
    Refusal,
    analysis::{table::row_at_or_before, worked_row::WorkedRow},
    figure::{
        row::RowFigure,
        scene::{Scene, Size},
    },
    story::working::{self, Working, by_ranges, by_recurrence},
};

impl Explorer {
    /// The same routes, with all that takes time to work out for a view's chosen shelter.
    pub fn choosing(&self, chosen: Option<u64>, is_in_lesson: bool) -> Self {
        let (problem, chosen) = (self.problem(), chosen.filter(|&it| self.is_start_or_shelter(it)));
        let worked = |position| {
            WorkedRow::new(problem, self.best(), self.solved.table(), row_at_or_before(problem, position))
        };
        let (row, sheltering) = if is_in_lesson {
            (chosen.map(worked), None)
        } else {
            (None, chosen.and_then(|it| self.sheltering_at(it)))
        };
        let (solved, compared) = (self.solved.clone(), self.compared.clone());
        Self { solved, compared, sheltering, row, prepared: Default::default(), ..*self }
    }

    fn row_figure(&self, View { width, height, lesson, .. }: View) -> Option<RowFigure<'_>> {
        let (problem, row) = (self.problem(), self.row.as_ref()?);
        Some(RowFigure { problem, row, has_ranges: lesson == Lesson::Ranges, size: Size { width, height } })
    }

    pub fn scene(&self, view: View) -> Scene {
        self.row_figure(view).map_or_else(|| self.journey_scene(view), RowFigure::scene)
    }

    /// What is on screen, laid out for a file.
    pub fn export(&self, view: View) -> Scene {
        self.row_figure(view).map_or_else(|| self.figure(view).for_export().scene(), RowFigure::export)
    }

    pub fn svg(&self, view: View) -> String {
        self.row_figure(view).map_or_else(|| self.figure(view).to_svg(), RowFigure::to_svg)
    }

    /// Only a typed time or position can be refused.
    pub fn act(&self, view: View, action: Action) -> Result<View, Refusal> {
        match (&self.row, &action) {
            (None, _) | (_, Action::Choose(_) | Action::Clear) => self.act_on_journey(view, action),
            (Some(row), Action::NextShelter(_)) => {
                self.act_on_journey(self.pick(view, row.entry.position, Topic::Shelter), action)
            }
            (Some(_), _) => Ok(view),
        }
    }

    pub fn words(&self, view: View) -> Words {
        let journey = self.words_for_journey(view);
        let Some(row) = &self.row else { return journey };
        Words {
            is_row: true,
            standing: None,
            line: Some(working::describe(self.problem(), row)),
            extent: String::new(),
            offers_close_up: false,
            times: [0.0, self.best().arrival() as f64],
            ..journey
        }
    }

    /// The candidates of the row on show, by the recurrence and by the two ranges of phase. The start has none.
    pub fn workings(&self) -> Option<[Working; 2]> {
        let (problem, row) = (self.problem(), self.row.as_ref().filter(|row| row.index > 0)?);
        Some([by_recurrence(problem, row), by_ranges(problem, self.solved.table(), row)])
    }
}
