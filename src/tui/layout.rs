//! Which panes there are, which are showing, and where.

use ratatui::layout::{Margin, Position, Rect};

use super::command::Resize;

/// Below this size only the pane with the keyboard is shown.
const SMALLEST_SPLIT: (u16, u16) = (56, 15);
/// A screen this high has room for a lesson above the schema.
const TALL: u16 = 44;
/// The least width and height of a pane, borders included.
const SMALLEST_PANE: (u16, u16) = (16, 4);

/// One view of the session.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Pane {
    Editor,
    Lesson,
    Config,
    Notes,
    Checks,
    Errors,
    Output,
    Objects,
    Why,
    Compare,
    Data,
    Schema,
    Prompt,
}

/// A place on the screen. Panes that share one are its tabs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Slot {
    Editor,
    Side,
    Results,
    Schema,
    Prompt,
}

/// A border that can be dragged.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Divider {
    /// Between the editor and the side.
    Upper,
    /// Between the results and the schema.
    Lower,
    /// Between the upper panes and the lower.
    Across,
}

impl Pane {
    /// Every pane, in the order that Tab visits them.
    pub(super) const ALL: [Pane; 13] = [
        Pane::Editor,
        Pane::Lesson,
        Pane::Config,
        Pane::Notes,
        Pane::Checks,
        Pane::Errors,
        Pane::Output,
        Pane::Objects,
        Pane::Why,
        Pane::Compare,
        Pane::Data,
        Pane::Schema,
        Pane::Prompt,
    ];

    pub(super) fn title(self) -> &'static str {
        match self {
            Pane::Editor => "Editor",
            Pane::Lesson => "Lesson",
            Pane::Config => "Config",
            Pane::Notes => "Notes",
            Pane::Checks => "Checks",
            Pane::Errors => "Errors",
            Pane::Output => "Output",
            Pane::Objects => "Objects",
            Pane::Why => "Why",
            Pane::Compare => "Compare",
            Pane::Data => "Data",
            Pane::Schema => "Core schema",
            Pane::Prompt => "Prompt",
        }
    }

    pub(super) fn slot(self) -> Slot {
        match self {
            Pane::Editor => Slot::Editor,
            Pane::Lesson | Pane::Config | Pane::Notes => Slot::Side,
            Pane::Checks
            | Pane::Errors
            | Pane::Output
            | Pane::Objects
            | Pane::Why
            | Pane::Compare
            | Pane::Data => Slot::Results,
            Pane::Schema => Slot::Schema,
            Pane::Prompt => Slot::Prompt,
        }
    }
}

/// The arrangement of the screen.
#[derive(Debug)]
pub(super) struct Layout {
    pub(super) screen: Rect,
    focus: Pane,
    /// The last pane other than the editor that had the keyboard.
    pub(super) last_visited: Pane,
    side: Pane,
    results: Pane,
    pub(super) zoomed: bool,
    /// Where the user put each divider, as a share of the screen.
    upper: Option<f32>,
    lower: Option<f32>,
    across: Option<f32>,
}

impl Layout {
    pub(super) fn new(screen: Rect) -> Self {
        Self {
            screen,
            focus: Pane::Editor,
            last_visited: Pane::Config,
            side: Pane::Config,
            results: Pane::Errors,
            zoomed: false,
            upper: None,
            lower: None,
            across: None,
        }
    }

    pub(super) fn focus(&self) -> Pane {
        self.focus
    }

    pub(super) fn set_focus(&mut self, pane: Pane) {
        self.show(pane);
        self.focus = pane;
        if !matches!(pane, Pane::Editor | Pane::Prompt) {
            self.last_visited = pane;
        }
    }

    /// Brings a tab to the front. The keyboard follows only if it was in the same slot.
    pub(super) fn show(&mut self, pane: Pane) {
        match pane.slot() {
            Slot::Side => self.side = pane,
            Slot::Results => self.results = pane,
            _ => {}
        }
        if self.focus.slot() == pane.slot() {
            self.focus = pane;
        }
    }

    /// Whether a pane is the front tab of its slot.
    pub(super) fn is_in_front(&self, pane: Pane) -> bool {
        match pane.slot() {
            Slot::Side => self.side == pane,
            Slot::Results => self.results == pane,
            _ => true,
        }
    }

