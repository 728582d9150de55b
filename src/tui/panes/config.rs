//! Every config option, with its value for the model under the cursor.

use modelpad_session::report::{Marked, Model, Role};
use modelpad_session::{ConfigOption, OptionKind, Version};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::draw_note;
use crate::theme::{Element, Theme};
use crate::tui::command::Move;
use crate::tui::widgets::{Selection, text};

/// The options that people come to try, ahead of the other common ones.
const FIRST: &[&str] = &["validate_assignment", "frozen", "strict", "extra"];

#[derive(Debug, Default)]
pub(crate) struct ConfigPane {
    options: Vec<&'static ConfigOption>,
    version: Option<Version>,
    filter: String,
    selection: Selection,
    area: Rect,
}

/// The options of a version, the common ones first.
pub(crate) fn options_in_order(version: Version) -> Vec<&'static ConfigOption> {
    let mut options: Vec<_> = ConfigOption::all(version).iter().collect();
    options.sort_by_key(|option| {
        let rank = FIRST.iter().position(|name| *name == option.name);
        (rank.unwrap_or(FIRST.len()), !option.common, option.inert)
    });
    options
}

/// The value that a model has for an option, as Python source.
pub(crate) fn value_of<'a>(model: &'a Model, option: &ConfigOption) -> &'a str {
    let setting = model.setting(option.name);
    setting.map_or(option.default, |setting| &setting.value)
}

impl ConfigPane {
    pub(crate) fn filter(&self) -> &str {
        &self.filter
    }

    pub(crate) fn follow(&mut self, version: Version) {
        if self.version.replace(version) != Some(version) {
            self.list(version, &self.filter.clone());
        }
    }

    /// Lists the options whose name has `filter` in it, then those whose help has.
    pub(crate) fn list(&mut self, version: Version, filter: &str) {
        let selected = self
            .selected()
            .filter(|_| filter.is_empty() || filter == self.filter);
        let has = |text: &str| filter.is_empty() || !text::matches(text, filter).is_empty();
        self.options = options_in_order(version);
        self.options
            .retain(|option| has(option.name) || has(option.help));
        self.options
            .sort_by_key(|option| (option.name != filter, !has(option.name)));
        filter.clone_into(&mut self.filter);
        self.selection.index = 0;
        if let Some(option) = selected {
            self.select(option.name);
        }
    }

    pub(crate) fn selected(&self) -> Option<&'static ConfigOption> {
        self.options.get(self.selection.index).copied()
    }

    pub(crate) fn select(&mut self, name: &str) {
        if let Some(index) = self.options.iter().position(|option| option.name == name) {
            self.selection.index = index;
        }
    }

    pub(crate) fn go(&mut self, movement: Move) {
        self.selection.go(movement, self.options.len());
    }

    /// Selects the option under the mouse, and returns whether there was one.
    pub(crate) fn click(&mut self, position: Position) -> bool {
        let line = position.y.saturating_sub(self.area.y);
        let row = self.selection.row_at(line, self.options.len());
        row.map(|row| self.selection.index = row).is_some()
    }

    pub(crate) fn draw(
        &mut self,
        model: Option<&Model>,
        area: Rect,
        focused: bool,
        buffer: &mut Buffer,
        theme: &Theme,
    ) {
        self.area = area;
        let Some(model) = model else {
            self.selection.visible(0, 0);
            return draw_note(
                "Write a model, and its options appear here.",
                area,
                buffer,
                theme,
            );
        };
        if self.options.is_empty() {
            return draw_note(
                "No option matches. Esc clears the filter.",
                area,
                buffer,
                theme,
            );
        }
        let (rule, help_lines) = match area.height {
            ..5 => (0, 0),
            5..12 => (0, 2),
            _ => (1, 2),
        };
        let help_height = rule + help_lines;
        let visible = self
            .selection
            .visible(self.options.len(), area.height - help_height);
        text::draw_scrollbar(area, visible.clone(), self.options.len(), buffer);
        for (index, row) in visible.zip(area.rows()) {
            let line = option_line(model, self.options[index], row.width.into());
            text::draw(&line, row, buffer, theme);
            if index == self.selection.index {
                let element = if focused {
                    Element::Selected
                } else {
                    Element::SelectedIdle
                };
                text::light_up(row, theme.element(element), buffer);
            }
        }
        if let Some(option) = self.selected() {
            let mut lines =
                vec![Marked::of(Role::Muted, "╌".repeat(area.width.into())); rule.into()];
            lines.extend(text::wrap(
                &Marked::of(Role::Comment, option.help),
                area.width.into(),
            ));
            let help = Rect::new(area.x, area.bottom() - help_height, area.width, help_height);
            text::draw_lines(&lines, help, buffer, theme);
        }
    }
}

fn option_line(model: &Model, option: &ConfigOption, width: usize) -> Marked {
    let value = value_of(model, option);
    let (role, origin) = match model.setting(option.name) {
        Some(setting) if setting.set_by == model.name => (Role::Option, "here"),
        Some(setting) => (Role::Option, setting.set_by.as_str()),
        None if option.inert => (Role::Muted, "no effect"),
        None => (Role::Plain, ""),
    };
    let line = match (option.kind, value) {
        (OptionKind::Flag, "True") => Marked::of(Role::Success, "[x] ").with(role, option.name),
        (OptionKind::Flag, "False" | "None") => {
            Marked::of(Role::Muted, "[ ] ").with(role, option.name)
        }
        (kind, _) => {
            let (sign, value) = match kind {
                OptionKind::Choice(_) | OptionKind::AliasGenerator => {
                    ("‹ › ", value.trim_matches('\''))
                }
                _ => (" =  ", value),
            };
            let value_role = if origin.is_empty() {
                Role::Muted
            } else {
                Role::Success
            };
            Marked::of(Role::Muted, sign)
                .with(role, option.name)
                .with(value_role, format!(" {value}"))
        }
    };
    text::spread(line, &Marked::of(Role::Muted, origin), width)
}
