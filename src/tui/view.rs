//! Draws the whole screen from the state.

use modelpad_session::report::{Marked, Role};

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};

use super::app::App;
use super::chrome;
use super::command::Command;
use super::layout::{Pane, inside};
use super::overlays::Anchors;
use super::panes::{EditorView, draw_note};
use crate::theme::Element;

/// Draws the screen, and returns the cursor's cell if it shows.
///
/// Panes note where they drew each row, for the mouse, and scroll to fit.
pub(super) fn view(app: &mut App, buffer: &mut Buffer) -> Option<Position> {
    let screen = buffer.area;
    app.layout.screen = screen;

    buffer.set_style(screen, app.theme.element(Element::Base));
    chrome::draw(app, buffer);

    let mut anchors = Anchors {
        screen,
        prompt: Rect::ZERO,
        cursor: None,
    };
    for (pane, area) in app.layout.frames() {
        let area = padded(pane, inside(area));
        if area.is_empty() {
            continue;
        }
        let cursor = draw_pane(app, pane, area, buffer);
        if pane == app.layout.focus() {
            anchors.cursor = cursor;
        }
        if pane == Pane::Prompt {
            anchors.prompt = area;
        }
    }
    let cursor = match &mut app.overlay {
        Some(overlay) => overlay.draw(anchors, buffer, &app.theme),
        None => anchors.cursor,
    };
    cursor.filter(|cursor| screen.contains(*cursor))
}

/// Prose gets a margin. Code and trees have gutters of their own.
fn padded(pane: Pane, area: Rect) -> Rect {
    match pane {
        Pane::Lesson | Pane::Notes | Pane::Data | Pane::Prompt => area.inner(Margin::new(1, 0)),
        Pane::Config if area.width > 32 => area.inner(Margin::new(1, 0)),
        _ => area,
    }
}

/// Draws the inside of a pane, and returns the cursor's cell if the pane has one.
fn draw_pane(app: &mut App, pane: Pane, area: Rect, buffer: &mut Buffer) -> Option<Position> {
    let focused = app.layout.focus() == pane;
    let theme = &app.theme;
    match pane {
        Pane::Editor => {
            let view = EditorView {
                editor: &app.editor,
                results: &app.results,
                outcomes: app.glimpse.as_ref().unwrap_or(&app.results),
                current: app.replay.as_ref().map(|replay| replay.current()),
            };
            let cursor = app.panes.editor.draw(&view, area, buffer, theme);
            return cursor.filter(|_| app.replay.is_none());
        }
        Pane::Prompt => {
            let (message, hint) = (app.message.as_ref(), prompt_hint(app));
            return Some(app.panes.prompt.draw(message, &hint, area, buffer, theme));
        }
        Pane::Config => {
            let model = app.model.as_ref();
            app.panes.config.draw(model, area, focused, buffer, theme);
        }
        Pane::Lesson | Pane::Notes | Pane::Data => app.panes.page(pane)?.draw(area, buffer, theme),
        _ => {
            // Stepping through a trace lights up the schema as well.
            let is_lit = pane == Pane::Schema
                && app.layout.focus() == Pane::Why
                && app.panes.why.selected_node().is_some();
            let outline = app.panes.outline(pane)?;
            outline.draw(area, focused || is_lit, buffer, theme);
            if outline.is_empty() {
                draw_note(
                    when_empty(pane),
                    area.inner(Margin::new(1, 0)),
                    buffer,
                    theme,
                );
            }
        }
    }
    None
}

fn prompt_hint(app: &App) -> Marked {
    let hint = match app.layout.focus() {
        Pane::Prompt => "a line of Python, or a command such as :help".to_owned(),
        _ => app.with_key(
            Command::Focus(Pane::Prompt),
            "adds a step or runs a :command",
        ),
    };
    Marked::of(Role::Muted, hint)
}

fn when_empty(pane: Pane) -> &'static str {
    match pane {
        Pane::Errors => "No step failed.",
        Pane::Output => "Prints, warnings and the values of bare expressions appear here.",
        Pane::Objects => "Instances of models appear here, once they have a name.",
        Pane::Why => "Put the cursor on a step to see why it ended as it did.",
        Pane::Schema => "Write a model, and its core schema appears here.",
        _ => "Working…",
    }
}
