//! Keys by name, and which command each one runs.

use std::collections::HashMap;
use std::fmt;
use std::path::Path;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use serde::Deserialize;

use super::command::{self, Command, Entry, Scope};
use crate::settings_file::{self, SettingsError};

/// Keys that have a name: as `keys.json` spells it, and as the screen shows it.
const NAMED: &[(KeyCode, &str, &str)] = &[
    (KeyCode::Enter, "enter", "Enter"),
    (KeyCode::Esc, "esc", "Esc"),
    (KeyCode::Tab, "tab", "Tab"),
    (KeyCode::Char(' '), "space", "Space"),
    (KeyCode::Backspace, "backspace", "Backspace"),
    (KeyCode::Delete, "delete", "Delete"),
    (KeyCode::Insert, "insert", "Insert"),
    (KeyCode::Up, "up", "↑"),
    (KeyCode::Down, "down", "↓"),
    (KeyCode::Left, "left", "←"),
    (KeyCode::Right, "right", "→"),
    (KeyCode::Home, "home", "Home"),
    (KeyCode::End, "end", "End"),
    (KeyCode::PageUp, "pageup", "PageUp"),
    (KeyCode::PageDown, "pagedown", "PageDown"),
];

const MODIFIERS: &[(KeyModifiers, &str, &str)] = &[
    (KeyModifiers::CONTROL, "ctrl-", "Ctrl-"),
    (KeyModifiers::ALT, "alt-", "Alt-"),
    (KeyModifiers::SHIFT, "shift-", "Shift-"),
];

/// A key with its modifiers, the same however the terminal sent it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub(super) struct Key {
    pub(super) code: KeyCode,
    pub(super) modifiers: KeyModifiers,
}

impl Key {
    pub(super) const ENTER: Self = Self {
        code: KeyCode::Enter,
        modifiers: KeyModifiers::NONE,
    };

    fn new(code: KeyCode, modifiers: KeyModifiers) -> Self {
        let control = modifiers.contains(KeyModifiers::CONTROL);
        let (code, modifiers) = match code {
            KeyCode::BackTab => (KeyCode::Tab, modifiers | KeyModifiers::SHIFT),
            // Terminals send one byte for each of these pairs.
            KeyCode::Char('7' | '_') if control => (KeyCode::Char('/'), KeyModifiers::CONTROL),
            KeyCode::Char('h') if control => (KeyCode::Backspace, KeyModifiers::NONE),
            KeyCode::Char('j') if control => (KeyCode::Enter, KeyModifiers::NONE),
            // What macOS terminals send for Option and an arrow.
            KeyCode::Char('b') if modifiers == KeyModifiers::ALT => (KeyCode::Left, modifiers),
            KeyCode::Char('f') if modifiers == KeyModifiers::ALT => (KeyCode::Right, modifiers),
            KeyCode::Char(_) => (code, modifiers - KeyModifiers::SHIFT),
            _ => (code, modifiers),
        };
        Self { code, modifiers }
    }

    /// The two keys that this is, if it is Esc and a Ctrl key that arrived as one.
    pub(super) fn after_escape(self) -> Option<[Self; 2]> {
        let is_joined = cfg!(unix) && self.modifiers == KeyModifiers::CONTROL | KeyModifiers::ALT;
        let keys = [
            Self::new(KeyCode::Esc, KeyModifiers::NONE),
            Self::new(self.code, KeyModifiers::CONTROL),
        ];
        (is_joined && self.code.as_char().is_some()).then_some(keys)
    }

    /// The character that the key types, if it types one.
    pub(super) fn typed(self) -> Option<char> {
        // AltGr arrives as Ctrl and Alt together.
        let is_command = self.has(KeyModifiers::CONTROL) != self.has(KeyModifiers::ALT);
        let character = self.code.as_char().filter(|_| !is_command);
        character.filter(|character| !character.is_control())
    }

    pub(super) fn has(self, modifier: KeyModifiers) -> bool {
        self.modifiers.contains(modifier)
    }

    /// The name for the footer, where room is short: `^S`.
    pub(super) fn short(self) -> String {
        self.to_string().replace("Ctrl-", "^")
    }
}

impl From<KeyEvent> for Key {
    fn from(event: KeyEvent) -> Self {
        Self::new(event.code, event.modifiers)
    }
}

impl TryFrom<String> for Key {
    type Error = String;

    fn try_from(spelling: String) -> Result<Self, String> {
        let mut modifiers = KeyModifiers::NONE;
        let mut rest = spelling.as_str();
        while let Some((modifier, prefix, _)) = MODIFIERS.iter().find(|it| rest.starts_with(it.1)) {
            modifiers |= *modifier;
            rest = &rest[prefix.len()..];
        }
        let named = NAMED.iter().find(|it| it.1 == rest).map(|it| it.0);
        let function = || Some(KeyCode::F(rest.strip_prefix('f')?.parse().ok()?));
        let character = || rest.parse().ok().map(KeyCode::Char);
        match named.or_else(function).or_else(character) {
            Some(code) => Ok(Self::new(code, modifiers)),
            None => Err(format!(
                "`{spelling}` is not a key such as `ctrl-s`, `f2`, `pagedown` or `x`"
            )),
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (_, _, prefix) in MODIFIERS.iter().filter(|it| self.has(it.0)) {
            formatter.write_str(prefix)?;
        }
        match (NAMED.iter().find(|it| it.0 == self.code), self.code) {
            (Some((_, _, name)), _) => formatter.write_str(name),
            (None, KeyCode::Char(letter)) if self.has(KeyModifiers::CONTROL) => {
                write!(formatter, "{}", letter.to_ascii_uppercase())
            }
            (None, code) => write!(formatter, "{code}"),
        }
    }
}

/// The name of a command in the table.
#[derive(PartialEq, Eq, Hash, Deserialize)]
#[serde(try_from = "String")]
struct Name(String);

impl TryFrom<String> for Name {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        match command::entries().find(|(_, entry)| entry.name == name) {
            Some(_) => Ok(Self(name)),
            None => Err(format!("there is no command called `{name}`")),
        }
    }
}

