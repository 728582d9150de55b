//! What the keys and the mouse do.

use modelpad_session::lessons::Course;
use ratatui::style::Modifier;

use super::*;
use crate::tui::app::Effect;
use crate::tui::layout::Pane;

#[test]
fn a_toggle_edits_the_class_and_is_one_undo_step() {
    let mut pad = Pad::on(OVEN);
    pad.shows("No step failed").press("ctrl-t space");
    assert!(
        pad.text()
            .contains("model_config = ConfigDict(validate_assignment=True)")
    );
    pad.shows("degrees int_parsing ← 'hot'")
        .shows("line 9 fails with int_parsing");
    pad.shows("✗ degrees: int le=300 ← 'hot'")
        .shows("● ✗ int_parsing");
    assert_eq!(pad.press("ctrl-z").lacks("int_parsing").text(), OVEN);
}

#[test]
fn toggling_back_restores_the_text_however_it_was_spelled() {
    let text = "from pydantic import BaseModel, ConfigDict\nclass A(BaseModel):\n    \
                model_config = ConfigDict(extra=\"ignore\")\n";
    assert_eq!(
        Pad::on(text)
            .press("ctrl-t down down down space space space")
            .text(),
        text
    );
    assert_eq!(
        Pad::on(OVEN)
            .press("ctrl-t space down space up space down space")
            .text(),
        OVEN
    );
}

#[test]
fn an_option_that_breaks_the_class_can_be_toggled_back() {
    let text = "from pydantic import BaseModel\nclass P: ...\n\
                class A(BaseModel, arbitrary_types_allowed=True):\n    p: P\n";
    let mut pad = Pad::on(text);
    pad.press("ctrl-t /")
        .type_text("arbitrary\n")
        .press("space")
        .shows("PydanticSchemaGen");
    assert_eq!(pad.press("space").text(), text);
}

#[test]
fn a_toggle_changes_the_set_line_that_would_undo_it() {
    let mut pad = Pad::on(&format!("{OVEN}#: set Oven validate_assignment=True\n"));
    pad.press("ctrl-t space");
    assert_eq!(
        pad.text(),
        format!("{OVEN}#: unset Oven validate_assignment\n")
    );
}

#[test]
fn the_palette_toggles_an_option_and_asks_for_a_number() {
    let mut pad = Pad::on(OVEN);
    pad.press("ctrl-p")
        .type_text("frozen\n")
        .shows("frozen_instance");
    pad.press("ctrl-p")
        .type_text("str_max_length\nlots\n")
        .shows("takes a whole number");
    pad.press("backspace backspace backspace backspace 2 enter");
    assert!(
        pad.text()
            .contains("ConfigDict(frozen=True, str_max_length=2)")
    );
}

#[test]
fn half_typed_code_keeps_the_last_result_marked_stale() {
    let mut pad = Pad::on(OVEN);
    pad.press("ctrl-end").type_text("Oven(degrees=");
    pad.shows("stale: syntax error on line 9")
        .shows("model Oven")
        .shows("✓ 'hot'");
    pad.type_text("'x')").lacks("stale").shows("int_parsing");
}

#[test]
fn the_offending_value_is_underlined() {
    let mut pad = Pad::on(&format!("{OVEN}Oven(degrees=999, label='a')\n"));
    let cells = pad.buffer().content.into_iter();
    let underlined = cells.filter(|cell| cell.modifier.contains(Modifier::UNDERLINED));
    assert_eq!(
        underlined
            .map(|cell| cell.symbol().to_owned())
            .collect::<String>(),
        "999"
    );
}

#[test]
fn selecting_an_error_goes_to_its_source() {
    let mut pad = Pad::on(&format!("{OVEN}Oven(degrees=999, label=5)\n"));
    pad.press("ctrl-e down down enter");
    assert_eq!(pad.app.editor.before_cursor(), "Oven(degrees=999, label=");
    assert_eq!(pad.app.layout.focus(), Pane::Editor);
}

#[test]
fn one_key_applies_a_suggestion() {
    let mut pad = Pad::on(&format!("{OVEN}Oven(degrees=1, label=5)\n"));
    pad.shows("passes with")
        .press("ctrl-e a")
        .shows("No step failed");
    assert!(pad.text().contains("coerce_numbers_to_str=True"));
}

