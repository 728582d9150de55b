//! A few sentences and an example for each error type and each config option.
//!
//! The pages in `topics/` are Markdown: a name as a heading, prose, and an
//! indented example. The example's imports are left out, and its output comes from running it.

use modelpad_pydantic::{ConfigOption, Version};

use super::prose::{code, prose};
use crate::commands::{nearest, with_imports};
use crate::report::{Marked, Role, highlight};
use crate::runner::{self, Settings};

const ERRORS: &str = include_str!("topics/errors.md");
const VERSION_1_ERRORS: &str = include_str!("topics/errors_v1.md");
const OPTIONS: &str = include_str!("topics/options.md");
const VERSION_1_OPTIONS: &str = include_str!("topics/options_v1.md");

/// One entry of a page.
pub(super) struct Topic {
    pub(super) name: &'static str,
    pub(super) version: Version,
    body: &'static str,
}

/// The names that [`topic`] knows, those of `version` first.
pub fn topic_names(version: Version) -> Vec<&'static str> {
    let mut names = Vec::new();
    for topic in topics(version) {
        if !names.contains(&topic.name) {
            names.push(topic.name);
        }
    }
    names
}

/// What an error type or an option means, with an example and what that gives. The error says
/// that there is no such name, and suggests one.
pub fn topic(name: &str, version: Version) -> Result<Marked, String> {
    let Some(topic) = topics(version).find(|topic| topic.name == name) else {
        let hint = nearest(name, topic_names(version)).map(|it| format!("; did you mean {it}?"));
        let hint = hint.unwrap_or_default();
        return Err(format!(
            "{name} is not an option or one of Pydantic's error types{hint}"
        ));
    };
    let kind = match ConfigOption::find(topic.version, name) {
        Some(option) => format!("an option, {} by default", option.default),
        None => "an error type".to_owned(),
    };
    let mut text = Marked::of(Role::Heading, name)
        .with(
            Role::Muted,
            format!("  {kind}, in Pydantic {}\n", topic.version.major()),
        )
        .then(topic.prose())
        .with(Role::Plain, "\n\n");
    let example = topic.example();
    let mut shown = 0;
    for step in runner::run(&example, &topic.settings()).steps {
        text.append(highlight(&example[shown..step.span.end]));
        shown = step.span.end;
        for line in crate::document::recorded_form(&step)
            .lines()
            .filter(|it| !it.contains("https://errors."))
        {
            text.push(Role::Record, format!("\n#> {line}"));
        }
    }
    Ok(text.with(Role::Plain, "\n"))
}

/// Every topic, those of `version` first.
pub(super) fn topics(version: Version) -> impl Iterator<Item = Topic> {
    let mut pages = [
        (OPTIONS, Version::V2),
        (ERRORS, Version::V2),
        (VERSION_1_OPTIONS, Version::V1),
        (VERSION_1_ERRORS, Version::V1),
    ];
    pages.sort_by_key(|(_, of)| *of != version);
    pages.into_iter().flat_map(|(page, version)| {
        page.split("\n## ").skip(1).filter_map(move |entry| {
            let (name, body) = entry.split_once('\n')?;
            Some(Topic {
                name,
                version,
                body,
            })
        })
    })
}

impl Topic {
    pub(super) fn settings(&self) -> Settings {
        Settings {
            version: self.version,
            ..Settings::default()
        }
    }

    /// The example as a whole script.
    pub(super) fn example(&self) -> String {
        let lines = self
            .body
            .lines()
            .filter_map(|line| line.strip_prefix("    "));
        let example: String = lines.flat_map(|line| [line, "\n"]).collect();
        let imports = runner::with_run("", &self.settings(), |run| with_imports("", &example, run));
        imports + &example
    }

    fn prose(&self) -> Marked {
        let lines = self
            .body
            .lines()
            .filter(|line| !line.is_empty() && !line.starts_with("    "));
        let paragraph = lines.collect::<Vec<_>>().join(" ");
        let parts = paragraph.split('`').enumerate();
        let parts = parts.map(|(index, part)| {
            if index % 2 == 0 {
                part.to_owned()
            } else {
                code(part)
            }
        });
        prose(&parts.collect::<String>())
    }
}
