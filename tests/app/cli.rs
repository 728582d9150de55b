//! The commands that print and exit: `run`, `schema`, `compare`, `learn`, `completions`.

use std::process::{Command, Stdio};

use crate::sandbox::{PROGRAM, Sandbox, in_repository};

const OVEN: &str = "from pydantic import BaseModel, Field\nclass Oven(BaseModel):\n    degrees: int = Field(le=300)\n";

#[test]
fn an_uncaught_error_prints_a_traceback() {
    let sandbox = Sandbox::with(
        "oven.py",
        "def heat(n):\n    return 1 / n\nprint('on')\nheat(0)\n",
    );
    let finished = sandbox.run(&["run", "oven.py"]);
    insta::assert_snapshot!(finished.stderr, @r#"
    Traceback (most recent call last):
      File "oven.py", line 4, in <module>
        heat(0)
        ~~~~^^^
      File "oven.py", line 2, in heat
        return 1 / n
               ~~^~~
    ZeroDivisionError: division by zero
    "#);
    assert_eq!(finished.with_status(1), "on\n");
}

#[test]
fn an_unsupported_feature_is_named_and_not_swallowed() {
    let script = "try:\n    import socket\nexcept Exception:\n    pass\n";
    let finished = Sandbox::new().pipe(script, &["run", "-"]);
    finished.refused(1, "line 2");
    finished.refused(1, "modelpad does not support");
    finished.refused(1, "socket");
}

#[test]
fn a_private_name_of_pydantic_is_refused_and_not_missing() {
    let script = "from pydantic._internal._fields import PydanticMetadata";
    let finished = Sandbox::new().pipe(script, &["run", "-"]);
    finished.refused(1, "private modules (`PydanticMetadata`)");
}

#[test]
fn modules_beside_the_script_are_imported() {
    let sandbox = Sandbox::with("app/models.py", OVEN);
    sandbox.write(
        "app/main.py",
        "from models import Oven\nprint(Oven(degrees='9'))",
    );
    assert_eq!(
        sandbox.run(&["run", "app/main.py"]).with_status(0),
        "degrees=9\n"
    );
}

#[test]
fn the_header_picks_the_version_and_the_flag_overrules_it() {
    let script = "# /// script\n# dependencies = ['pydantic<2']\n# ///\nimport pydantic\nprint(pydantic.VERSION)";
    let sandbox = Sandbox::with("old.py", script);
    assert_eq!(sandbox.run(&["run", "old.py"]).with_status(0), "1.10.27\n");
    assert_eq!(
        sandbox
            .run(&["--pydantic", "2", "run", "old.py"])
            .with_status(0),
        "2.14.4\n"
    );
}

#[test]
fn unusable_input_says_why() {
    let sandbox = Sandbox::with("web.py", "x = 1\nname = “Ada”\n");
    sandbox
        .run(&["run", "absent.py"])
        .refused(2, "cannot open absent.py: no such file");
    sandbox
        .run(&["run", "web.py"])
        .refused(1, "column 8 has a curly quote");
    sandbox
        .run(&["replay", "web.py"])
        .refused(1, "web.py, line 2");
    sandbox
        .run(&["reply"])
        .refused(2, "did you mean `modelpad rep");
    sandbox.run(&["web.py"]).refused(2, "`modelpad run FILE`");
    sandbox
        .run(&["run", "\x1b[2J.py"])
        .refused(2, "cannot open \\x1b[2J.py");
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let sandbox = Sandbox::with("chatty.py", "while True: print('y')");
    let mut command = Command::new(PROGRAM);
    command.arg("run").arg(sandbox.path("chatty.py"));
    let mut child = command
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn a_schema_comes_in_three_formats() {
    let sandbox = Sandbox::with("oven.py", OVEN);
    let show = |format| {
        sandbox
            .run(&["schema", "oven.py", "Oven", "--format", format])
            .with_status(0)
    };
    assert!(
        show("tree").contains("degrees: int le=300"),
        "{}",
        show("tree")
    );
    assert!(show("core").contains("'type': 'model-fields'"));
    let json: serde_json::Value = serde_json::from_str(&show("json-schema")).unwrap();
    assert_eq!(json["properties"]["degrees"]["maximum"], 300);
    sandbox
        .run(&["schema", "oven.py", "Ovn"])
        .refused(2, "did you mean Oven?");
}

#[test]
fn the_versions_are_compared() {
    let session = in_repository("sessions/07_pydantic_1.py");
    let compared = Sandbox::new().run(&["compare", session.to_str().unwrap()]);
    insta::assert_snapshot!(compared.with_status(0));
}

#[test]
fn a_teachers_lessons_are_listed_and_checked() {
    let lesson = std::fs::read_to_string(in_repository("sessions/lessons/08_extra.py")).unwrap();
    let sandbox = Sandbox::with("course/1_keys.py", &lesson);
    assert!(
        sandbox
            .run(&["learn", "--list", "course"])
            .with_status(0)
            .contains("keys  Keys that are not fields")
    );
    sandbox.run(&["learn", "--check", "course"]).with_status(0);

    sandbox.write(
        "course/2_wrong.py",
        lesson.replace("#: fails extra_forbidden", "#: fails missing"),
    );
    sandbox.write(
        "course/3_broken.py",
        lesson.replace("# %% solution", "# %% solved"),
    );
    let report = sandbox.run(&["learn", "--check", "course"]).with_status(1);
    assert!(
        report.contains("it fails with extra_forbidden") && report.contains("not solved"),
        "{report}"
    );
}

#[test]
fn completions_and_the_version_are_printed() {
    let sandbox = Sandbox::new();
    assert!(
        sandbox
            .run(&["completions", "bash"])
            .with_status(0)
            .contains("--pydantic")
    );
    assert!(
        sandbox
            .run(&["--version"])
            .with_status(0)
            .contains("Pydantic 2.14.4 and 1.10.27")
    );
}