#[test]
fn a_missing_import_is_offered() {
    let mut pad = Pad::on("class A(BaseModel):\n    x: date\n");
    pad.shows("→ import BaseModel")
        .press("ctrl-e a")
        .shows("→ import date")
        .press("a");
    assert!(
        pad.text()
            .starts_with("from pydantic import BaseModel\nfrom datetime import date\n")
    );
}

#[test]
fn keys_that_arrive_together_act_in_turn() {
    let mut pad = Pad::on(OVEN);
    let names = "ctrl-o down enter 7 enter ctrl-alt-s".split(' ');
    let keys = names.map(|name| Event::Key(Key::try_from(name.to_owned()).unwrap()));
    pad.app.update(keys.collect(), pad.now);
    assert_eq!(
        fs::read_to_string(pad.path("oven.py")).unwrap(),
        format!("{OVEN}oven.degrees = 7\n")
    );
}

#[test]
fn a_model_from_pydantic_v1_has_the_old_options() {
    let mut pad = Pad::on("from pydantic.v1 import BaseModel\nclass A(BaseModel):\n    x: int\n");
    pad.press("ctrl-p")
        .type_text("orm_mode\n")
        .shows("Pydantic 2 ·");
    assert!(
        pad.text()
            .ends_with("    class Config:\n        orm_mode = True\n")
    );
}

#[test]
fn assigning_in_place_and_the_form_add_their_lines() {
    let mut pad = Pad::on(OVEN);
    pad.press("ctrl-o down enter").type_text("200\n");
    pad.press("a").type_text("301").shows("✗ less_than_equal");
    pad.press("backspace 0 tab")
        .type_text("it's")
        .shows("✓ accepted")
        .press("enter");
    let added = "oven.degrees = 200\noven2 = Oven(degrees=300, label='it\\'s')\n";
    assert_eq!(pad.text(), format!("{OVEN}{added}"));
}

#[test]
fn the_prompt_adds_steps_and_runs_commands() {
    let mut pad = Pad::on(OVEN);
    pad.press("ctrl-l")
        .type_text("oven.label * 2\n")
        .shows("'toptop'");
    pad.type_text(":set Oven strict=True\n").shows("int_type");
    pad.type_text(":explain strict\n")
        .shows("Turns conversion off")
        .press("esc");
    pad.type_text(":shema\n").shows("did you mean :schema?");
}

#[test]
fn tab_completes_a_field() {
    let mut pad = Pad::on(OVEN);
    pad.press("ctrl-end").type_text("oven.deg").press("tab");
    assert_eq!(pad.app.editor.before_cursor(), "oven.degrees");
}

#[test]
fn search_selects_each_match_and_copy_takes_it() {
    let mut pad = Pad::on(OVEN);
    pad.press("ctrl-f")
        .type_text("degrees")
        .press("down down enter ctrl-c");
    assert_eq!(pad.app.editor.before_cursor(), "oven.degrees");
    assert!(matches!(&pad.app.take_effects()[..], [Effect::Copy(text)] if text == "degrees"));
}

#[test]
fn the_mouse_toggles_folds_focuses_and_drags() {
    let mut pad = Pad::on(OVEN);
    pad.click("frozen").shows("[x] frozen");
    pad.click("▾ model-fields").shows("▸ model-fields");
    pad.click("Objects").shows("oven: Oven");
    let editor_width = |pad: &Pad| pad.app.layout.frames()[0].1.width;
    let border = editor_width(&pad) - 1;
    pad.mouse(MouseEventKind::Down(MouseButton::Left), (border, 3));
    pad.mouse(MouseEventKind::Drag(MouseButton::Left), (30, 3));
    assert_eq!(editor_width(&pad), 31);
}

#[test]
fn a_pasted_transcript_becomes_code() {
    let mut pad = Pad::on("");
    pad.send(Event::Paste(">>> x = 6\r>>> x * 7\r42\r".to_owned()));
    assert_eq!(pad.text(), "x = 6\nx * 7\n");
}

#[test]
fn escape_codes_reach_no_cell() {
    let mut pad =
        Pad::on("# %% [markdown]\n# \x1b[2J\n# %%\nprint('\\x1b]0;x\\a')  # \x1b[H\x07\n");
    let screen = pad.press("ctrl-t tab").shows("\\x1b]0;x\\x07").screen();
    assert!(!screen.contains(|it: char| it.is_control() && it != '\n'));
}

