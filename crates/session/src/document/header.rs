//! The PEP 723 header: the Pydantic version, the format number, the clock and the seed.

use std::time::SystemTime;

use jiff::Timestamp;
use modelpad_pydantic::Version;
use toml_edit::{Array, DocumentMut, Item, Table, value};

use super::lines_with_spans;
use crate::report::{LineIndex, Span};

/// The newest session format that this program reads, and the one that it writes.
pub const FORMAT: i64 = 1;

const OPENING: &str = "# /// script";
const CLOSING: &str = "# ///";

/// What a file's header says. All of it is optional, as is the header.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Header {
    /// The Pydantic that its dependencies ask for.
    pub version: Option<Version>,
    /// Its session format, if modelpad has written to it.
    pub format: Option<i64>,
    clock: Option<SystemTime>,
    seed: Option<u64>,
}

/// The time and the random numbers of a session, which stay the same from run to run.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Moment {
    /// What `datetime.now()` gives.
    pub clock: SystemTime,
    /// Where `uuid4()` and `random` start.
    pub seed: u64,
}

impl Moment {
    /// The moment of a new session: this second, and a random seed.
    pub fn fresh() -> Self {
        let second = Timestamp::from_second(Timestamp::now().as_second());
        Self {
            clock: second
                .ok()
                .and_then(system_time)
                .unwrap_or(SystemTime::UNIX_EPOCH),
            seed: fastrand::u32(..).into(),
        }
    }
}

fn system_time(timestamp: Timestamp) -> Option<SystemTime> {
    timestamp.try_into().ok()
}

/// Why a header cannot be used.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum HeaderError {
    /// A later modelpad wrote the file.
    #[error(
        "it is in session format {0}, and this modelpad reads up to format {FORMAT}; upgrade modelpad to open it"
    )]
    Newer(i64),
    /// The header is not TOML, or a value has the wrong type.
    #[error("line {line}, in the script header: {message}")]
    Invalid {
        /// The line in the file.
        line: usize,
        /// What is wrong.
        message: String,
    },
}

impl Header {
    /// Reads the header of `text`.
    pub fn read(text: &str) -> Result<Self, HeaderError> {
        let Some(block) = Block::find(text) else {
            return Ok(Self::default());
        };
        let toml = block.parse()?;
        let format = block.setting(&toml, "format", "a whole number from 1", |it| {
            it.as_integer().filter(|it| *it >= 1)
        })?;
        if let Some(newer) = format.filter(|format| *format > FORMAT) {
            return Err(HeaderError::Newer(newer));
        }
        let timestamp = |it: &Item| {
            let text = it
                .as_str()
                .map(str::to_owned)
                .or_else(|| Some(it.as_datetime()?.to_string()))?;
            text.parse::<Timestamp>().ok().and_then(system_time)
        };
        let requirements = toml
            .get("dependencies")
            .and_then(Item::as_array)
            .into_iter()
            .flatten();
        Ok(Self {
            version: requirements
                .filter_map(|it| it.as_str())
                .find_map(required_version),
            format,
            clock: block.setting(
                &toml,
                "clock",
                "a time such as \"2030-01-02T03:04:05Z\"",
                timestamp,
            )?,
            seed: block.setting(&toml, "seed", "a whole number", |it| {
                it.as_integer().map(i64::cast_unsigned)
            })?,
        })
    }

    /// The header's clock and seed, with those of `fallback` for what it leaves out.
    pub fn moment(&self, fallback: Moment) -> Moment {
        Moment {
            clock: self.clock.unwrap_or(fallback.clock),
            seed: self.seed.unwrap_or(fallback.seed),
        }
    }

    /// `text` with a header that holds these. What its header says besides stays as it is.
    pub fn write(text: &str, version: Version, moment: Moment) -> Result<String, HeaderError> {
        let present = Self::read(text)?;
        let Moment { clock, seed } = moment;
        edit(text, |toml| {
            if present.version != Some(version) {
                require(toml, version);
            }
            let Some(settings) = own_table(toml) else {
                return;
            };
            if present.format.is_none() {
                settings.insert("format", value(FORMAT));
            }
            if present.clock != Some(clock) {
                settings.insert(
                    "clock",
                    value(Timestamp::try_from(clock).unwrap_or_default().to_string()),
                );
            }
            if present.seed != Some(seed) {
                settings.insert("seed", value(seed.cast_signed()));
            }
        })
    }

    /// `text` with a header that asks for this Pydantic.
    pub fn write_version(text: &str, version: Version) -> Result<String, HeaderError> {
        if Self::read(text)?.version == Some(version) {
            return Ok(text.to_owned());
        }
        edit(text, |toml| require(toml, version))
    }

