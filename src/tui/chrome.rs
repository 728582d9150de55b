//! What surrounds the panes: borders, tabs, the status and the footer.

use modelpad_session::Version;
use modelpad_session::report::{Marked, Role};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::symbols::merge::MergeStrategy;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Widget};
use unicode_width::UnicodeWidthStr;

use super::app::App;
use super::command::{Command, Scope};
use super::course::Study;
use super::layout::Pane;
use super::panes::has_output;
use super::widgets::text;
use crate::theme::Element;

/// A word on a border that can be clicked.
struct Label {
    area: Rect,
    text: String,
    /// Where the key's name ends, in a hint.
    key_length: usize,
    command: Option<Command>,
}

pub(super) fn draw(app: &App, buffer: &mut Buffer) {
    let mut frames = app.layout.frames();
    // The focused frame goes last, so that the borders it shares take its colour.
    frames.sort_by_key(|(pane, _)| *pane == app.layout.focus());
    for (pane, area) in &frames {
        let element = match *pane == app.layout.focus() {
            true => Element::Focus,
            false => Element::Border,
        };
        Block::bordered()
            .border_type(BorderType::Plain)
            .border_style(app.theme.element(element).not_bold())
            .merge_borders(MergeStrategy::Exact)
            .render(*area, buffer);
    }
    let base = Style::reset().patch(app.theme.element(Element::Base));
    let mut put = |area: Rect, line: Line| {
        let area = area.intersection(buffer.area);
        buffer.set_style(area, base);
        line.render(area, buffer);
    };
    for (pane, area) in frames {
        for tab in tabs(app, pane, area) {
            let style = match tab.command {
                Some(Command::Focus(it)) if it == app.layout.focus() => {
                    app.theme.element(Element::Focus)
                }
                Some(Command::Focus(it)) if it == pane => app.theme.role(Role::Heading),
                _ => app.theme.role(Role::Muted),
            };
            put(tab.area, Line::styled(tab.text, style));
        }
        if pane == Pane::Prompt {
            let status = text::cut(&status(app), area.width.saturating_sub(4).into());
            let width = text::width(&status) as u16;
            let x = area.right().saturating_sub(width + 2);
            put(
                Rect::new(x, area.y, width, 1),
                text::styled(&status, &app.theme),
            );
        }
    }
    for hint in hints(app) {
        let (key, words) = hint.text.split_at(hint.key_length);
        let key = Span::styled(key, app.theme.element(Element::Key));
        put(hint.area, Line::from(vec![key, Span::raw(words)]));
    }
}

/// The command of the tab or the hint at a cell.
pub(super) fn command_at(app: &App, position: Position) -> Option<Command> {
    let frames = app.layout.frames().into_iter();
    let tabs = frames.flat_map(|(pane, area)| tabs(app, pane, area));
    let mut labels = tabs.chain(hints(app));
    labels.find(|label| label.area.contains(position))?.command
}

/// The tabs on the top border of a frame. Those far from the front one give way when room is short.
fn tabs(app: &App, front: Pane, frame: Rect) -> Vec<Label> {
    let siblings = app
        .available_panes()
        .filter(|pane| pane.slot() == front.slot());
    let mut tabs: Vec<_> = siblings
        .filter(|pane| *pane != Pane::Prompt)
        .map(|pane| (pane, title(app, pane, pane == front)))
        .collect();
    let room = usize::from(frame.width.saturating_sub(2));
    let width = |tabs: &[(Pane, String)]| tabs.iter().map(|it| it.1.width() + 2).sum::<usize>();
    while width(&tabs) > room && tabs.len() > 1 {
        let is_last = tabs.last().is_some_and(|(pane, _)| *pane == front);
        tabs.remove(if is_last { 0 } else { tabs.len() - 1 });
    }
    let labels = tabs.into_iter().map(|(pane, title)| {
        let title = text::cut(&Marked::plain(title), room.saturating_sub(2));
        // Brackets show the focus and the front tab where there is no colour to.
        let text = match pane == app.layout.focus() {
            true => format!("[{title}]"),
            false => format!(" {title} "),
        };
        (text, 0, Some(Command::Focus(pane)))
    });
    in_a_row(labels, Position::new(frame.x + 1, frame.y))
}

