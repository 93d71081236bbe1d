//! The route as pictures and as files.

use super::Explorer;
use crate::{
    figure::{
        overview,
        render::style::Theme,
        scene::{Scene, Size},
    },
    story::legs::csv,
};

/// Below this the parts of a figure would overlap, so it is laid out at this size and scaled.
const SMALLEST: Size = Size { width: 200.0, height: 240.0 };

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

    /// The diagram at a size, which pointers then refer to.
    pub fn diagram(&mut self, Size { width, height }: Size, dark: bool) -> Picture {
        self.size = Size { width: width.max(SMALLEST.width), height: height.max(SMALLEST.height) };
        Picture::new(self.figure().scene(), dark)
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

    pub fn csv(&self) -> String {
        csv(&self.best)
    }
}