    /// Where the header is in `text`; if it has none, the empty span where one would go.
    pub fn span(text: &str) -> Span {
        Block::find(text).map_or_else(
            || {
                // A shebang and a coding line only work at the very top.
                let is_pinned = |line: &str| {
                    line.starts_with("#!") || (line.starts_with('#') && line.contains("coding"))
                };
                let pinned = lines_with_spans(text)
                    .take(2)
                    .filter(|(line, span)| is_pinned(line) && span.range().len() > line.len());
                let start = pinned.last().map_or(0, |(_, span)| span.end);
                Span::new(start, start)
            },
            |block| block.span,
        )
    }
}

/// The comment lines from `# /// script` to `# ///`.
struct Block {
    span: Span,
    /// The file's line number for the first line of `toml`.
    first_line: usize,
    toml: String,
}

impl Block {
    /// Only the comments before the first statement are searched, so a string cannot fake one.
    fn find(text: &str) -> Option<Self> {
        let mut lines = lines_with_spans(&text[..code_start(text)]).enumerate();
        let (index, (_, opening)) = lines.find(|(_, (line, _))| line.trim_end() == OPENING)?;
        let mut toml = String::new();
        for (_, (line, span)) in lines {
            if line.trim_end() == CLOSING {
                let span = Span::new(opening.start, span.end);
                return Some(Self {
                    span,
                    first_line: index + 2,
                    toml,
                });
            }
            let content = line.strip_prefix('#')?;
            toml.extend([content.strip_prefix(' ').unwrap_or(content), "\n"]);
        }
        None
    }

    fn parse(&self) -> Result<DocumentMut, HeaderError> {
        self.toml.parse().map_err(|error: toml_edit::TomlError| {
            self.invalid(
                error.span().map_or(0, |span| span.start),
                error.message().trim().to_owned(),
            )
        })
    }

    fn setting<T>(
        &self,
        toml: &DocumentMut,
        key: &str,
        expected: &str,
        read: impl Fn(&Item) -> Option<T>,
    ) -> Result<Option<T>, HeaderError> {
        let item = toml
            .get("tool")
            .and_then(|tool| tool.get("modelpad")?.get(key));
        let invalid = || {
            self.invalid(
                self.toml.rfind(key).unwrap_or(0),
                format!("{key} must be {expected}"),
            )
        };
        item.map(|item| read(item).ok_or_else(invalid)).transpose()
    }

    fn invalid(&self, offset: usize, message: String) -> HeaderError {
        let line = self.first_line + LineIndex::new(&self.toml).line_of(offset) - 1;
        HeaderError::Invalid { line, message }
    }
}

/// Where the comments, blank lines and docstring at the top of a file end.
fn code_start(text: &str) -> usize {
    let mut open_quotes = None;
    let first_code = lines_with_spans(text).find(|(line, _)| {
        let quotes = open_quotes.or_else(|| {
            ["\"\"\"", "'''"]
                .into_iter()
                .find(|it| line.starts_with(it))
        });
        match quotes {
            Some(quotes) if line.matches(quotes).count() % 2 == 1 => {
                open_quotes = open_quotes.xor(Some(quotes))
            }
            Some(_) => {}
            None => return !line.trim().is_empty() && !line.starts_with('#'),
        }
        false
    });
    first_code.map_or(text.len(), |(_, span)| span.start)
}

fn edit(text: &str, change: impl FnOnce(&mut DocumentMut)) -> Result<String, HeaderError> {
    let mut toml =
        Block::find(text).map_or_else(|| Ok(DocumentMut::new()), |block| block.parse())?;
    let before = toml.to_string();
    change(&mut toml);
    let after = toml.to_string();
    if after == before {
        return Ok(text.to_owned());
    }
    let mut header = format!("{OPENING}\n");
    for line in after.lines() {
        header.extend([if line.is_empty() { "#" } else { "# " }, line, "\n"]);
    }
    let span = Header::span(text);
    Ok(format!(
        "{}{header}{CLOSING}\n{}",
        &text[..span.start],
        &text[span.end..]
    ))
}

fn own_table(toml: &mut DocumentMut) -> Option<&mut dyn toml_edit::TableLike> {
    let mut implicit = Table::new();
    implicit.set_implicit(true);
    let tool = toml
        .entry("tool")
        .or_insert(implicit.into())
        .as_table_like_mut()?;
    tool.entry("modelpad")
        .or_insert(Table::new().into())
        .as_table_like_mut()
}

