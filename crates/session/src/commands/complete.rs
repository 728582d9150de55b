//! Completion of commands, names, attributes, fields, options and their values.

use std::fs;

use modelpad_pydantic::{ConfigOption, Version};
use modelpad_value::Value;

use super::entry::open_string;
use super::{Argument, COMMANDS, Entry, prelude};
use crate::config_edit::choices;
use crate::runner::Run;

const KEYWORDS: &str = "False None True and as assert break class continue def del elif else except \
    finally for from global if import in is lambda match nonlocal not or pass raise return try while \
    with yield";

const FIELD_ARGUMENTS: &str = "alias default default_factory deprecated description discriminator \
    examples exclude frozen ge gt le lt max_length min_length multiple_of pattern repr \
    serialization_alias strict title union_mode validate_default validation_alias";

/// What could stand at the cursor.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Completions {
    /// The byte where the word being completed starts; a candidate replaces from here to the cursor.
    pub start: usize,
    /// The candidates, best first.
    pub candidates: Vec<Candidate>,
}

/// One way to complete a word.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Candidate {
    /// The text to insert.
    pub text: String,
    /// A few words on what it is; may be empty.
    pub detail: String,
}

fn candidate(text: impl Into<String>, detail: impl Into<String>) -> Candidate {
    Candidate {
        text: text.into(),
        detail: detail.into(),
    }
}

/// Completes the end of `before`, which is a command or code up to the cursor.
pub fn complete(before: &str, run: &Run) -> Completions {
    let (word, mut candidates) = match before.strip_prefix(':') {
        Some(command) => in_command(command, run),
        None => in_code(before, run),
    };
    let wanted =
        |text: &str| text.starts_with(word) || text.trim_start_matches('\'').starts_with(word);
    let hides_private = !word.starts_with('_');
    let mut seen = std::collections::HashSet::new();
    candidates.retain(|it| {
        wanted(&it.text)
            && !(hides_private && it.text.starts_with('_'))
            && seen.insert(it.text.clone())
    });
    Completions {
        start: before.len() - word.len(),
        candidates,
    }
}

/// Splits off the longest end of `text` whose characters all pass `test`.
fn split_end(text: &str, test: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.trim_end_matches(test).len())
}

fn is_name_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn in_command<'a>(command: &'a str, run: &Run) -> (&'a str, Vec<Candidate>) {
    let Some((name, arguments)) = command.split_once(' ') else {
        return (
            command,
            COMMANDS
                .iter()
                .map(|it| candidate(it.name, it.help))
                .collect(),
        );
    };
    let version = run.settings().version;
    let (earlier, word) = split_end(arguments, |it| it != ' ' && it != '=');
    let models = || {
        run.report()
            .models
            .into_iter()
            .map(|it| candidate(it.name, "model"))
            .collect()
    };
    let candidates = match Entry::find(name).map_or(Argument::Nothing, |it| it.argument) {
        Argument::Model | Argument::Setting if earlier.trim().is_empty() => models(),
        Argument::Setting => option_values(earlier, version)
            .unwrap_or_else(|| options(version, if name == "set" { "=" } else { "" })),
        Argument::Path => return paths(arguments.trim_start()),
        Argument::Topic => topics(version),
        Argument::Text => return in_code(arguments, run),
        Argument::Model | Argument::Nothing => Vec::new(),
    };
    (word, candidates)
}

fn topics(version: Version) -> Vec<Candidate> {
    let names = crate::explain::topic_names(version).into_iter();
    names.map(|name| candidate(name, "")).collect()
}

fn paths(typed: &str) -> (&str, Vec<Candidate>) {
    let (folder, word) = split_end(typed, |it| it != '/');
    let entries = fs::read_dir(if folder.is_empty() { "." } else { folder })
        .into_iter()
        .flatten()
        .flatten();
    let names = entries.filter_map(|entry| {
        let slash = if entry.path().is_dir() { "/" } else { "" };
        Some(entry.file_name().into_string().ok()? + slash)
    });
    let is_shown = |name: &String| {
        !name.contains(char::is_control) && (word.starts_with('.') || !name.starts_with('.'))
    };
    let mut names: Vec<String> = names.filter(is_shown).collect();
    names.sort();
    (
        word,
        names.into_iter().map(|name| candidate(name, "")).collect(),
    )
}

fn options(version: Version, suffix: &str) -> Vec<Candidate> {
    let mut options: Vec<_> = ConfigOption::all(version).iter().collect();
    options.sort_by_key(|option| !option.common);
    options
        .into_iter()
        .map(|it| candidate(format!("{}{suffix}", it.name), it.help))
        .collect()
}

/// The values of the option, if `before` ends with `option=`.
fn option_values(before: &str, version: Version) -> Option<Vec<Candidate>> {
    let (_, name) = split_end(
        before.trim_end().strip_suffix('=')?.trim_end(),
        is_name_part,
    );
    let values = choices(ConfigOption::find(version, name)?, version);
    Some(values.iter().map(|value| candidate(*value, name)).collect())
}

