//! A picture of each pane and overlay, on a small screen and on a large one.

use insta::assert_snapshot;
use modelpad_session::lessons::Course;

use super::*;

const KITCHEN: &str = "\
from pydantic import BaseModel, ConfigDict, Field

# %% [markdown]
# An **oven** has trays.
# %%
class Appliance(BaseModel):
    model_config = ConfigDict(extra='allow')

class Tray(BaseModel):
    size: int | None = None

class Oven(Appliance, validate_assignment=True):
    degrees: int = Field(le=300)
    trays: list[Tray] = []
    label: str = '温度 🔥'
    _uses: int = 0

oven = Oven(degrees='180', trays=[{}], fan=1)
print(oven.degrees)
Oven(degrees=400, label=7)
";

/// Takes a snapshot at each size, after some keys from the end of the text.
fn check(name: &str, keys: &str) {
    for (width, height) in [(80, 24), (160, 48)] {
        let mut pad = Pad::on(KITCHEN);
        pad.resize(width, height).press("ctrl-end up").press(keys);
        assert_snapshot!(format!("{name}_{width}x{height}"), pad.screen());
    }
}

#[test]
fn editor_errors_and_schema() {
    check("editor", "end");
}

#[test]
fn config() {
    check("config", "ctrl-t down down space");
}

#[test]
fn notes() {
    check("notes", "ctrl-t tab");
}

#[test]
fn output() {
    check("output", "ctrl-e tab");
}

#[test]
fn objects() {
    check("objects", "ctrl-o");
}

#[test]
fn why() {
    check("why", "ctrl-w");
}

#[test]
fn raw_schema() {
    check("raw_schema", "ctrl-k f f z");
}

#[test]
fn compare() {
    check("compare", "ctrl-l : c o m p a r e enter");
}

#[test]
fn palette() {
    check("palette", "ctrl-p s t r");
}

#[test]
fn form() {
    check("form", "ctrl-o a 3 0 1");
}

#[test]
fn help() {
    check("help", "f1");
}

#[test]
fn starter() {
    assert_snapshot!(Pad::start(Start::Scratch, tempfile::tempdir().unwrap()).screen());
}

#[test]
fn lesson() {
    for (width, height) in [(80, 24), (160, 48)] {
        let (course, lesson) = (Course::built_in(), Some(0));
        let mut pad = Pad::start(
            Start::Learn { course, lesson },
            tempfile::tempdir().unwrap(),
        );
        assert_snapshot!(
            format!("lesson_{width}x{height}"),
            pad.resize(width, height).screen()
        );
    }
}

#[test]
fn a_small_screen_shows_one_pane() {
    assert_snapshot!(Pad::on(OVEN).resize(44, 12).screen());
}
