//! The table of commands. Parsing, help, completion and the manual all come from it.

use std::path::PathBuf;

use modelpad_pydantic::Version;

use super::nearest;
use crate::config_edit::{ChangeError, ConfigChange};

/// A `:` command with its arguments. A model left out is the one last worked with.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Command {
    /// `:help`
    Help,
    /// `:models`
    Models,
    /// `:config [Model]`
    Config(Option<String>),
    /// `:set Model option=value` and `:unset Model option`
    Change(ConfigChange),
    /// `:schema [Model]`
    Schema(Option<String>),
    /// `:core [Model]`
    CoreSchema(Option<String>),
    /// `:jsonschema [Model]`
    JsonSchema(Option<String>),
    /// `:why [LINE]`
    Why(Option<usize>),
    /// `:coerce TYPE`
    Coerce(String),
    /// `:explain NAME`
    Explain(String),
    /// `:compare`
    Compare,
    /// `:pydantic 1|2`
    Pydantic(Version),
    /// `:data [PATH]`; without a path it unloads the data.
    Data(Option<PathBuf>),
    /// `:note TEXT`
    Note(String),
    /// `:undo`
    Undo,
    /// `:edit`
    Edit,
    /// `:paste`
    Paste,
    /// `:load PATH`
    Load(PathBuf),
    /// `:save [PATH]`
    Save(Option<PathBuf>),
    /// `:export PATH`
    Export(PathBuf),
    /// `:reset`
    Reset,
    /// `:tui`
    Tui,
    /// `:repl`
    Repl,
    /// `:quit`
    Quit,
}

/// What a command takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Argument {
    /// Nothing.
    Nothing,
    /// A model's name.
    Model,
    /// A model's name, then an option.
    Setting,
    /// A file's path.
    Path,
    /// The name of an error type or an option.
    Topic,
    /// Anything else.
    Text,
}

/// One row of the table.
#[derive(Debug)]
pub struct Entry {
    /// The name after the colon.
    pub name: &'static str,
    /// Its arguments as help shows them; optional ones are in brackets.
    pub usage: &'static str,
    /// What sort of argument it takes.
    pub argument: Argument,
    /// One line on what it does.
    pub help: &'static str,
    read: Read,
}

/// Makes the command from its argument; `None` if that does not fit the usage.
#[derive(Debug, Clone, Copy)]
enum Read {
    Plain(fn(&str) -> Option<Command>),
    Change,
}

const fn entry(
    name: &'static str,
    usage: &'static str,
    argument: Argument,
    help: &'static str,
    read: fn(&str) -> Option<Command>,
) -> Entry {
    Entry {
        name,
        usage,
        argument,
        help,
        read: Read::Plain(read),
    }
}

const fn bare(name: &'static str, help: &'static str, read: fn(&str) -> Option<Command>) -> Entry {
    entry(name, "", Argument::Nothing, help, read)
}

const fn change(name: &'static str, usage: &'static str, help: &'static str) -> Entry {
    Entry {
        name,
        usage,
        argument: Argument::Setting,
        help,
        read: Read::Change,
    }
}

/// Every command, in the order of help.
pub static COMMANDS: &[Entry] = &[
    bare("help", "List the commands", |_| Some(Command::Help)),
    bare("models", "List the models and their fields", |_| {
        Some(Command::Models)
    }),
    entry(
        "config",
        "[Model]",
        Argument::Model,
        "Show its options and who set them",
        |model| Some(Command::Config(text(model))),
    ),
    change(
        "set",
        "Model option=value",
        "Set an option and run the steps again",
    ),
    change("unset", "Model option", "Remove the model's own setting"),
    entry(
        "schema",
        "[Model]",
        Argument::Model,
        "Show its core schema as a tree",
        |model| Some(Command::Schema(text(model))),
    ),
    entry(
        "core",
        "[Model]",
        Argument::Model,
        "Show its core schema as a dict",
        |model| Some(Command::CoreSchema(text(model))),
    ),
    entry(
        "jsonschema",
        "[Model]",
        Argument::Model,
        "Show its JSON Schema",
        |model| Some(Command::JsonSchema(text(model))),
    ),
    entry(
        "why",
        "[LINE]",
        Argument::Text,
        "Explain a step, and what would change it",
        |line| {
            text(line)
                .map(|line| line.parse())
                .transpose()
                .ok()
                .map(Command::Why)
        },
    ),
    entry(
        "coerce",
        "TYPE",
        Argument::Text,
        "Show what a type makes of typical inputs",
        |name| text(name).map(Command::Coerce),
    ),
    entry(
        "explain",
        "NAME",
        Argument::Topic,
        "Describe an error type or an option",
        |name| text(name).map(Command::Explain),
    ),
    bare("compare", "Show the steps under Pydantic 1 and 2", |_| {
        Some(Command::Compare)
    }),
    entry(
        "pydantic",
        "1|2",
        Argument::Text,
        "Switch to that version of Pydantic",
        |major| Version::from_major(major.parse().ok()?).map(Command::Pydantic),
    ),
    entry(
        "data",
        "[PATH]",
        Argument::Path,
        "Check a JSON or JSON Lines file; none unloads",
        |file| Some(Command::Data(path(file))),
    ),
    entry(
        "note",
        "TEXT",
        Argument::Text,
        "Add a note to the session",
        |note| text(note).map(Command::Note),
    ),
    bare("undo", "Take back the last change", |_| Some(Command::Undo)),
    bare("edit", "Edit the session's text", |_| Some(Command::Edit)),
    bare("paste", "Take pasted lines as one entry", |_| {
        Some(Command::Paste)
    }),
    entry(
        "load",
        "PATH",
        Argument::Path,
        "Open a session or any Python file",
        |file| path(file).map(Command::Load),
    ),
    entry(
        "save",
        "[PATH]",
        Argument::Path,
        "Save the session",
        |file| Some(Command::Save(path(file))),
    ),
    entry(
        "export",
        "PATH",
        Argument::Path,
        "Write a script (.py) or Markdown (.md)",
        |file| path(file).map(Command::Export),
    ),
    bare("reset", "Start again with an empty session", |_| {
        Some(Command::Reset)
    }),
    bare("tui", "Go on in the playground", |_| Some(Command::Tui)),
    bare("repl", "Go on in the REPL", |_| Some(Command::Repl)),
    bare("quit", "Leave", |_| Some(Command::Quit)),
];

