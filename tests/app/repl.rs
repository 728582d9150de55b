//! `modelpad repl`, through a pipe and in a pseudo-terminal.

use crate::pty::{Pty, ctrl};
use crate::sandbox::Sandbox;

const OVEN: &str = "class Oven(BaseModel):\n    degrees: int\n\n    label: str = 'new'\noven = Oven(degrees='180')\n";

fn piped(input: &str) -> String {
    Sandbox::new().pipe(input, &["repl"]).with_status(0)
}

fn started(sandbox: &Sandbox) -> Pty {
    let mut pty = Pty::start(sandbox, &["repl"]);
    pty.wait_for(">>>");
    pty
}

/// Types a line, and waits for something that only its answer shows.
fn enter(pty: &mut Pty, line: &str, answer: &str) {
    pty.send(format!("{line}\r")).wait_for(answer);
}

#[test]
fn errors_do_not_end_a_piped_session() {
    let input = "oven\n1 / 0\nx = = 1\n:modles\n:set Ovn frozen\n:set Oven frozn\n:models\n:set Oven strict\n:config\n:undo\noven.degrees\n";
    insta::assert_snapshot!(piped(&format!("{OVEN}{input}")));
}

#[test]
fn blocks_transcripts_and_indented_code_are_read_whole() {
    assert_eq!(
        piped(
            "if 0:\n    print(1)\n\nelse:\n    print(2)\n@staticmethod\ndef f():\n    return [\n3]\nf()"
        ),
        "2\n[3]\n"
    );
    assert_eq!(
        piped(">>> for n in 1, 2:\n...     print(n)\n...\n1\n2\n>>> n * 10\n20\n"),
        "1\n2\n20\n"
    );
    assert_eq!(
        piped("    for n in 'a':\r\n        print(n)\r\n    n\r\n"),
        "a\n'a'\n"
    );
}

#[test]
fn a_plain_file_gains_only_what_was_entered() {
    let sandbox = Sandbox::with("models.py", "print('hi')\r\n");
    sandbox
        .pipe("6 * 7\n:save\n", &["repl", "models.py"])
        .with_status(0);
    assert_eq!(sandbox.read("models.py"), "print('hi')\r\n6 * 7\r\n");
}

#[test]
fn a_failed_save_keeps_the_session_and_the_old_file() {
    let sandbox = Sandbox::with("taken.py", "mine");
    let said = sandbox
        .pipe(
            "x = 1\n:save taken.py\n:save no/such.py\n:save kept.py\n",
            &["repl"],
        )
        .with_status(0);
    assert!(
        said.contains("taken.py already exists") && said.contains("no such file or directory"),
        "{said}"
    );
    assert_eq!(sandbox.read("taken.py"), "mine");
    assert!(sandbox.read("kept.py").ends_with("x = 1\n"));
}

#[test]
fn a_typed_session_is_saved_and_replays_until_it_is_altered() {
    let sandbox = Sandbox::new();
    let mut pty = started(&sandbox);
    enter(
        &mut pty,
        "class Job(BaseModel):\rid: UUID = Field(default_factory=uuid4)\rtries: int\r\rjob = Job(tries=1); job",
        "Job(id=UUID(",
    );
    enter(&mut pty, "Job(tries='many')", "int_parsing");
    enter(
        &mut pty,
        "job.tries = None\r:set Job validate_assignment=True",
        "now fails with int_type",
    );
    enter(&mut pty, ":save job.py", "Saved job.py");
    pty.send(":quit\r").wait_for_exit();

    let saved = sandbox.read("job.py");
    assert!(
        saved.contains("from uuid import UUID, uuid4\n") && saved.contains("\n    tries: int\n"),
        "{saved}"
    );
    sandbox.run(&["replay", "--check", "job.py"]).with_status(0);
    sandbox.write("job.py", saved.replace("tries=1)\n", "tries=2)\n"));
    sandbox.run(&["replay", "--check", "job.py"]).with_status(1);
}

#[test]
fn pasting_completion_and_history_work() {
    let sandbox = Sandbox::new();
    let mut pty = started(&sandbox);
    pty.send(format!("\x1b[200~{OVEN}\x1b[201~"))
        .wait_for("oven = Oven");
    enter(&mut pty, "\roven.deg\t + 1", "181");
    pty.send(":quit\r").wait_for_exit();
    started(&sandbox)
        .send(format!("{}degrees +", ctrl('r')))
        .wait_for("oven.degrees + 1");
}

#[test]
fn ctrl_c_stops_a_step_and_keeps_the_rest() {
    let sandbox = Sandbox::new();
    let mut pty = Pty::start(&sandbox, &["repl", "--raise-limits", "1000"]);
    pty.wait_for(">>>");
    enter(&mut pty, "x = 40; x + 1", "41");
    pty.send("while True: x += 1\r").wait_for("x += 1");
    // The step starts a moment after the line is shown, and until then Ctrl-C only clears a line.
    std::thread::sleep(std::time::Duration::from_millis(500));
    pty.send(ctrl('c')).wait_for("Stopped");
    enter(&mut pty, "x + 2", "42");
}

#[test]
fn work_is_offered_back_after_a_kill() {
    let sandbox = Sandbox::new();
    let mut pty = started(&sandbox);
    enter(&mut pty, "precious = 6 * 7", "precious");
    enter(&mut pty, ":models", "no model yet");
    pty.signal("KILL").wait_for_exit();

    let mut pty = Pty::start(&sandbox, &["repl"]);
    pty.wait_for("Restore");
    enter(&mut pty, "y", "precious = 6 * 7");
    enter(&mut pty, "precious", "42");
}

#[test]
fn a_file_that_another_program_changed_is_followed_or_asked_about() {
    let sandbox = Sandbox::with("pad.py", "x = 1\n");
    let mut pty = Pty::start(&sandbox, &["repl", "pad.py"]);
    pty.wait_for(">>>");
    sandbox.write("pad.py", "x = 21\n");
    enter(&mut pty, "x * 2", "42");
    sandbox.write("pad.py", "theirs = 1\n");
    enter(&mut pty, ":save", "Overwrite it?");
    enter(&mut pty, "", "not written");
    assert_eq!(sandbox.read("pad.py"), "theirs = 1\n");
}
