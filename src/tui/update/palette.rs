//! What the palette lists: every command, every config option, and the themes.

use modelpad_session::commands::COMMANDS;
use modelpad_session::report::{Marked, Role};

use super::Action;
use crate::theme::Theme;
use crate::tui::app::App;
use crate::tui::command::{Command, Move, Scope};
use crate::tui::layout::Pane;
use crate::tui::overlays::{Item, Overlay, Picker};
use crate::tui::panes::{options_in_order, value_of};

impl App {
    pub(super) fn open_palette(&mut self) {
        let mut items = self.command_items();
        items.extend(self.option_items());
        items.extend(Theme::names().into_iter().map(|name| Item {
            label: Marked::plain(format!("Theme: {name}")),
            detail: muted(if name == self.theme.name() {
                "in use"
            } else {
                ""
            }),
            action: Action::Theme(name),
        }));
        items.extend(COMMANDS.iter().map(|entry| {
            let line = format!(":{}", entry.name);
            Item {
                label: Marked::of(Role::Field, entry.synopsis()),
                detail: muted(entry.help),
                action: match entry.usage {
                    "" => Action::Submit(line),
                    _ => Action::Prompt(line + " "),
                },
            }
        }));
        let picker = Picker::new("Commands and config options", items, 0);
        self.overlay = Some(Overlay::Picker(picker));
    }

    /// The commands that work here, once each.
    fn command_items(&self) -> Vec<Item> {
        let mut scopes = self.scopes();
        scopes.reverse();
        let mut listed = vec![Command::Palette];
        let mut items = Vec::new();
        let elsewhere = self
            .keymap
            .within(&[Scope::Lists, Scope::In(Pane::Schema)])
            .filter(|it| {
                matches!(
                    it.entry.command,
                    Command::Resize(_) | Command::NextModel | Command::NextFormat
                )
            });
        for binding in self.keymap.within(&scopes).chain(elsewhere) {
            let command = binding.entry.command;
            let is_available = match command {
                Command::Focus(pane) => self.can_focus(pane),
                Command::Move(movement) => matches!(movement, Move::FoldAll | Move::UnfoldAll),
                _ => true,
            };
            if is_available && !listed.contains(&command) {
                listed.push(command);
                let key = self.keymap.key(command, &self.scopes());
                items.push(Item {
                    label: Marked::plain(binding.entry.title),
                    detail: muted(key.map(|key| key.to_string()).unwrap_or_default()),
                    action: Action::Command(command),
                });
            }
        }
        items
    }

    fn option_items(&self) -> impl Iterator<Item = Item> {
        options_in_order(self.options_version())
            .into_iter()
            .map(|option| Item {
                label: Marked::of(Role::Option, option.name),
                detail: match &self.model {
                    Some(model) => {
                        muted(format!("now {} on {}", value_of(model, option), model.name))
                    }
                    None => muted("config option"),
                },
                action: Action::Option(option),
            })
    }
}

fn muted(text: impl AsRef<str>) -> Marked {
    Marked::of(Role::Muted, text)
}
