//! Changing config, which edits the text.

use modelpad_session::config_edit::{self, ConfigChange, Rewrite, choices};
use modelpad_session::document::Header;
use modelpad_session::report::{Marked, Report, Role, Setting};
use modelpad_session::runner;
use modelpad_session::{ConfigOption, OptionKind, Version};

use super::Action;
use crate::tui::app::App;
use crate::tui::command::Command;
use crate::tui::disk::Home;
use crate::tui::overlays::{Item, Overlay, Picker, Purpose, Question};
use crate::tui::panes::value_of;

/// What the playground remembers of recent toggles.
#[derive(Debug, Default)]
pub(crate) struct Toggles {
    streak: Option<Streak>,
    /// The revision that the last toggle made, and the report from before it.
    pub(super) baseline: Option<(u64, Report)>,
    /// What the last toggle did, in words.
    description: String,
}

/// Changes to one option with no other edit between them.
#[derive(Debug)]
struct Streak {
    model: String,
    option: &'static str,
    first_value: String,
    first_text: String,
    revision: u64,
}

impl App {
    /// Flips a flag, moves a choice on, or asks for a value.
    pub(super) fn toggle(&mut self, option: &'static ConfigOption) {
        let Some(model) = &self.model else {
            return self.complain("put the cursor on a model first");
        };
        self.panes.config.select(option.name);
        let value = value_of(model, option);
        let values = choices(option, model.version);
        let here = values.iter().position(|it| *it == value);
        match option.kind {
            OptionKind::Flag => {
                self.set_option(option, if value == "True" { "False" } else { "True" })
            }
            OptionKind::Choice(_) => {
                self.set_option(
                    option,
                    values[here.map_or(0, |here| (here + 1) % values.len())],
                );
            }
            OptionKind::AliasGenerator => {
                let items = values.iter().map(|value| Item {
                    label: Marked::plain(value),
                    detail: Marked::of(Role::Muted, alias_example(value, model.version)),
                    action: Action::Change(ConfigChange::towards(model, option, value)),
                });
                let picker = Picker::new(option.name, items.collect(), here.unwrap_or(0));
                self.overlay = Some(Overlay::Picker(picker));
            }
            OptionKind::Number | OptionKind::Text | OptionKind::Expression => {
                let label = format!("{} = ", option.name);
                let question = Question::new(label, value, Purpose::Value(option));
                self.overlay = Some(Overlay::Question(question));
            }
        }
    }

    pub(super) fn set_option(&mut self, option: &'static ConfigOption, value: &str) {
        let Some(model) = &self.model else { return };
        let (name, before) = (model.name.clone(), value_of(model, option).to_owned());
        let change = ConfigChange::towards(model, option, value);
        let streak = self.toggles.streak.take().filter(|streak| {
            (&streak.model, streak.option, streak.revision)
                == (&name, option.name, self.editor.revision())
        });
        let mut streak = streak.unwrap_or_else(|| Streak {
            model: name,
            option: option.name,
            first_value: before,
            first_text: self.editor.text().to_owned(),
            revision: 0,
        });
        let Some(rewrite) = self.rewrite(&change) else {
            return;
        };
        self.begin_toggle(&change, Some(value));
        // Coming back to the first value gives the first text, however that spelled it.
        if streak.first_value == value && streak.first_text != rewrite.text {
            self.editor.update(&streak.first_text);
        } else {
            self.adopt(&rewrite);
        }
        self.end_toggle();
        streak.revision = self.editor.revision();
        self.toggles.streak = Some(streak);
    }

    pub(super) fn unset(&mut self, option: &'static ConfigOption) {
        if let Some(model) = &self.model {
            self.apply(&ConfigChange::unset(&model.name, option.name));
        }
    }

    pub(super) fn apply(&mut self, change: &ConfigChange) {
        match self.rewrite(change) {
            Some(rewrite) if rewrite.text == self.editor.text() => {
                self.say(format!("That changes nothing in {}.", change.model));
            }
            Some(rewrite) => {
                self.begin_toggle(change, change.value.as_deref());
                self.adopt(&rewrite);
                self.end_toggle();
            }
            None => {}
        }
    }

    /// The text with a change made. A `#: set` line would undo it, so then that line changes.
    fn rewrite(&mut self, change: &ConfigChange) -> Option<Rewrite> {
        if !self.may_edit() {
            return None;
        }
        let (text, version) = (self.editor.text(), self.settings.version);
        let toggles = runner::toggles(text, version).into_iter();
        let mut same = toggles.filter(|toggle| {
            let earlier = toggle.change.as_ref();
            earlier.is_ok_and(|it| (&it.model, &it.option) == (&change.model, &change.option))
        });
        if let Some(toggle) = same.next_back() {
            return Some(Rewrite::replacing(
                text,
                toggle.span,
                &format!("#: {change}"),
            ));
        }
        let rewrite = config_edit::rewrite(text, change, version);
        rewrite.map_err(|error| self.complain(error)).ok()
    }

