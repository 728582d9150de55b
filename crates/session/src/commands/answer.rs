//! The commands that only look at a run.

use modelpad_pydantic::ConfigOption;

use super::{COMMANDS, Command, nearest};
use crate::explain;
use crate::report::{Marked, Model, ModelKind, Report, Role, SchemaFormat, highlight};
use crate::runner::Run;

/// What a command that only looks has to show; `None` for any other command.
/// `current` is the model to use when the command names none.
pub fn answer(command: &Command, run: &mut Run, current: Option<&str>) -> Option<Marked> {
    let about = |name: &Option<String>, describe: &dyn Fn(&Model, &Report) -> Marked| {
        let report = run.report();
        match choose_model(&report, name.as_deref().or(current)) {
            Ok(model) => describe(model, &report),
            Err(problem) => Marked::of(Role::Error, problem + "\n"),
        }
    };
    let schema = |name, format| {
        about(name, &|model, _| match run.schema(&model.name, format) {
            Ok(schema) => schema.marked(),
            Err(failure) => failure.marked().with(Role::Plain, "\n"),
        })
    };
    Some(match command {
        Command::Help => help(),
        Command::Models => models(&run.report()),
        Command::Config(name) => about(name, &config),
        Command::Schema(name) => schema(name, SchemaFormat::Tree),
        Command::CoreSchema(name) => schema(name, SchemaFormat::Core),
        Command::JsonSchema(name) => schema(name, SchemaFormat::JsonSchema),
        Command::Coerce(name) => {
            explain::coercions(run, name).unwrap_or_else(|it| it.marked().with(Role::Plain, "\n"))
        }
        Command::Explain(name) => explain::topic(name, run.settings().version)
            .unwrap_or_else(|it| Marked::of(Role::Error, it + "\n")),
        _ => return None,
    })
}

/// The model called `name`, or else the one that the latest step worked with. The error says
/// what there is instead.
pub fn choose_model<'a>(report: &'a Report, name: Option<&str>) -> Result<&'a Model, String> {
    let Some(name) = name else {
        let latest = report
            .steps
            .iter()
            .rev()
            .find_map(|step| report.model(step.model.as_ref()?));
        return latest
            .or(report.models.last())
            .ok_or_else(|| "there is no model yet".to_owned());
    };
    report.model(name).ok_or_else(|| {
        let names: Vec<&str> = report
            .models
            .iter()
            .map(|model| model.name.as_str())
            .collect();
        match nearest(name, names.iter().copied()) {
            Some(near) => format!("there is no model {name}; did you mean {near}?"),
            None if names.is_empty() => format!("there is no model {name}, nor any other"),
            None => format!("there is no model {name}; choose from {}", names.join(", ")),
        }
    })
}

/// The table of commands.
pub fn help() -> Marked {
    let width = COMMANDS
        .iter()
        .map(|it| it.synopsis().len())
        .max()
        .unwrap_or(0);
    COMMANDS.iter().fold(Marked::new(), |text, entry| {
        let text = text.with(Role::Function, format!("{:width$}  ", entry.synopsis()));
        text.with(Role::Plain, format!("{}\n", entry.help))
    })
}

fn models(report: &Report) -> Marked {
    if report.models.is_empty() {
        return Marked::of(Role::Muted, "There is no model yet.\n");
    }
    let mut text = Marked::new();
    for model in &report.models {
        text.push(Role::Heading, &model.name);
        text.push(
            Role::Muted,
            match model.kind {
                ModelKind::Model => "\n",
                ModelKind::Dataclass => "  dataclass\n",
                ModelKind::Adapter => "  TypeAdapter\n",
            },
        );
        for field in &model.fields {
            let default = field
                .default
                .as_ref()
                .map(|it| format!(" = {it}"))
                .unwrap_or_default();
            text.push(Role::Field, format!("  {}", field.name));
            text.append(highlight(&format!(": {}{default}", field.annotation)));
            if field.keyword != field.name {
                text.push(Role::Muted, format!("  as {}", field.keyword));
            }
            text.push(Role::Plain, "\n");
        }
    }
    text
}

/// The options that are set, then the common ones that are not.
fn config(model: &Model, report: &Report) -> Marked {
    let set = model.config.iter().map(|it| {
        (
            it.option.as_str(),
            it.value.as_str(),
            format!("set by {}", it.set_by),
        )
    });
    let unset = ConfigOption::all(report.version)
        .iter()
        .filter(|it| it.common && model.setting(it.name).is_none());
    let rows: Vec<_> = set
        .chain(unset.map(|it| (it.name, it.default, "default".to_owned())))
        .collect();
    let len = |(option, value, _): &(&str, &str, String)| option.len() + value.chars().count();
    let width = rows.iter().map(len).max().unwrap_or(0).min(50);
    let mut text = Marked::of(Role::Heading, format!("{}\n", model.name));
    for row @ (option, value, origin) in &rows {
        text.push(Role::Option, format!("  {option}"));
        text.append(highlight(&format!("={value}")));
        text.push(
            Role::Muted,
            format!("{}  {origin}\n", " ".repeat(width.saturating_sub(len(row)))),
        );
    }
    text
}
