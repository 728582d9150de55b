//! Saving, and the ways in which work must not be lost.

use super::*;
use crate::tui::app::Effect;

fn reopen(path: &Path) -> Start {
    Start::File(SessionFile::open(path).unwrap())
}

fn on_disk(pad: &Pad) -> String {
    fs::read_to_string(pad.path("oven.py")).unwrap()
}

fn has_quit(pad: &mut Pad) -> bool {
    matches!(pad.app.take_effects()[..], [Effect::Exit(_)])
}

/// Has another program write the file, and lets the playground notice.
fn change_on_disk(pad: &mut Pad, text: &str) {
    fs::write(pad.path("oven.py"), text).unwrap();
    pad.now += Duration::from_secs(1);
    pad.settle();
}

#[test]
fn saving_changes_only_what_was_edited() {
    let mut pad = Pad::on("\u{feff}x = 1\r\n\ty");
    pad.type_text("#")
        .shows("oven.py *")
        .press("ctrl-s")
        .lacks("oven.py *");
    assert_eq!(on_disk(&pad), "\u{feff}#x = 1\r\n\ty");
}

#[test]
fn saving_refreshes_records_that_are_there() {
    let mut pad = Pad::on("1 + 1\n#> 2\n");
    pad.type_text("4").press("ctrl-s");
    assert!(on_disk(&pad).starts_with("# /// script"));
    assert!(on_disk(&pad).ends_with("41 + 1\n#> 42\n"));
}

#[test]
fn quitting_asks_about_changes() {
    let mut pad = Pad::on("1\n");
    assert!(!has_quit(pad.type_text("2").press("ctrl-q esc")));
    assert!(has_quit(pad.press("ctrl-q s")));
    assert_eq!(on_disk(&pad), "21\n");
}

#[test]
fn unsaved_work_is_offered_back_unless_it_was_discarded() {
    let mut pad = Pad::on("1\n");
    pad.type_text("2");
    let mut pad = pad.restart(reopen);
    assert_eq!(pad.shows("Unsaved work").press("r").text(), "21\n");
    assert!(has_quit(pad.press("ctrl-q d")));
    assert_eq!(pad.restart(reopen).lacks("Unsaved work").text(), "1\n");
}

#[test]
fn the_scratch_pad_comes_back() {
    let mut pad = Pad::start(Start::Scratch, tempfile::tempdir().unwrap());
    assert!(has_quit(pad.press("ctrl-a").type_text("7").press("ctrl-q")));
    assert_eq!(
        pad.restart(|_| Start::Scratch).lacks("Unsaved work").text(),
        "7"
    );
}

#[test]
fn a_changed_file_is_reloaded_only_when_there_are_no_edits() {
    let mut pad = Pad::on("1\n");
    change_on_disk(&mut pad, "2\n");
    assert_eq!(pad.text(), "2\n");

    pad.press("home").type_text("3");
    change_on_disk(&mut pad, "4\n");
    pad.press("ctrl-s").shows("Not saved").press("c");
    assert_eq!((pad.text(), &*on_disk(&pad)), ("32\n", "4\n"));
    pad.press("ctrl-s o");
    assert_eq!(on_disk(&pad), "32\n");
}

#[test]
fn a_failed_save_says_why_and_keeps_the_text() {
    let mut pad = Pad::on("1\n");
    let command = format!(":save {}\n", pad.path("oven.py/inside.py").display());
    pad.type_text("2")
        .press("ctrl-l")
        .type_text(&command)
        .shows("cannot save");
    assert_eq!((pad.text(), &*on_disk(&pad)), ("21\n", "1\n"));
    pad.shows("oven.py *");
}
