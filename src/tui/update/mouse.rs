//! The mouse: it focuses, scrolls, selects, folds, toggles and drags borders.

use std::time::{Duration, Instant};

use crossterm::event::{KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

use crate::tui::app::App;
use crate::tui::chrome;
use crate::tui::command::{Command, Move};
use crate::tui::layout::{Divider, Pane};
use crate::tui::overlays::Overlay;

const WHEEL_LINES: isize = 3;
const DOUBLE_CLICK: Duration = Duration::from_millis(400);

/// What the mouse has been doing.
#[derive(Debug, Default)]
pub(crate) struct Pointer {
    last_click: Option<(Position, Instant)>,
    held: Option<Held>,
}

#[derive(Debug, Clone, Copy)]
enum Held {
    Divider(Divider),
    Text,
}

impl App {
    pub(super) fn point(&mut self, mouse: MouseEvent) {
        let position = Position::new(mouse.column, mouse.row);
        match (mouse.kind, self.pointer.held) {
            (MouseEventKind::Down(MouseButton::Left), _) => {
                self.click(position, mouse.modifiers.contains(KeyModifiers::SHIFT));
            }
            (MouseEventKind::Drag(_), Some(Held::Divider(divider))) => {
                self.layout.drag(divider, position);
            }
            (MouseEventKind::Drag(_), Some(Held::Text)) => {
                self.editor
                    .select_to(self.panes.editor.offset_at(&self.editor, position));
            }
            (MouseEventKind::Up(_), _) => self.pointer.held = None,
            (MouseEventKind::ScrollUp, _) => self.wheel(position, Move::Up, -WHEEL_LINES),
            (MouseEventKind::ScrollDown, _) => self.wheel(position, Move::Down, WHEEL_LINES),
            _ => {}
        }
    }

    fn click(&mut self, position: Position, extends: bool) {
        self.message = None;
        self.pointer.held = None;
        let last = self.pointer.last_click.replace((position, self.now));
        let is_double =
            last.is_some_and(|(at, when)| at == position && self.now - when < DOUBLE_CLICK);
        if let Some(overlay) = self.overlay.take() {
            return self.click_overlay(overlay, position);
        }
        if let Some(command) = chrome::command_at(self, position) {
            return self.perform(command);
        }
        let Some(pane) = self.layout.pane_at(position) else {
            self.pointer.held = self.layout.divider_at(position).map(Held::Divider);
            return;
        };
        self.focus(pane);
        match pane {
            Pane::Editor => {
                let offset = self.panes.editor.offset_at(&self.editor, position);
                if extends {
                    self.editor.select_to(offset);
                } else {
                    self.editor.move_to(offset);
                }
                if is_double {
                    self.editor.select(self.editor.word());
                }
                self.pointer.held = Some(Held::Text);
            }
            Pane::Config if self.panes.config.click(position) => self.perform(Command::Activate),
            _ => {
                self.panes
                    .outline(pane)
                    .into_iter()
                    .for_each(|outline| outline.click(position));
                self.follow_selection();
                if is_double
                    && pane == Pane::Objects
                    && self.selected_slot().is_some_and(|it| it.slots.is_empty())
                {
                    self.perform(Command::Activate);
                }
            }
        }
    }

    fn click_overlay(&mut self, mut overlay: Overlay, position: Position) {
        let action = match &mut overlay {
            Overlay::Picker(picker) => picker.click(position),
            Overlay::Dialog(dialog) => dialog.click(position),
            _ => None,
        };
        match action {
            Some(action) => self.act(action),
            // A stray click must not lose what was typed, or dodge a question.
            None if matches!(overlay, Overlay::Form(_) | Overlay::Dialog(_)) => {
                self.overlay = Some(overlay);
            }
            None => {}
        }
    }

    fn wheel(&mut self, position: Position, movement: Move, lines: isize) {
        let steps = std::iter::repeat_n(movement, lines.unsigned_abs());
        match (&mut self.overlay, self.layout.pane_at(position)) {
            (Some(Overlay::Picker(picker)), _) => picker.go(movement),
            (Some(Overlay::Completions(list)), _) => list.go(movement),
            (Some(Overlay::Reader { page, .. }), _) => steps.for_each(|step| page.go(step)),
            (Some(_), _) | (None, None) => {}
            (None, Some(Pane::Editor)) => self.panes.editor.scroll(lines),
            (None, Some(Pane::Config)) => steps.for_each(|step| self.panes.config.go(step)),
            (None, Some(pane)) => {
                if let Some(outline) = self.panes.outline(pane) {
                    outline.scroll(lines);
                } else if let Some(page) = self.panes.page(pane) {
                    steps.for_each(|step| page.go(step));
                }
            }
        }
    }
}
