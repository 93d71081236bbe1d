//! How a scene looks, shared by the canvas and SVG, and the SVG writer itself.

mod class;
pub mod outline;
pub mod style;
pub mod svg;