fn title(app: &App, pane: Pane, is_in_front: bool) -> String {
    let about = |title: &str| match &app.model {
        Some(model) if is_in_front => format!("{title}: {}", model.name),
        _ => title.to_owned(),
    };
    let counted = |count: usize| match count {
        0 => pane.title().to_owned(),
        _ => format!("{} {count}", pane.title()),
    };
    let report = &app.results.report;
    match pane {
        Pane::Editor => app.document_title(),
        Pane::Config => match app.panes.config.filter() {
            "" => about(pane.title()),
            filter => format!("{} /{filter}", about(pane.title())),
        },
        Pane::Schema if app.options_version() == Version::V1 && app.panes.schema.is_core() => {
            about("modelpad's schema")
        }
        Pane::Schema => about(app.panes.schema.title()),
        Pane::Lesson | Pane::Checks => match (&app.study, pane) {
            (Some(study), Pane::Lesson) => {
                format!("Lesson {}/{}", study.index + 1, study.course.lessons.len())
            }
            (
                Some(
                    study @ Study {
                        passed: Some(passed),
                        ..
                    },
                ),
                _,
            ) => {
                format!("Checks {passed}/{}", study.lesson().checks.len())
            }
            _ => pane.title().to_owned(),
        },
        Pane::Errors => counted(report.failures().count() + app.results.problem.iter().count()),
        Pane::Output => counted(report.steps.iter().filter(|step| has_output(step)).count()),
        _ => pane.title().to_owned(),
    }
}

fn status(app: &App) -> Marked {
    let mut status = Marked::plain(" ");
    if let Some(replay) = &app.replay {
        status.push(Role::Heading, replay.progress());
        status.push(Role::Muted, " · ");
    }
    if !app.panes.data.headline.is_empty() {
        status = status
            .then(app.panes.data.headline.clone())
            .with(Role::Muted, " · ");
    }
    status.push(
        Role::Muted,
        format!("Pydantic {} · ", app.settings.version.major()),
    );
    let milliseconds = app.results.report.elapsed.as_secs_f64() * 1000.0;
    match &app.results.problem {
        _ if app.is_slow() => status.with(Role::Warning, "running… "),
        Some(problem) => status.with(
            Role::Warning,
            format!("stale: syntax error on line {} ", problem.line),
        ),
        None => status.with(Role::Muted, format!("{milliseconds:.1} ms ")),
    }
}

/// The keys that work now, on the bottom border: as many as fit, the pane's own first.
fn hints(app: &App) -> Vec<Label> {
    let scopes = app.scopes();
    let mut hinted = Vec::new();
    let bindings = app.keymap.within(&scopes).filter_map(|binding| {
        let command = binding.entry.command;
        let works = |key: &&_| app.keymap.command(**key, &scopes) == Some(command);
        let key = binding.keys.iter().find(works)?;
        let hint = binding
            .entry
            .hint
            .filter(|_| app.is_worth_a_hint(command) && !hinted.contains(&command))?;
        hinted.push(command);
        let rank = match (binding.scope, command) {
            (_, Command::Palette | Command::Quit) => 0,
            (Scope::Lists, _) => 2,
            (Scope::Everywhere, _) => 3,
            _ => 1,
        };
        Some((rank, key.short(), hint, Some(command)))
    });
    let mut hints: Vec<_> = match &app.overlay {
        Some(overlay) => {
            let hints = overlay.hints().iter();
            hints
                .map(|(key, words)| (0, (*key).to_owned(), *words, None))
                .collect()
        }
        None => bindings.collect(),
    };
    let screen = app.layout.screen;
    let room = usize::from(screen.width.saturating_sub(2));
    while hints
        .iter()
        .map(|it| it.1.width() + it.2.len() + 3)
        .sum::<usize>()
        > room
    {
        let least = hints.iter().enumerate().max_by_key(|(_, hint)| hint.0);
        hints.remove(least.map_or(0, |(index, _)| index));
    }
    let labels = hints
        .into_iter()
        .map(|(_, key, words, command)| (format!(" {key} {words} "), key.len() + 1, command));
    in_a_row(labels, Position::new(1, screen.height.saturating_sub(1)))
}

fn in_a_row(
    labels: impl Iterator<Item = (String, usize, Option<Command>)>,
    mut start: Position,
) -> Vec<Label> {
    let labels = labels.map(|(text, key_length, command)| {
        let area = Rect::new(start.x, start.y, text.width() as u16, 1);
        start.x = area.right();
        Label {
            area,
            text,
            key_length,
            command,
        }
    });
    labels.collect()
}