fn in_code<'a>(code: &'a str, run: &Run) -> (&'a str, Vec<Candidate>) {
    let version = run.settings().version;
    let (before, word) = split_end(code, is_name_part);
    let (before_quote, quoted) =
        code.split_at(before.strip_suffix(['\'', '"']).unwrap_or(before).len());
    if let Some(mut values) = option_values(before_quote, version).filter(|it| !it.is_empty()) {
        if quoted.starts_with('"') {
            values
                .iter_mut()
                .for_each(|it| it.text = it.text.replace('\'', "\""));
        }
        return (quoted, values);
    }
    let line = before.rsplit('\n').next().unwrap_or_default();
    if open_string(line).is_some() || line.trim_start().starts_with('#') {
        return (word, Vec::new());
    }
    if let Some(owner) = before.strip_suffix('.') {
        let (_, owner) = split_end(owner, |it| is_name_part(it) || it == '.');
        return (word, attributes(owner, run));
    }
    let import = line
        .trim_start()
        .strip_prefix("from ")
        .and_then(|it| it.split_once(" import "));
    if let Some((module, _)) =
        import.filter(|(module, _)| module.chars().all(|it| is_name_part(it) || it == '.'))
    {
        return (
            word,
            attributes(&format!("__import__('{module}', fromlist=['_'])"), run),
        );
    }
    let mut candidates = keywords_of_call(before, run);
    if !candidates
        .iter()
        .any(|keyword| keyword.text.starts_with(word))
    {
        candidates.extend(names(run));
    }
    (word, candidates)
}

fn names(run: &Run) -> impl Iterator<Item = Candidate> {
    let globals = run
        .globals()
        .into_iter()
        .flat_map(|globals| globals.names());
    let globals = globals.map(|(name, value)| candidate(name.as_str(), value.type_name().as_str()));
    let ready =
        prelude::names(run.settings().version).map(|(name, module)| candidate(name, module));
    let keywords = KEYWORDS
        .split_whitespace()
        .map(|it| candidate(it, "keyword"));
    globals
        .chain(ready)
        .chain(keywords)
        .chain(attributes("__import__('builtins')", run))
}

/// An instance's own attributes first, then those of its class.
fn attributes(expression: &str, run: &Run) -> Vec<Candidate> {
    let listed = run.evaluate(expression, |value| {
        let own = value
            .as_instance()
            .and_then(|_| value.instance_dict())
            .into_iter()
            .flat_map(|it| it.names());
        let own = own.map(|(name, value)| candidate(name.as_str(), value.type_name().as_str()));
        let all = value.dir()?;
        let all = all
            .iter()
            .filter_map(Value::as_str)
            .map(|name| candidate(name.as_str(), ""));
        Ok(own
            .chain(all)
            .filter(|it: &Candidate| it.text.chars().all(is_name_part))
            .collect())
    });
    listed.unwrap_or_default()
}

/// The keyword arguments, not given yet, of the call that is open at the end of `before`.
fn keywords_of_call(before: &str, run: &Run) -> Vec<Candidate> {
    let mut depth = 0;
    let open = before.rfind(|character| {
        depth += i32::from(")]}".contains(character)) - i32::from("([{".contains(character));
        depth < 0
    });
    let starts_argument = before.trim_end().ends_with(['(', ',']);
    let Some(open) = open.filter(|open| starts_argument && before[*open..].starts_with('(')) else {
        return Vec::new();
    };
    let (head, given) = before.split_at(open);
    let (head, callee) = split_end(head, is_name_part);
    let is_class_keyword = head.ends_with("class ") && given.contains(',');
    let mut keywords = match callee {
        _ if is_class_keyword || callee == "ConfigDict" => options(run.settings().version, "="),
        "Field" => FIELD_ARGUMENTS
            .split_whitespace()
            .map(|it| candidate(format!("{it}="), ""))
            .collect(),
        _ => {
            let fields = run.report().model(callee).map(|model| model.fields.clone());
            fields
                .into_iter()
                .flatten()
                .map(|it| candidate(it.keyword + "=", it.annotation))
                .collect()
        }
    };
    keywords.retain(|it| {
        !given
            .split([',', '('])
            .any(|argument| argument.trim_start().starts_with(&it.text))
    });
    keywords
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runner::{Settings, with_run};

    #[test]
    fn each_place_has_its_own_candidates() {
        let text = "from pydantic import BaseModel\nclass Oven(BaseModel):\n    degrees: int\n    door: str = ''\noven = Oven(degrees=1)\n";
        let cases = [
            (":sch", ":schema"),
            (":set O", ":set Oven"),
            (":set Oven froz", ":set Oven frozen="),
            (":set Oven extra=fo", ":set Oven extra='forbid'"),
            ("print(ov", "print(oven"),
            ("TypeAd", "TypeAdapter"),
            ("oven.d", "oven.degrees"),
            ("oven.model_dump_j", "oven.model_dump_json"),
            ("Oven(degrees=(1, 2), ", "Oven(degrees=(1, 2), door="),
            ("class A(Oven, str_to_l", "class A(Oven, str_to_lower="),
            ("ConfigDict(extra=\"al", "ConfigDict(extra=\"allow\""),
            (
                "from pydantic import AliasCh",
                "from pydantic import AliasChoices",
            ),
        ];
        with_run(text, &Settings::default(), |run| {
            for (typed, expected) in cases {
                let Completions { start, candidates } = complete(typed, run);
                assert_eq!(
                    format!("{}{}", &typed[..start], candidates[0].text),
                    expected
                );
            }
            assert_eq!(complete("x = 'ov", run).candidates, []);
        });
    }
}
