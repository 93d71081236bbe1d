//! A picture as plain data, in CSS pixels with y running down. It knows nothing of routes.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub fn moved(self, right: f64, down: f64) -> Self {
        point(self.x + right, self.y + down)
    }

    pub fn distance(self, other: Self) -> f64 {
        ((self.x - other.x).powi(2) + (self.y - other.y).powi(2)).sqrt()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn around(Point { x, y }: Point, half_width: f64, half_height: f64) -> Self {
        Self { left: x - half_width, top: y - half_height, right: x + half_width, bottom: y + half_height }
    }

    pub fn centre(self) -> Point {
        point(self.left.midpoint(self.right), self.top.midpoint(self.bottom))
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn grown(self, by: f64) -> Self {
        Self { left: self.left - by, top: self.top - by, right: self.right + by, bottom: self.bottom + by }
    }

    pub fn moved(self, right: f64, down: f64) -> Self {
        Self {
            left: self.left + right,
            top: self.top + down,
            right: self.right + right,
            bottom: self.bottom + down,
        }
    }

    pub fn distance(self, to: Point) -> f64 {
        to.distance(point(to.x.clamp(self.left, self.right), to.y.clamp(self.top, self.bottom)))
    }

    /// The least rectangle that holds both.
    pub fn joined(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    /// A horizontal or vertical hairline, which a canvas puts on whole device pixels.
    Rule(Point, Point),
    Line(Vec<Point>),
    Box(Rect),
    /// The next two have a centre and a radius.
    Dot(Point, f64),
    Diamond(Point, f64),
    /// The middle of the threshold, and half the width.
    Arch(Point, f64),
    /// The tip, and the height.
    Bolt(Point, f64),
}

pub const ARCH_HEIGHT: f64 = 15.0;

impl Mark {
    /// Whether it comes within `gap` of an area. Any shape but a dot counts as its bounds.
    pub fn touches(&self, area: Rect, gap: f64) -> bool {
        match *self {
            Self::Dot(centre, radius) => area.distance(centre) < radius + gap,
            _ => self.bounds().grown(gap).overlaps(&area),
        }
    }

    /// The least rectangle round its outline.
    pub fn bounds(&self) -> Rect {
        let dot = |at| Rect::around(at, 0.0, 0.0);
        let standing =
            |foot: Point, half, height| Rect { top: foot.y - height, ..Rect::around(foot, half, 0.0) };
        match *self {
            Self::Rule(from, to) => dot(from).joined(dot(to)),
            Self::Line(ref points) => points.iter().fold(dot(points[0]), |all, &next| all.joined(dot(next))),
            Self::Box(bounds) => bounds,
            Self::Dot(centre, radius) | Self::Diamond(centre, radius) => Rect::around(centre, radius, radius),
            Self::Arch(threshold, half_width) => standing(threshold, half_width, ARCH_HEIGHT),
            Self::Bolt(tip, height) => standing(tip, 0.3 * height, height),
        }
    }
}

/// What a mark stands for, which decides how it is inked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Backdrop,
    Axis,
    PulseLine,
    ClosePulseLine,
    ShelterBand,
    ShelterLine,
    CloseShelterLine,
    Arch,
    Route,
    Second,
    Wait,
    WaitBand,
    Hit,
    /// A ring where the rover is sheltered from a pulse.
    Sheltered,
    HitBolt,
    ShelteredBolt,
    Chance,
    FewChances,
    SomeChances,
    ManyChances,
    ShelterBar,
    Rival,
    RivalWait,
    RivalHit,
    RivalSheltered,
    /// The band of the shelter at which the second route takes a chance.
    RivalChance,
    Guide,
    Flash,
    Rover,
    RivalRover,
    Handle,
    Window,
    /// In the picture of a row: the band behind the least candidate, and the last period of a leg from range B.
    Least,
    PeriodMore,
}

impl Part {
    pub const CHANCE_SHADES: [Self; 3] = [Self::FewChances, Self::SomeChances, Self::ManyChances];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Title,
    Plain,
    Quiet,
    Shelter,
    Pulse,
    Wait,
    Rover,
    Rival,
    /// These two can be read from the back of a class.
    LargeRover,
    LargeRival,
}

/// One line of text, centred vertically on its anchor.
#[derive(Clone, Debug)]
pub struct Label {
    pub text: String,
    pub anchor: Point,
    pub align: Align,
    pub tone: Tone,
}

impl Label {
    pub fn new(text: impl Into<String>, anchor: Point, align: Align, tone: Tone) -> Self {
        Self { text: text.into(), anchor, align, tone }
    }

    pub fn font_size(&self) -> u32 {
        match self.tone {
            Tone::LargeRover | Tone::LargeRival => 28,
            Tone::Title => 16,
            _ => 12,
        }
    }

    /// Where to set the text. Renderers disagree about the middle of a font, but not about its baseline.
    pub fn baseline(&self) -> Point {
        self.anchor.moved(0.0, f64::from(self.font_size()) * 0.35)
    }

    pub fn bounds(&self) -> Rect {
        let size = f64::from(self.font_size());
        let width = text_width(&self.text) * size / 12.0;
        let left = match self.align {
            Align::Left => self.anchor.x,
            Align::Centre => self.anchor.x - width / 2.0,
            Align::Right => self.anchor.x - width,
        };
        Rect {
            left,
            top: self.anchor.y - size * 0.55,
            right: left + width,
            bottom: self.anchor.y + size * 0.55,
        }
    }
}

/// Enough for 12 px DejaVu Sans, the widest of the common fonts. An estimate keeps the layout the
/// same on a canvas and in SVG, where nothing can be measured.
pub fn text_width(text: &str) -> f64 {
    let width = |character| match character {
        'i' | 'l' | 'j' => 3.4,
        ' ' | ',' | '.' => 3.85,
        ':' | ';' | 'f' | '-' => 4.4,
        '(' | ')' | 'r' | 't' => 4.95,
        'c' | 's' | 'z' => 6.6,
        'w' | '+' | '−' | '>' | '≤' | '=' | '×' | '↑' | '→' => 10.1,
        'm' | 'W' | '%' | '@' | '…' => 12.0,
        'A'..='Z' | '#' | '&' | '<' | '^' | '~' | '\u{c0}'..='\u{d6}' | '\u{370}'..='\u{52f}' => 10.4,
        // These only set a name's direction apart.
        '\u{2068}' | '\u{2069}' => 0.0,
        // East Asian letters and emoji.
        '\u{2600}'.. => 15.0,
        _ => 7.65,
    };
    text.chars().map(width).sum()
}

pub type Layer = (Part, Vec<Mark>);

pub struct Scene {
    pub size: Size,
    /// How many of a file's pixels each of these takes.
    pub magnification: f64,
    /// Bottom layer first.
    pub layers: Vec<Layer>,
    /// Drawn over every layer.
    pub labels: Vec<Label>,
}

impl Scene {
    pub fn new(size: Size) -> Self {
        Self { size, magnification: 1.0, layers: Vec::new(), labels: Vec::new() }
    }

    pub fn add(&mut self, part: Part, marks: Vec<Mark>) {
        if !marks.is_empty() {
            self.layers.push((part, marks));
        }
    }

    pub fn marks(&self, part: Part) -> impl Iterator<Item = &Mark> {
        self.layers.iter().filter(move |layer| layer.0 == part).flat_map(|layer| &layer.1)
    }

    /// A label inside the plot, which blanks what has been drawn under it.
    pub fn label_on_paper(&mut self, label: Label) -> bool {
        let paper = Mark::Box(label.bounds());
        let fits = self.label(label);
        self.add(Part::Backdrop, fits.then_some(paper).into_iter().collect());
        fits
    }

    /// The label moved left, if it would be cut off at the right.
    pub fn inside(&self, label: Label) -> Label {
        let excess = (label.bounds().right + 1.0 - self.size.width).max(0.0);
        Label { anchor: label.anchor.moved(-excess, 0.0), ..label }
    }

    /// Adds the label unless it would be cut off or touch another, and says whether it did.
    pub fn label(&mut self, label: Label) -> bool {
        self.label_clear_by(label, 3.0)
    }

    /// The same, for a label that needs `gap` pixels on either side.
    pub fn label_clear_by(&mut self, label: Label, gap: f64) -> bool {
        let fits = self.has_room(label.bounds(), gap);
        self.labels.extend(fits.then_some(label));
        fits
    }

    pub fn has_room(&self, area: Rect, gap: f64) -> bool {
        let padded = Rect { left: area.left - gap, right: area.right + gap, ..area };
        area.left >= 0.0
            && area.right <= self.size.width
            && !self.labels.iter().any(|other| other.bounds().overlaps(&padded))
    }
}
