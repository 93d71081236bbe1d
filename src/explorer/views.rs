//! The route as pictures and as files.

use super::Explorer;
use crate::{
    analysis::table,
    figure::{
        Figure, overview,
        render::style::Theme,
        scene::{Scene, Size},
        strip,
    },
    story::legs::csv,
    task::timeline::Timeline,
};

/// Below this the parts of a figure would overlap. The page scales the picture down to keep to it.
const SMALLEST: Size = Size { width: 270.0, height: 300.0 };

/// All that a canvas needs.
pub struct Picture {
    pub scene: Scene,
    pub theme: Theme,
}

impl Picture {
    fn new(scene: Scene, dark: bool) -> Self {
        Self { scene, theme: if dark { Theme::Dark } else { Theme::Light } }
    }
}

impl Explorer {
    /// Switches the chances on or off, in exports too.
    pub fn show_chances(&mut self, shown: bool) {
        self.shows_chances = shown;
    }

    /// The page hides them while nothing can be dragged.
    pub fn show_handles(&mut self, shown: bool) {
        self.has_handles = shown;
    }

    /// Sets the size of the diagram, which pointers then refer to.
    pub fn resize(&mut self, Size { width, height }: Size) {
        self.size = Size { width: width.max(SMALLEST.width), height: height.max(SMALLEST.height) };
    }

    pub fn diagram(&self, dark: bool) -> Picture {
        Picture::new(self.figure().scene(), dark)
    }

    /// Whether the switch for chances makes a difference to the diagram.
    pub fn has_chances(&self) -> bool {
        Figure { chances: Some(self.chances()), ..self.figure() }.has_chances()
    }

    /// Where the legend ends and the diagram begins.
    pub fn diagram_top(&self) -> f64 {
        self.frame().layout.upper_top
    }

    pub fn overview(&self, size: Size, dark: bool) -> Picture {
        Picture::new(overview::scene(&self.figure(), size), dark)
    }

    /// The time at `x` on an overview strip of that `width`.
    pub fn overview_time(&self, x: f64, width: f64) -> f64 {
        overview::time_scale(&self.best, width).value(x)
    }

    /// What [`Self::svg`] writes, for a PNG.
    pub fn export(&self) -> Picture {
        Picture::new(self.figure().for_export().scene(), false)
    }

    pub fn svg(&self) -> String {
        self.figure().to_svg()
    }

    /// What [`Self::strip_svg`] writes, for a PNG.
    pub fn strip_export(&self) -> Picture {
        Picture::new(strip::scene(self.problem(), &self.routes_on_show()), false)
    }

    /// A strip of the whole journey for each route on show, whatever the view.
    pub fn strip_svg(&self) -> String {
        strip::document(self.problem(), &self.routes_on_show())
    }

    /// The best route comes last, as in the statement.
    fn routes_on_show(&self) -> Vec<&Timeline> {
        self.rival.iter().map(|rival| &rival.route).chain([&self.best]).collect()
    }

    pub fn csv(&self) -> String {
        csv(&self.best)
    }

    pub fn table_csv(&self) -> Vec<u8> {
        table::csv(self.problem())
    }
}
