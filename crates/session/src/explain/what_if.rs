//! Runs a document again under each single change of an option, to see which changes a step.

use modelpad_engine::trace::{Event, Note, Subject};
use modelpad_pydantic::{ConfigOption, OptionKind};
use serde::{Serialize, Serializer};

use super::ending::{Attempt, Difference, Ending, events};
use super::prose::{code, prose};
use crate::config_edit::{ConfigChange, choices};
use crate::report::{FailureKind, Marked, Model, Report, Role, Step};
use crate::runner::{self, Run, Settings, Tracing};

/// The most models of one step whose options are tried.
const MOST_MODELS: usize = 6;

/// The changes that would make a step end differently.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
pub struct WhatIf {
    /// The changes, those that make the step pass first.
    pub suggestions: Vec<Suggestion>,
    /// How many changes were not tried, because a step runs into a limit.
    pub untried: usize,
}

/// One change, and what it would do.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Suggestion {
    /// The change, ready to apply.
    #[serde(serialize_with = "as_command")]
    pub change: ConfigChange,
    /// The sort of difference that it makes.
    pub effect: Effect,
    /// The difference in words.
    pub label: Marked,
    /// The step as it would end.
    #[serde(skip)]
    pub step: Step,
}

/// How a step would end differently.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Effect {
    /// It fails now, or a validation in it does, and would pass.
    Passes,
    /// It passes now, and it or a validation in it would fail.
    Rejected,
    /// It would give or print something else.
    OtherResult,
    /// It would still fail, but without some of its errors.
    OtherErrors,
}

/// Tries each option of each model that takes part in step `index`.
pub fn what_if(text: &str, settings: &Settings, index: usize) -> WhatIf {
    search(text, settings, &[index]).pop().unwrap_or_default()
}

/// [`what_if`] for several steps, which share the runs that it takes.
pub fn what_if_each(text: &str, settings: &Settings, indices: &[usize]) -> Vec<WhatIf> {
    if runner::toggles(text, settings.version).is_empty() {
        return search(text, settings, indices);
    }
    // A toggle runs the steps above it again, so one run does not have the first trace of each.
    let each = indices.iter().map(|index| what_if(text, settings, *index));
    each.collect()
}

fn search(text: &str, settings: &Settings, indices: &[usize]) -> Vec<WhatIf> {
    let mut settings = Settings {
        last_step: indices.iter().copied().max().or(Some(0)),
        tracing: match indices {
            [only] => Tracing::Step(*only),
            _ => Tracing::All,
        },
        ..settings.clone()
    };
    let (report, plain, casts) = runner::with_run(text, &settings, |run| {
        let report = run.report();
        let casts = indices.iter().map(|index| cast(run, &report, *index));
        let casts: Vec<_> = casts.collect();
        (report, Attempt::of(run), casts)
    });

    // Each trial would run all the way to the limit again.
    let is_endless = report
        .failures()
        .any(|(_, failure)| failure.kind == FailureKind::Limit);
    let mut found = vec![WhatIf::default(); indices.len()];
    for model in &report.models {
        let places = (0..indices.len()).filter(|place| casts[*place].contains(&model.name));
        let places: Vec<_> = places.collect();
        settings.last_step = places.iter().map(|place| indices[*place]).max();
        for trial in trials(model).into_iter().filter(|_| !places.is_empty()) {
            let is_skipped = settings.cancel.is_cancelled() || is_endless;
            settings.overrides.push(trial.change.clone());
            let tried =
                (!is_skipped).then(|| runner::with_run(text, &settings, |run| Attempt::of(run)));
            settings.overrides.pop();
            for &place in &places {
                let (index, names_model) = (indices[place], casts[place].len() > 1);
                let endings = tried
                    .as_ref()
                    .and_then(|tried| plain.at(index).zip(tried.at(index)));
                let judged =
                    endings.and_then(|(plain, tried)| trial.judge(&plain, &tried, names_model));
                found[place].suggestions.extend(judged);
                found[place].untried += usize::from(is_skipped);
            }
        }
    }
    for what_if in &mut found {
        what_if
            .suggestions
            .sort_by_key(|suggestion| suggestion.effect);
    }
    found
}

