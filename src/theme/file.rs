//! Finds and reads theme files.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use modelpad_session::report::Role;
use serde::Deserialize;

use super::style::Spelled;
use super::{Element, Theme};
use crate::settings_file::{self, SettingsError};

const DEFAULT: &str = "default";

const BUILT_IN: &[(&str, &str)] = &[
    (DEFAULT, include_str!("../../themes/default.json")),
    ("dark", include_str!("../../themes/dark.json")),
    ("light", include_str!("../../themes/light.json")),
    (
        "high-contrast",
        include_str!("../../themes/high-contrast.json"),
    ),
    ("terminal", include_str!("../../themes/terminal.json")),
];

/// Why a theme could not be loaded.
#[derive(Debug, thiserror::Error)]
pub(crate) enum ThemeError {
    #[error("there is no theme or file called {name}; the themes are {}", .known.join(", "))]
    Unknown { name: String, known: Vec<String> },
    #[error(transparent)]
    File(#[from] SettingsError),
}

/// A theme as written. What it leaves out comes from the theme that it extends.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ThemeFile {
    extends: Option<BuiltIn>,
    #[serde(default)]
    text: HashMap<Role, Spelled>,
    #[serde(default)]
    screen: HashMap<Element, Spelled>,
}

/// The name of a built-in theme.
#[derive(Deserialize)]
#[serde(try_from = "String")]
struct BuiltIn(String);

impl TryFrom<String> for BuiltIn {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        let known = names(None);
        if known.contains(&name) {
            return Ok(Self(name));
        }
        Err(format!("`{name}` is not one of {}", known.join(", ")))
    }
}

/// The theme of a name or a path; with neither, `theme.json` in the config folder or the default.
pub(super) fn load(choice: Option<&str>, folder: Option<&Path>) -> Result<Theme, ThemeError> {
    let in_folder = |file: &str| folder.map(|it| it.join(file)).filter(|it| it.exists());
    let Some(name) = choice else {
        return match in_folder("theme.json") {
            Some(path) => read(&path),
            None => load(Some(DEFAULT), None),
        };
    };
    if let Some(path) = in_folder(&format!("themes/{name}.json")) {
        return read(&path);
    }
    if let Some((_, json)) = BUILT_IN.iter().find(|(known, _)| *known == name) {
        let empty = Theme {
            name: name.to_owned(),
            text: HashMap::new(),
            screen: HashMap::new(),
        };
        let file: ThemeFile = serde_json::from_str(json).expect("built-in themes are tested");
        return Ok(file.over(empty));
    }
    if Path::new(name).exists() {
        return read(Path::new(name));
    }
    Err(ThemeError::Unknown {
        name: name.to_owned(),
        known: names(folder),
    })
}

pub(super) fn names(folder: Option<&Path>) -> Vec<String> {
    let mut names: Vec<_> = BUILT_IN.iter().map(|it| it.0.to_owned()).collect();
    let entries = folder.and_then(|folder| fs::read_dir(folder.join("themes")).ok());
    let files = entries.into_iter().flatten().flatten();
    let mut own: Vec<_> = files
        .filter_map(|file| Some(file.file_name().to_str()?.strip_suffix(".json")?.to_owned()))
        .filter(|name| !names.contains(name))
        .collect();
    own.sort();
    names.append(&mut own);
    names
}

fn read(path: &Path) -> Result<Theme, ThemeError> {
    let file: ThemeFile = settings_file::read(path)?;
    let mut base = load(file.extends.as_ref().map(|name| name.0.as_str()), None)?;
    base.name = path.file_stem().unwrap_or_default().display().to_string();
    Ok(file.over(base))
}

impl ThemeFile {
    fn over(self, mut base: Theme) -> Theme {
        for (role, Spelled(style)) in self.text {
            base.text.insert(role, style);
        }
        for (element, Spelled(style)) in self.screen {
            base.screen.insert(element, style);
        }
        base
    }
}

#[cfg(test)]
mod tests {
    use ratatui::style::{Color, Style};

    use super::*;

    fn load_own(json: &str) -> Result<Theme, ThemeError> {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("theme.json"), json).unwrap();
        load(None, Some(folder.path()))
    }

    #[test]
    fn built_in_themes_style_the_same_things() {
        let default = Theme::default();
        for name in names(None) {
            let theme = load(Some(&name), None).unwrap();
            assert_eq!(theme.text.len(), default.text.len(), "{name}");
            assert_eq!(theme.screen.len(), default.screen.len(), "{name}");
        }
    }

    #[test]
    fn a_partial_theme_keeps_the_rest() {
        let theme = load_own(r#"{"extends": "dark", "text": {"error": "bold red on blue"}}"#);
        let (theme, dark) = (theme.unwrap(), load(Some("dark"), None).unwrap());
        assert_eq!(theme.role(Role::Error), Style::new().bold().red().on_blue());
        assert_eq!(theme.role(Role::Keyword), dark.role(Role::Keyword));
    }

    #[test]
    fn format_1_opens() {
        let theme = load_own(include_str!("../../tests/formats/1/theme.json")).unwrap();
        let comment = Style::new().italic().fg(Color::Rgb(0x9a, 0xa5, 0xb8));
        assert_eq!(theme.role(Role::Comment), comment);
        assert_eq!(theme.role(Role::Error), Style::new().bold().red().on_blue());
    }

    #[test]
    fn mistakes_are_reported_by_line() {
        for (entry, complaint) in [
            (r#""eror": "red""#, "unknown variant `eror`"),
            (r#""error": "rouge""#, "`rouge` is not a colour"),
        ] {
            let json = format!("{{\n\"text\": {{\n{entry},\n\"type\": \"red\"\n}}\n}}");
            let error = load_own(&json).unwrap_err().to_string();
            assert!(error.contains(complaint), "{error}");
            assert!(error.contains("at line 3"), "{error}");
        }
    }
}
