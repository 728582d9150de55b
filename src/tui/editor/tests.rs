//! The editor, driven by keys.

use super::*;
use crate::tui::keys::Key;

fn press(editor: &mut Editor, names: &str) {
    for name in names.split(' ') {
        let key = Key::try_from(name.to_owned()).unwrap();
        if !editor.navigate(key, 10) {
            editor.type_key(key);
        }
    }
}

fn typed(text: &str) -> Editor {
    let mut editor = Editor::new("");
    for character in text.chars() {
        match character {
            '\n' => press(&mut editor, "enter"),
            ' ' => press(&mut editor, "space"),
            _ => press(&mut editor, &character.to_string()),
        }
    }
    editor
}

#[test]
fn blocks_indent_and_end() {
    let editor = typed("class A:  # a\ndef f():\nreturn 1\nx = 1\n\nA()");
    let expected = "class A:  # a\n    def f():\n        return 1\n    x = 1\n\nA()";
    assert_eq!(editor.text(), expected);
}

#[test]
fn backspace_takes_a_level_or_a_whole_character() {
    let mut editor = typed("if a:\nif b:\n");
    press(&mut editor, "backspace");
    assert_eq!(editor.before_cursor(), "    ");

    let mut editor = Editor::new("ae\u{301}👨‍👩‍👧");
    press(&mut editor, "end backspace left delete");
    assert_eq!(editor.text(), "a");
}

#[test]
fn undo_goes_back_a_word_at_a_time() {
    let mut editor = typed("one two");
    assert!(editor.undo());
    assert_eq!((editor.text(), editor.cursor()), ("one ", 4));
    assert!(editor.undo() && !editor.undo());
    assert!(editor.redo() && editor.redo());
    assert_eq!((editor.text(), editor.cursor()), ("one two", 7));
}

#[test]
fn the_column_is_kept_across_short_and_wide_lines() {
    let mut editor = Editor::new("abcd\n\n温度計");
    press(&mut editor, "end down down");
    assert_eq!(editor.before_cursor(), "温度");
}

#[test]
fn selected_lines_are_indented_and_commented() {
    let mut editor = Editor::new("a\n\n b\nc");
    press(&mut editor, "shift-down shift-down shift-down");
    editor.indent_lines();
    editor.toggle_comment();
    assert_eq!(editor.text(), "    # a\n\n    #  b\nc");
    editor.toggle_comment();
    editor.dedent_lines();
    assert_eq!(editor.text(), "a\n\n b\nc");
}

#[test]
fn the_cursor_reaches_any_line_of_a_huge_text() {
    let text = "ab\n".repeat(66_000);
    let mut editor = Editor::new(&text);
    editor.move_to(text.len() - 5);
    assert_eq!((editor.line(), editor.before_cursor()), (65_999, "a"));
}
