//! The help page, made from the keys in force.

use modelpad_session::report::{Marked, Role};

use super::command::TABLE;
use super::keys::Keymap;

const INTRODUCTION: &str = "\
Type Pydantic code on the left. The whole text runs again on every key, and each statement shows \
how it ended. The other panes follow the cursor. Toggling an option edits the class, so the text \
is all there is to save.

The mouse focuses, scrolls, folds, toggles and drags borders. Shift with an arrow selects, and \
Ctrl with an arrow moves by words. Commands with no key are in the palette.
";

pub(super) fn page(keymap: &Keymap) -> Marked {
    let mut page = Marked::plain(INTRODUCTION);
    for (scope, _) in TABLE {
        page.push(Role::Heading, format!("\n{}\n", scope.title()));
        for binding in keymap.within(&[*scope]).filter(|it| !it.keys.is_empty()) {
            let keys: Vec<_> = binding.keys.iter().map(ToString::to_string).collect();
            page.push(Role::Field, format!("  {:<17} ", keys.join(" ")));
            page.push(Role::Plain, format!("{}\n", binding.entry.title));
        }
    }
    page
}

#[cfg(test)]
mod tests {
    use std::path::Path;
    use std::{env, fs};

    use super::*;

    const MARKER: &str = "<!-- The tables below come from src/tui/command.rs. -->\n";

    fn tables() -> String {
        let keymap = Keymap::default();
        let mut tables = String::new();
        for (scope, _) in TABLE {
            tables += &format!(
                "\n### {}\n\n| Keys | Does | Name |\n|---|---|---|\n",
                scope.title()
            );
            for binding in keymap.within(&[*scope]) {
                let keys: Vec<_> = binding.keys.iter().map(|key| format!("`{key}`")).collect();
                let (title, name) = (binding.entry.title, binding.entry.name);
                tables += &format!("| {} | {title} | `{name}` |\n", keys.join(" "));
            }
        }
        tables
    }

    #[test]
    fn the_manual_lists_every_key() {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/keys.md");
        let manual = fs::read_to_string(&path).unwrap();
        let (prose, listed) = manual.split_once(MARKER).unwrap();
        if env::var_os("UPDATE_DOCS").is_some() {
            return fs::write(path, [prose, MARKER, &tables()].concat()).unwrap();
        }
        assert_eq!(listed, tables(), "run the tests with UPDATE_DOCS=1");
    }
}