/// The names of the models that take part in a step. None, if no option could change the step.
fn cast(run: &Run, report: &Report, index: usize) -> Vec<String> {
    let can_differ = |step: &&Step| {
        let kind = step.failure().map(|failure| failure.kind);
        matches!(
            kind,
            None | Some(FailureKind::Validation | FailureKind::Exception)
        )
    };
    let Some(step) = report.steps.get(index).filter(can_differ) else {
        return Vec::new();
    };
    let mut names = Vec::from_iter(step.model.clone());
    name_classes(events(run, index), &mut names);
    names.retain(|name| report.model(name).is_some());
    names.truncate(MOST_MODELS);
    names
}

impl WhatIf {
    /// The suggestions under a heading, or nothing. Every line ends with a line feed.
    pub fn marked(&self) -> Marked {
        let labels = self
            .suggestions
            .iter()
            .map(|suggestion| suggestion.label.clone());
        let lines = labels.chain(self.caveat()).map(|label| {
            Marked::of(Role::Muted, "    • ")
                .then(label)
                .with(Role::Plain, "\n")
        });
        let lines = Marked::join(lines, "");
        Marked::of(
            Role::Heading,
            if lines.is_empty() { "" } else { "  What if\n" },
        )
        .then(lines)
    }

    /// What to say if the search was cut short.
    pub fn caveat(&self) -> Option<Marked> {
        let text = format!(
            "{} changes were not tried, since a step runs into a limit",
            self.untried
        );
        (self.untried > 0).then(|| Marked::of(Role::Muted, text))
    }
}

/// One value of one option of one model.
struct Trial {
    change: ConfigChange,
    option: &'static ConfigOption,
    value: &'static str,
}

fn trials(model: &Model) -> Vec<Trial> {
    let version = model.version;
    let mut options: Vec<_> = ConfigOption::all(version)
        .iter()
        .filter(|it| !it.inert)
        .collect();
    options.sort_by_key(|option| !option.common);
    let trials = options.into_iter().flat_map(|option| {
        let present = model
            .setting(option.name)
            .map_or(option.default, |it| &it.value);
        let others = choices(option, version)
            .iter()
            .filter(move |value| **value != present);
        others.map(move |value| Trial {
            change: ConfigChange::towards(model, option, value),
            option,
            value,
        })
    });
    trials.collect()
}

impl Trial {
    fn judge(&self, plain: &Ending, tried: &Ending, names_model: bool) -> Option<Suggestion> {
        let Difference { effect, detail } = tried.differs_from(plain, self.option.name)?;
        // Any alias generator upsets any input; it is news only when it helps.
        let adds_aliases = self.option.kind == OptionKind::AliasGenerator && self.value != "None";
        if adds_aliases && effect != Effect::Passes {
            return None;
        }
        let mut setting = code(format!("{}={}", self.option.name, self.value));
        if names_model {
            setting += &format!(" on {}", code(&self.change.model));
        }
        let mut sentence = match effect {
            Effect::Passes => format!("✓ passes with {setting}"),
            Effect::Rejected => format!("✗ would be rejected with {setting} ({detail})"),
            Effect::OtherErrors => format!("✗ still fails with {setting} ({detail})"),
            Effect::OtherResult => format!("! with {setting} it {detail}"),
        };
        if tried.breaks_earlier_step(plain) {
            sentence += ", and an earlier step would fail";
        }
        Some(Suggestion {
            label: prose(&sentence),
            change: self.change.clone(),
            effect,
            step: tried.steps.last()?.clone(),
        })
    }
}

/// The classes that a trace went through, the outermost first.
fn name_classes(events: &[Event], names: &mut Vec<String>) {
    for event in events {
        let name = match event {
            Event::Note(Note::Bypassed { class, .. }) => Some(class.clone()),
            Event::Note(Note::FieldsLeftOut { declared, .. }) => Some(declared.clone()),
            Event::Note(_) => None,
            Event::Step(step) => match &step.subject {
                Subject::Schema(schema) => schema.get_key("cls").as_ref().map(runner::source_of),
                Subject::Validation { title, .. } | Subject::Assignment { title, .. } => {
                    Some(title.clone())
                }
                Subject::Field(_) | Subject::Other(_) => None,
            },
        };
        if let Some(name) = name.filter(|name| !names.contains(name)) {
            names.push(name);
        }
        if let Event::Step(step) = event {
            name_classes(&step.events, names);
        }
    }
}

fn as_command<S: Serializer>(change: &ConfigChange, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(change)
}