    /// The panes on screen with their areas, borders included. Neighbours share a border.
    pub(super) fn frames(&self) -> Vec<(Pane, Rect)> {
        let Rect { width, height, .. } = self.screen;
        let prompt_top = height.saturating_sub(3);
        let between = |pane, left: u16, top: u16, right: u16, bottom: u16| {
            let area = Rect::new(left, top, right - left + 1, bottom - top + 1);
            (pane, area.intersection(self.screen))
        };
        let right = width.saturating_sub(1);
        let prompt = between(Pane::Prompt, 0, prompt_top, right, prompt_top + 2);
        if !self.is_split() {
            let only = match self.focus {
                Pane::Prompt => Pane::Editor,
                pane => pane,
            };
            return vec![between(only, 0, 0, right, prompt_top), prompt];
        }
        let [upper, lower, across] =
            [Divider::Upper, Divider::Lower, Divider::Across].map(|it| self.position(it));
        if self.gives_lesson_a_column() {
            return vec![
                between(Pane::Editor, 0, 0, upper, across),
                between(self.side, upper, 0, right, prompt_top),
                between(self.results, 0, across, upper, prompt_top),
                prompt,
            ];
        }
        vec![
            between(Pane::Editor, 0, 0, upper, across),
            between(self.side, upper, 0, right, across),
            between(self.results, 0, across, lower, prompt_top),
            between(Pane::Schema, lower, across, right, prompt_top),
            prompt,
        ]
    }

    /// The pane whose inside holds a cell.
    pub(super) fn pane_at(&self, position: Position) -> Option<Pane> {
        let mut frames = self.frames().into_iter();
        let (pane, _) = frames.find(|(_, area)| inside(*area).contains(position))?;
        Some(pane)
    }

    pub(super) fn divider_at(&self, Position { x, y }: Position) -> Option<Divider> {
        let across = self.position(Divider::Across);
        let upright = if y < across || self.gives_lesson_a_column() {
            Divider::Upper
        } else {
            Divider::Lower
        };
        match self.is_split() {
            true if y == across => Some(Divider::Across),
            true if x == self.position(upright) => Some(upright),
            _ => None,
        }
    }

    pub(super) fn drag(&mut self, divider: Divider, Position { x, y }: Position) {
        let share = |cell: u16, cells: u16| Some(f32::from(cell) / f32::from(cells.max(1)));
        match divider {
            Divider::Upper => self.upper = share(x, self.screen.width),
            Divider::Lower => self.lower = share(x, self.screen.width),
            Divider::Across => self.across = share(y, self.screen.height),
        }
    }

    /// Grows or shrinks the pane that has the keyboard.
    pub(super) fn resize(&mut self, resize: Resize) {
        let slot = self.focus.slot();
        let is_upper = matches!(slot, Slot::Editor | Slot::Side);
        let is_left = matches!(slot, Slot::Editor | Slot::Results);
        let (divider, step, forward) = match resize {
            Resize::Taller | Resize::Shorter => {
                (Divider::Across, 1, is_upper == (resize == Resize::Taller))
            }
            _ if is_upper => (Divider::Upper, 4, is_left == (resize == Resize::Wider)),
            _ => (Divider::Lower, 4, is_left == (resize == Resize::Wider)),
        };
        let step = if forward { step } else { -step };
        let cell = self.position(divider).saturating_add_signed(step);
        self.drag(divider, Position::new(cell, cell));
    }

    /// On a short screen a lesson takes the schema's room too, until the schema is asked for.
    fn gives_lesson_a_column(&self) -> bool {
        self.side == Pane::Lesson && self.screen.height < TALL && self.focus != Pane::Schema
    }

    fn is_split(&self) -> bool {
        let (width, height) = SMALLEST_SPLIT;
        !self.zoomed && self.screen.width >= width && self.screen.height >= height
    }

    /// The column or row of a divider.
    fn position(&self, divider: Divider) -> u16 {
        let Rect { width, height, .. } = self.screen;
        let side_width = match self.side {
            Pane::Config => (width / 3).clamp(31, 52),
            _ => (width / 2).saturating_sub(2).min(72),
        };
        let (chosen, cells, usual, margin) = match divider {
            Divider::Upper => (self.upper, width, width.saturating_sub(side_width), 0),
            Divider::Lower => (self.lower, width, width / 2 + 2, 0),
            Divider::Across => (self.across, height, height / 2 + height / 28, 2),
        };
        let least = match divider {
            Divider::Across => SMALLEST_PANE.1,
            _ => SMALLEST_PANE.0,
        };
        let cell = chosen.map_or(usual, |share| (share * f32::from(cells)).round() as u16);
        cell.min(cells.saturating_sub(least + margin))
            .max(least - 1)
    }
}

/// The part of a frame within its border.
pub(super) fn inside(frame: Rect) -> Rect {
    frame.inner(Margin::new(1, 1))
}