/// Why a line is not a command.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum CommandError {
    /// No command has this name.
    #[error("there is no command :{name}; {}", suggest(.nearest))]
    Unknown {
        /// What was typed.
        name: String,
        /// A command with a similar name.
        nearest: Option<&'static str>,
    },
    /// The arguments do not fit.
    #[error("usage: {0}")]
    Usage(String),
    /// The option or its value is wrong.
    #[error(transparent)]
    Change(#[from] ChangeError),
}

impl Command {
    /// Reads a line that starts with a colon. `:q` and any other clear start of a name will do.
    pub fn parse(line: &str, version: Version) -> Result<Self, CommandError> {
        let line = line.trim().trim_start_matches(':');
        let (name, argument) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        let (entry, argument) = (Entry::find(name)?, argument.trim());
        let usage = || CommandError::Usage(entry.synopsis());
        match entry.read {
            _ if entry.argument == Argument::Nothing && !argument.is_empty() => Err(usage()),
            Read::Plain(read) => read(argument).ok_or_else(usage),
            Read::Change => {
                match ConfigChange::parse(&format!("{} {argument}", entry.name), version) {
                    Err(ChangeError::Shape) => Err(usage()),
                    parsed => Ok(Self::Change(parsed?)),
                }
            }
        }
    }
}

impl Entry {
    /// The command as it is typed: `:set Model option=value`.
    pub fn synopsis(&self) -> String {
        format!(":{} {}", self.name, self.usage)
            .trim_end()
            .to_owned()
    }

    pub(super) fn find(name: &str) -> Result<&'static Self, CommandError> {
        let name = match name {
            "" | "?" => "help",
            "exit" => "quit",
            other => other,
        };
        let started: Vec<_> = COMMANDS
            .iter()
            .filter(|it| it.name.starts_with(name))
            .collect();
        match started.as_slice() {
            [only] => Ok(only),
            several => Err(CommandError::Unknown {
                name: name.to_owned(),
                nearest: several
                    .first()
                    .map(|it| it.name)
                    .or_else(|| nearest(name, COMMANDS.iter().map(|it| it.name))),
            }),
        }
    }
}

fn suggest(nearest: &Option<&str>) -> String {
    nearest.map_or_else(
        || ":help lists them".to_owned(),
        |name| format!("did you mean :{name}?"),
    )
}

fn text(argument: &str) -> Option<String> {
    (!argument.is_empty()).then(|| argument.to_owned())
}

/// A path as a shell would take it: quotes are dropped and `~/` is the home folder.
fn path(argument: &str) -> Option<PathBuf> {
    let argument = text(argument.trim_matches(['\'', '"']))?;
    let in_home = || Some(std::env::home_dir()?.join(argument.strip_prefix("~/")?));
    Some(in_home().unwrap_or_else(|| PathBuf::from(&argument)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(line: &str) -> Result<Command, String> {
        Command::parse(line, Version::V2).map_err(|error| error.to_string())
    }

    #[test]
    fn the_manual_lists_the_table() {
        let row = |entry: &Entry| {
            format!(
                "| `{}` | {} |\n",
                entry.synopsis().replace('|', "\\|"),
                entry.help
            )
        };
        let rows: String = COMMANDS.iter().map(row).collect();
        assert!(
            include_str!("../../../../docs/repl.md").ends_with(&rows),
            "docs/repl.md should end with:\n{rows}"
        );
    }

    #[test]
    fn arguments_are_read() {
        assert_eq!(parse(":q"), Ok(Command::Quit));
        assert_eq!(
            parse(" :save 'my pad.py' "),
            Ok(Command::Save(Some("my pad.py".into())))
        );
        assert_eq!(
            parse(":set Oven extra=forbid"),
            Ok(Command::Change(ConfigChange::set(
                "Oven", "extra", "'forbid'"
            )))
        );
    }

    #[test]
    fn mistakes_get_a_way_forward() {
        assert_eq!(
            parse(":shcema").unwrap_err(),
            "there is no command :shcema; did you mean :schema?"
        );
        assert_eq!(parse(":why not").unwrap_err(), "usage: :why [LINE]");
        assert_eq!(
            parse(":set Oven").unwrap_err(),
            "usage: :set Model option=value"
        );
        assert!(
            parse(":set Oven frozn=True")
                .unwrap_err()
                .contains("frozen")
        );
    }
}