#[test]
fn version_1_code_is_offered_the_switch() {
    let text = "from pydantic import BaseModel\nclass A(BaseModel):\n    x: str\n    \
                class Config:\n        orm_mode = True\nA(x=1)\n";
    let mut pad = Pad::on(text);
    pad.shows("looks like Pydantic 1")
        .press("ctrl-e home enter");
    pad.shows("Pydantic 1 ·")
        .shows("modelpad's schema")
        .shows("No step failed");
    assert_eq!(pad.text(), text);
    pad.press("ctrl-p").type_text("rewrite class\n");
    assert!(
        pad.text()
            .contains("model_config = ConfigDict(from_attributes=True)")
    );
}

#[test]
fn toggles_show_how_many_records_pass() {
    let mut pad = Pad::on(OVEN);
    let path = pad.path("ovens.jsonl");
    fs::write(&path, "{\"degrees\": 1}\n{\"degrees\": \"2\"}\n").unwrap();
    pad.press("ctrl-l")
        .type_text(&format!(":data {}\n", path.display()))
        .shows("2 of 2");
    pad.type_text(":set Oven strict=True\n").settle();
    pad.shows("1 of 2");
}

#[test]
fn a_replay_steps_plays_and_is_taken_over() {
    let mut pad = Pad::on(OVEN).restart(|path| Start::Replay(SessionFile::open(path).unwrap()));
    pad.shows("step 1/4").press("x").shows("takes over");
    pad.press("right right ctrl-o")
        .shows("degrees = 180")
        .press("esc space");
    pad.now += Duration::from_secs(2);
    pad.settle();
    pad.shows("step 4/4")
        .shows("degrees = 'hot'")
        .press("left enter");
    assert_eq!(
        pad.text(),
        OVEN.strip_suffix("oven.degrees = 'hot'\n").unwrap()
    );
    pad.shows("unnamed").press("ctrl-s").shows("Save as");
}

#[test]
fn a_lesson_is_answered_solved_and_remembered() {
    let learn = |lesson| Start::Learn {
        course: Course::built_in(),
        lesson,
    };
    let lesson = Course::built_in().lessons.remove(0);
    let mut pad = Pad::start(learn(None), tempfile::tempdir().unwrap());
    pad.press(&(lesson.question.unwrap().answer + 1).to_string())
        .shows("✓ Right.");
    pad.press("t").shows("Hint 1").press("esc ctrl-a");
    pad.send(Event::Paste(lesson.solution.clone()));
    pad.settle();
    pad.shows("✓ Solved.");

    let mut pad = pad.restart(|_| learn(None));
    pad.shows("Lesson 2/")
        .press("ctrl-p")
        .type_text("previous lesson\n");
    assert_eq!(pad.text(), lesson.solution);
    assert_eq!(pad.press("r k").text(), lesson.solution);
    assert_eq!(pad.press("r r").text(), lesson.starter);
}

#[test]
fn an_example_opens_as_a_replay() {
    let mut pad = Pad::start(Start::Scratch, tempfile::tempdir().unwrap());
    pad.press("ctrl-p")
        .type_text("examples\n")
        .type_text("assignment\n");
    pad.shows("step 1/").shows("A model is validated when");
}

#[test]
fn an_idle_scratch_pad_has_no_deadline() {
    let mut pad = Pad::start(Start::Scratch, tempfile::tempdir().unwrap());
    assert_eq!(pad.press("enter").app.deadline(), None);
}

#[test]
fn the_steps_in_view_show_their_outcomes_before_those_below_have_run() {
    let mut pad = Pad::on(&format!("1000 + 1\n{}1 / 0\n", "pass\n".repeat(40)));
    pad.press("ctrl-home end").shows("✓ 1001");
    pad.send(Event::Key(Key::try_from("7".to_owned()).unwrap()));
    let Ok(Message::Event(first)) = pad.messages.recv() else {
        panic!("the worker has gone");
    };
    pad.send(first);
    assert!(pad.app.is_running());
    pad.shows("✓ 1017").shows("ZeroDivisionError").settle();
    pad.shows("✓ 1017").shows("ZeroDivisionError");
}
