//! The pieces that panes and overlays are made of.

mod line_input;
mod outline;
mod page;
mod selection;
pub(super) mod text;

pub(super) use line_input::LineInput;
pub(super) use outline::Outline;
pub(super) use page::Page;
pub(super) use selection::Selection;