/// A command with the keys that run it.
#[derive(Debug)]
pub(super) struct Binding {
    pub(super) scope: Scope,
    pub(super) entry: &'static Entry,
    pub(super) keys: Vec<Key>,
}

/// The table of commands with the user's keys applied.
#[derive(Debug)]
pub(super) struct Keymap {
    bindings: Vec<Binding>,
}

impl Default for Keymap {
    fn default() -> Self {
        let bindings = command::entries().map(|(scope, entry)| {
            let names = entry.keys.split_whitespace().map(str::to_owned);
            let keys = names.map(|name| Key::try_from(name).expect("the table is tested"));
            Binding {
                scope,
                entry,
                keys: keys.collect(),
            }
        });
        Self {
            bindings: bindings.collect(),
        }
    }
}

impl Keymap {
    /// The default keys, with those of `keys.json` in `folder` in their place.
    pub(super) fn load(folder: &Path) -> Result<Self, SettingsError> {
        let path = folder.join("keys.json");
        if !path.exists() {
            return Ok(Self::default());
        }
        settings_file::read(&path).map(Self::with_keys)
    }

    fn with_keys(chosen: HashMap<Name, Vec<Key>>) -> Self {
        let mut keymap = Self::default();
        for (Name(name), keys) in chosen {
            let scope = command::entries().find(|(_, entry)| entry.name == name);
            let scope = scope.map(|(scope, _)| scope);
            for binding in &mut keymap.bindings {
                if binding.entry.name == name {
                    binding.keys.clone_from(&keys);
                } else if scope == Some(binding.scope) || scope == Some(Scope::Everywhere) {
                    binding.keys.retain(|key| !keys.contains(key));
                }
            }
        }
        keymap
    }

    /// The bindings of some scopes, in the order of the scopes.
    pub(super) fn within(&self, scopes: &[Scope]) -> impl Iterator<Item = &Binding> {
        let bindings = |scope| self.bindings.iter().filter(move |it| it.scope == scope);
        scopes.iter().copied().flat_map(bindings)
    }

    /// What a key does, where the first of `scopes` that binds it wins.
    pub(super) fn command(&self, key: Key, scopes: &[Scope]) -> Option<Command> {
        let binding = self.within(scopes).find(|it| it.keys.contains(&key))?;
        Some(binding.entry.command)
    }

    /// A key that runs `command` in `scopes`.
    pub(super) fn key(&self, command: Command, scopes: &[Scope]) -> Option<Key> {
        let bindings = self.within(scopes).filter(|it| it.entry.command == command);
        let mut keys = bindings.flat_map(|binding| binding.keys.iter().copied());
        keys.find(|key| self.command(*key, scopes) == Some(command))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    fn key(name: &str) -> Key {
        Key::try_from(name.to_owned()).unwrap()
    }

    fn parse(json: &str) -> serde_json::Result<Keymap> {
        serde_json::from_str(json).map(Keymap::with_keys)
    }

    #[test]
    fn format_1_opens() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/formats/1");
        let keymap = Keymap::load(&folder).unwrap();
        let command = |name| keymap.command(key(name), &[Scope::Everywhere]);
        assert_eq!(command("f2"), Some(Command::Save));
        assert_eq!(command("ctrl-alt-pagedown"), Some(Command::Suspend));
    }

    #[test]
    fn names_and_keys_are_not_shared() {
        let keymap = Keymap::default();
        let mut names = HashSet::new();
        for binding in &keymap.bindings {
            assert!(names.insert(binding.entry.name), "{}", binding.entry.name);
            for key in &binding.keys {
                let command = keymap.command(*key, &[binding.scope]);
                assert_eq!(command, Some(binding.entry.command), "{key}");
            }
        }
    }

    #[test]
    fn nothing_needs_alt_or_a_function_key() {
        let is_awkward =
            |key: &Key| key.has(KeyModifiers::ALT) || matches!(key.code, KeyCode::F(_));
        for Binding { entry, keys, .. } in &Keymap::default().bindings {
            assert!(keys.is_empty() || !keys.iter().all(is_awkward), "{entry:?}");
        }
    }

    #[test]
    fn a_users_key_replaces_the_default_and_wins() {
        let keymap = parse(r#"{"save": ["f2", "ctrl-q"]}"#).unwrap();
        let command = |name| keymap.command(key(name), &[Scope::Everywhere]);
        assert_eq!(command("f2"), Some(Command::Save));
        assert_eq!(command("ctrl-q"), Some(Command::Save));
        assert_eq!(command("ctrl-s"), None);
        assert_eq!(command("ctrl-z"), Some(Command::Undo));
    }

    #[test]
    fn mistakes_are_reported_by_line() {
        let error = |json| parse(json).unwrap_err().to_string();
        let unknown = error("{\n\"sav\": []\n}");
        assert!(unknown.starts_with("there is no command called `sav` at line 2"));
        let misspelt = error("{\n\n\"save\": [\"control-s\"]\n}");
        assert!(misspelt.contains("`control-s` is not a key") && misspelt.contains("line 3"));
    }
}
