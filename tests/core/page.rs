//! Stands in for the page: it keeps a view, and passes that to the explorer.

use std::rc::Rc;

use super::scene::DESKTOP;
use crate::{
    Problem,
    explorer::{
        Explorer, Solved,
        actions::{Action, Pointer},
        comparison::Choice,
        view::{Lesson, View},
    },
    figure::{
        frame::Frame,
        scene::{Mark, Part, Point, Size},
    },
};

pub const SAMPLE_1: &str = "18 4 5 2 8 15";
pub const SAMPLE_5: &str = "65 20 100 3 14 25 33";

pub fn solved(text: &str) -> Solved {
    Solved::new(text.as_bytes()).unwrap()
}

pub fn at(Point { x, y }: Point) -> Pointer {
    Pointer { x, y }
}

pub struct Page {
    pub explorer: Explorer,
    pub view: View,
}

impl Page {
    pub fn new(text: &str) -> Self {
        Self::sized(text, DESKTOP)
    }

    pub fn sized(text: &str, Size { width, height }: Size) -> Self {
        let explorer = Explorer::new(Rc::new(solved(text)), Choice::None, "").unwrap();
        Self { view: explorer.fitted(View { width, height, ..View::default() }), explorer }
    }

    pub fn act(&mut self, action: Action) -> &mut Self {
        self.view = self.explorer.act(self.view, action).unwrap();
        self.derive()
    }

    pub fn open(&mut self, lesson: Lesson) -> &mut Self {
        self.view.lesson = lesson;
        self.derive()
    }

    fn derive(&mut self) -> &mut Self {
        self.explorer = self.explorer.choosing(self.view.chosen, self.view.lesson != Lesson::Closed);
        self.view = self.explorer.fitted(self.view);
        self
    }

    pub fn compare(&mut self, choice: Choice, text: &str) -> &mut Self {
        self.explorer = Explorer::new(self.explorer.solved.clone(), choice, text).unwrap();
        self.derive()
    }

    pub fn problem(&self) -> &Problem {
        self.explorer.solved.problem()
    }

    pub fn range(&self) -> (f64, f64) {
        (self.view.from, self.view.until)
    }

    pub fn frame(&self) -> Frame<'_> {
        Frame::new(self.explorer.figure(self.view))
    }

    pub fn line(&self) -> String {
        self.explorer.words(self.view).line.unwrap_or_default()
    }

    /// The position of the handle on show.
    pub fn handle(&self) -> Option<u64> {
        self.view.handle_on_show().map(|handle| handle.position)
    }

    pub fn marks(&self, part: Part) -> Vec<Mark> {
        let layers = self.explorer.scene(self.view).layers.into_iter();
        layers.filter(|layer| layer.0 == part).flat_map(|layer| layer.1).collect()
    }
}
