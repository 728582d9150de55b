//! The playground in a real terminal. Its panes have tests of their own in `src/tui/tests`.

mod picture;

use std::time::{Duration, Instant};
use std::{fs, thread};

use crate::pty::{DOWN, ENTER, PATIENCE, Pty, ctrl};
use crate::sandbox::Sandbox;

const OVEN: &str = "\
from pydantic import BaseModel

class Oven(BaseModel):
    degrees: int

oven = Oven(degrees='180')
";

fn open(sandbox: &Sandbox) -> Pty {
    let mut pty = Pty::start(sandbox, &["oven.py"]);
    pty.wait_for("quit");
    pty
}

fn wait_for_draft(sandbox: &Sandbox, text: &str) {
    let deadline = Instant::now() + PATIENCE;
    let is_kept = || {
        let drafts = fs::read_dir(sandbox.path("state/modelpad/drafts"))
            .into_iter()
            .flatten();
        let mut named = drafts
            .flatten()
            .filter(|it| it.path().extension().is_some_and(|it| it == "json"));
        named.any(|draft| fs::read_to_string(draft.path()).is_ok_and(|it| it.contains(text)))
    };
    while !is_kept() {
        assert!(Instant::now() < deadline, "no draft has {text:?}");
        thread::sleep(Duration::from_millis(20));
    }
}

#[test]
fn a_typed_assignment_fails_once_it_is_validated() {
    let sandbox = Sandbox::new();
    let mut pty = open(&sandbox);
    pty.send(format!("{OVEN}oven.degrees = 'hot'").replace('\n', ENTER));
    pty.wait_for("oven.degrees = 'hot'  ✓ 'hot'")
        .wait_for("No step failed");
    pty.send(ctrl('t')).send(" ");
    pty.wait_for("int_parsing")
        .wait_for("model-fields")
        .wait_for("✗ degrees: int");
}

#[test]
fn paste_toggle_assign_undo_save_and_quit() {
    let sandbox = Sandbox::new();
    let mut pty = open(&sandbox);
    pty.paste(OVEN).wait_for("Config: Oven");
    pty.send(ctrl('p'))
        .send("frozen")
        .send(ENTER)
        .wait_for("frozen=True: ");
    pty.send(ctrl('z'))
        .wait_until("no config", |it| !it.contents().contains("model_config"));
    pty.send(ctrl('o'))
        .send(DOWN)
        .send(ENTER)
        .wait_for("Assign to oven.degrees");
    pty.send("200").send(ENTER).wait_for("✓ 200");
    pty.send(ctrl('s')).wait_for("Saved oven.py");
    assert_eq!(pty.send(ctrl('q')).wait_for_exit(), 0);
    assert!(pty.is_restored());
    assert_eq!(
        sandbox.read("oven.py"),
        format!("{OVEN}oven.degrees = 200\n")
    );
}

#[test]
fn a_long_burst_of_keys_arrives_whole() {
    let sandbox = Sandbox::new();
    let burst = format!("len('{}') * 11", "x".repeat(3000));
    let mut pty = open(&sandbox);
    pty.send(burst).send(ENTER).wait_for("33000");
}

#[test]
fn an_endless_loop_leaves_it_responsive_and_a_gap_is_named() {
    let sandbox = Sandbox::new();
    let mut pty = Pty::start(&sandbox, &["--raise-limits", "100000", "oven.py"]);
    pty.wait_for("quit")
        .send("while True: pass")
        .wait_for("running…");
    pty.send(ctrl('a'))
        .send("import socket")
        .wait_for("Unsupported")
        .wait_for("`socket`");
}

#[test]
fn work_is_offered_back_after_a_kill() {
    let sandbox = Sandbox::with("oven.py", OVEN);
    let mut pty = open(&sandbox);
    pty.send("# precious\r");
    wait_for_draft(&sandbox, "# precious");
    pty.signal("KILL").wait_for_exit();

    let mut pty = Pty::start(&sandbox, &["oven.py"]);
    pty.wait_for("Unsaved work")
        .send("r")
        .wait_for("# precious");
    assert_eq!(sandbox.read("oven.py"), OVEN);
}

#[test]
fn of_two_windows_on_one_file_the_second_to_save_is_asked() {
    let sandbox = Sandbox::with("oven.py", "0\n");
    let (mut first, mut second) = (open(&sandbox), open(&sandbox));
    second.send("2").wait_for("oven.py *");
    first.send("1").send(ctrl('s')).wait_for("Saved");
    second
        .send(ctrl('s'))
        .wait_for("was changed by another program");
    assert_eq!(sandbox.read("oven.py"), "10\n");
}

#[test]
fn signals_restore_the_terminal_and_lose_nothing() {
    let sandbox = Sandbox::with("oven.py", OVEN);
    let mut pty = open(&sandbox);
    pty.signal("TSTP")
        .wait_until("the shell's screen", |it| !it.alternate_screen());
    let deadline = Instant::now() + PATIENCE;
    // The process stops a moment after it restores the terminal, and a signal before that is lost.
    while !pty.is_restored() || !pty.is_stopped() {
        assert!(Instant::now() < deadline);
        thread::sleep(Duration::from_millis(20));
    }
    pty.signal("CONT")
        .wait_for("Config: Oven")
        .send("# late")
        .wait_for("# late");
    pty.signal("TERM").wait_for_exit();
    assert!(pty.is_restored());
    wait_for_draft(&sandbox, "# late");
}

#[test]
fn no_color_is_honoured() {
    let sandbox = Sandbox::new();
    let mut pty = Pty::start_with(
        &sandbox,
        &["--theme", "dark"],
        (80, 24),
        &[("NO_COLOR", "1")],
    );
    let screen = pty.wait_for("int_parsing").screen();
    let mut cells =
        (0..24).flat_map(|row| (0..80).filter_map(move |column| screen.cell(row, column)));
    assert!(cells.all(|cell| [cell.fgcolor(), cell.bgcolor()] == [vt100::Color::Default; 2]));
}

#[test]
fn the_users_keys_are_used_and_their_mistakes_reported() {
    let sandbox = Sandbox::with("config/modelpad/keys.json", "{\n\"quit\": [\"ctrl-b\"]\n}");
    assert_eq!(
        Pty::start(&sandbox, &[])
            .wait_for("^B quit")
            .send(ctrl('b'))
            .wait_for_exit(),
        0
    );

    sandbox.write("config/modelpad/keys.json", "{\n\"quti\": []\n}");
    let mut pty = Pty::start_with(&sandbox, &[], (200, 24), &[]);
    assert_eq!(
        pty.wait_for("no command called `quti` at line 2")
            .wait_for_exit(),
        2
    );
}

#[test]
fn without_a_terminal_it_suggests_run() {
    Sandbox::new().run(&[]).refused(2, "`modelpad run FILE`");
}