fn require(toml: &mut DocumentMut, version: Version) {
    let bound = match version {
        Version::V1 => "<2",
        Version::V2 => ">=2",
    };
    let Some(requirements) = toml
        .entry("dependencies")
        .or_insert(value(Array::new()))
        .as_array_mut()
    else {
        return;
    };
    let present = requirements
        .iter()
        .enumerate()
        .find_map(|(index, it)| Some((index, split_requirement(it.as_str()?)?.0.to_owned())));
    match present {
        Some((index, name)) => drop(requirements.replace(index, format!("{name}{bound}"))),
        None => requirements.push(format!("pydantic{bound}")),
    }
}

/// A requirement on Pydantic, as its name with any extras, and its version specifiers.
fn split_requirement(requirement: &str) -> Option<(&str, &str)> {
    let requirement = requirement.split(';').next()?;
    let (name, specifiers) = requirement.split_at(
        requirement
            .find(['<', '>', '=', '~', '!', '(', '@'])
            .unwrap_or(requirement.len()),
    );
    let package = name.split('[').next()?.trim();
    package
        .eq_ignore_ascii_case("pydantic")
        .then_some((name.trim(), specifiers))
}

/// Pydantic 1 if the requirement rules out 2.
fn required_version(requirement: &str) -> Option<Version> {
    let (_, specifiers) = split_requirement(requirement)?;
    let rules_out_2 = specifiers
        .trim_matches(['(', ')', ' '])
        .split(',')
        .any(|specifier| {
            let (operator, release) =
                specifier.split_at(specifier.find(|it: char| it.is_ascii_digit()).unwrap_or(0));
            let mut parts = release.trim().split('.');
            match (operator.trim(), parts.next()) {
                ("<" | "<=" | "==" | "===" | "~=", Some("0" | "1")) => true,
                ("<", Some("2")) => parts.all(|part| part == "0"),
                _ => false,
            }
        });
    Some(if rules_out_2 {
        Version::V1
    } else {
        Version::V2
    })
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    fn moment() -> Moment {
        Moment {
            clock: SystemTime::UNIX_EPOCH + Duration::from_secs(86_400),
            seed: 7,
        }
    }

    #[test]
    fn requirements_pick_the_version() {
        for old in [
            "pydantic<2",
            "Pydantic[email] >=1.9, <2.0",
            "pydantic~=1.10",
            "pydantic==1.*",
        ] {
            assert_eq!(required_version(old), Some(Version::V1), "{old}");
        }
        for new in [
            "pydantic",
            "pydantic>=1",
            "pydantic<2.9",
            "pydantic==2.1; python_version<'2'",
        ] {
            assert_eq!(required_version(new), Some(Version::V2), "{new}");
        }
        assert_eq!(required_version("pydantic-settings<2"), None);
    }

    #[test]
    fn a_new_header_goes_below_the_shebang_and_reads_back() {
        let text = Header::write("#!/usr/bin/env python\nx = 1\n", Version::V1, moment()).unwrap();
        insta::assert_snapshot!(text, @r#"
        #!/usr/bin/env python
        # /// script
        # dependencies = ["pydantic<2"]
        #
        # [tool.modelpad]
        # format = 1
        # clock = "1970-01-02T00:00:00Z"
        # seed = 7
        # ///
        x = 1
        "#);
        let header = Header::read(&text).unwrap();
        assert_eq!(
            (header.version, header.moment(Moment::fresh())),
            (Some(Version::V1), moment())
        );
        assert_eq!(Header::write(&text, Version::V1, moment()).unwrap(), text);
    }

    #[test]
    fn other_settings_stay() {
        let text = "'''Doc.\n'''\n# /// script\n# dependencies = ['rich', 'pydantic[email]<2']  # why\n# ///\n";
        let expected = text.replace("'pydantic[email]<2'", "\"pydantic[email]>=2\"");
        assert_eq!(Header::write_version(text, Version::V2).unwrap(), expected);
    }

    #[test]
    fn faults_are_named() {
        let with = |line: &str| {
            Header::read(&format!(
                "\n# /// script\n# [tool.modelpad]\n# {line}\n# ///\n"
            ))
        };
        assert_eq!(with("format = 2"), Err(HeaderError::Newer(2)));
        assert_eq!(
            with("seed = 'x'").unwrap_err().to_string(),
            "line 4, in the script header: seed must be a whole number"
        );
        assert!(matches!(
            with("seed ="),
            Err(HeaderError::Invalid { line: 4, .. })
        ));
    }
}