    fn adopt(&mut self, rewrite: &Rewrite) {
        let cursor = rewrite.new_offset(self.editor.cursor());
        self.editor.replace_all(&rewrite.text, cursor);
    }

    /// Shows the new value at once, so that a second toggle need not wait for the run.
    fn begin_toggle(&mut self, change: &ConfigChange, value: Option<&str>) {
        let ConfigChange {
            model: name,
            option,
            ..
        } = change;
        self.toggles.description = match value {
            Some(value) => format!("{option}={value}"),
            None => format!("{option} unset"),
        };
        if let Some(model) = self.model.as_mut().filter(|model| model.name == *name) {
            let index = model.config.iter().position(|it| it.option == *option);
            let old = index.map(|index| model.config.remove(index));
            let overrides = old.and_then(|old| {
                if old.set_by == *name {
                    old.overrides
                } else {
                    Some(old.value)
                }
            });
            model
                .config
                .extend(change.value.clone().map(|value| Setting {
                    option: option.clone(),
                    value,
                    set_by: name.clone(),
                    overrides,
                }));
        }
    }

    fn end_toggle(&mut self) {
        self.toggles.baseline = Some((self.editor.revision(), self.results.report.clone()));
        self.following.holds_model = true;
        self.panes.schema.remember();
    }

    /// Says what the last toggle did, once its run is in.
    pub(super) fn announce_toggle(&mut self) {
        let steps = &self.results.report.steps;
        let effect = match self.results.changed.as_slice() {
            [] => "no step ends differently".to_owned(),
            [only] => match (&steps[*only], steps[*only].failure()) {
                (step, Some(failure)) => {
                    format!("line {} fails with {}", step.line, failure.brief())
                }
                (step, None) => format!("line {} ends differently", step.line),
            },
            several if several.len() <= 5 => {
                let lines: Vec<_> = several
                    .iter()
                    .map(|step| steps[*step].line.to_string())
                    .collect();
                format!("lines {} end differently", lines.join(", "))
            }
            many => format!("{} steps end differently", many.len()),
        };
        let mark = if self.results.changed.is_empty() {
            ""
        } else {
            "● "
        };
        let message = Marked::of(Role::Option, &self.toggles.description)
            .with(Role::Plain, ": ")
            .with(Role::Warning, mark);
        self.message = Some(message.with(Role::Plain, effect));
    }

    pub(super) fn modernize(&mut self) {
        let name = match (&self.model, self.step_model()) {
            (_, Some(name)) => name.to_owned(),
            (Some(model), None) => model.name.clone(),
            (None, None) => return self.complain("put the cursor on a model first"),
        };
        match config_edit::modernize(self.editor.text(), &name) {
            Ok(rewrite) if self.may_edit() => {
                self.adopt(&rewrite);
                let next = match self.settings.version {
                    Version::V1 => "It takes effect on Pydantic 2.".to_owned(),
                    Version::V2 => self.with_key(Command::Undo, "undoes it."),
                };
                self.say(format!("{name} now has model_config. {next}"));
            }
            Ok(_) => {}
            Err(error) => self.complain(error),
        }
    }

    /// Runs on a version of Pydantic; by default, the other one.
    pub(super) fn switch_version(&mut self, version: Option<Version>) {
        let version = version.unwrap_or(match self.settings.version {
            Version::V1 => Version::V2,
            Version::V2 => Version::V1,
        });
        self.chosen_version = Some(version);
        // A user's file gains no header unasked, but a header that it has must not lie.
        let text = self.editor.text();
        let has_version = Header::read(text).is_ok_and(|header| header.version.is_some());
        let is_ours = matches!(self.disk.home, Home::Scratch(_));
        if (has_version || is_ours && version == Version::V1)
            && self.replay.is_none()
            && let Ok(text) = Header::write_version(text, version)
        {
            self.editor.update(&text);
            self.chosen_version = None;
        }
        self.say(format!("Now on Pydantic {}.", version.release()));
    }
}

fn alias_example(generator: &str, version: Version) -> &'static str {
    match (generator, version) {
        ("to_pascal", _) | ("to_camel", Version::V1) => "first_name → FirstName",
        ("to_camel" | "to_lower_camel", _) => "first_name → firstName",
        ("to_snake", _) => "firstName → first_name",
        _ => "no aliases",
    }
}
