//! `modelpad replay` and `modelpad export`.

use crate::sandbox::{Sandbox, in_repository};

fn fixture() -> String {
    std::fs::read_to_string(in_repository("tests/formats/1/session.py")).unwrap()
}

#[test]
fn the_examples_give_what_they_record() {
    let examples = in_repository("sessions");
    let report = Sandbox::new()
        .run(&["replay", "--check", examples.to_str().unwrap()])
        .with_status(0);
    assert!(
        report.lines().filter(|line| line.starts_with("ok")).count() >= 6,
        "{report}"
    );
}

#[test]
fn a_format_1_session_replays_whole() {
    let sandbox = Sandbox::with("oven.py", fixture());
    sandbox
        .run(&["replay", "--check", "oven.py"])
        .with_status(0);
    insta::assert_snapshot!(sandbox.run(&["replay", "oven.py"]).with_status(0));
    assert!(
        sandbox
            .run(&["replay", "--update", "oven.py"])
            .with_status(0)
            .starts_with("unchanged")
    );
    assert_eq!(sandbox.read("oven.py"), fixture());
}

#[test]
fn drift_is_shown_and_mended_in_the_files_own_form() {
    let windows = |text: &str| format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let sandbox = Sandbox::with(
        "oven.py",
        windows(&fixture().replace("#> 'hot'", "#> 'cold'")),
    );
    let report = sandbox.run(&["replay", "--check", "."]).with_status(1);
    assert!(
        report.contains("oven.degrees\n- 'cold'\n+ 'hot'\n"),
        "{report}"
    );
    sandbox.run(&["replay", "--update", "."]).with_status(0);
    assert_eq!(sandbox.read("oven.py"), windows(&fixture()));
}

#[test]
fn a_newer_format_is_refused() {
    let sandbox = Sandbox::with("oven.py", fixture().replace("format = 1", "format = 2"));
    sandbox
        .run(&["replay", "oven.py"])
        .refused(2, "session format 2");
}

#[test]
fn a_folder_without_sessions_is_no_success() {
    let sandbox = Sandbox::with("app/models.py", "x = 1\n");
    sandbox
        .run(&["replay", "--check", "app"])
        .refused(2, "no sessions with recorded output");
}

#[test]
fn json_has_the_steps_and_their_errors() {
    let sandbox = Sandbox::with("oven.py", fixture());
    let json = sandbox.run(&["replay", "--json", "oven.py"]).with_status(0);
    let session = &serde_json::from_str::<serde_json::Value>(&json).unwrap()["sessions"][0];
    let last = session["steps"].as_array().unwrap().last().unwrap();
    assert_eq!(last["outcome"]["errors"][0]["type"], "int_parsing");
    assert_eq!(session["drift"], serde_json::json!([]));
    assert_eq!(session["notes"][0]["step"], 0);
}

#[test]
fn an_export_is_a_script_that_does_not_replace_files() {
    let sandbox = Sandbox::with("oven.py", fixture());
    sandbox
        .run(&["export", "oven.py", "script.py"])
        .with_status(0);
    insta::assert_snapshot!(sandbox.read("script.py"));
    assert!(
        sandbox
            .run(&["run", "script.py"])
            .with_status(0)
            .contains("'hot'\nValidationError: 1 validation")
    );
    sandbox
        .run(&["export", "oven.py", "script.py"])
        .refused(2, "--force");
    sandbox
        .run(&["export", "oven.py", "oven.txt"])
        .refused(2, ".md for Markdown");
}
