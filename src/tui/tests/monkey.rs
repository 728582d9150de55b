//! Random keys, clicks and sizes.

use fastrand::Rng;

use super::*;
use crate::tui::command::{self, Command};
use crate::tui::overlays::{Overlay, Purpose, Question};
use crate::tui::widgets::LineInput;

const EVENTS: usize = 20_000;
const EDITING_KEYS: &str = "enter enter backspace backspace delete left right up down home end \
    shift-left shift-down shift-end ctrl-left ctrl-right ctrl-home ctrl-end pageup esc esc tab";
const CHARACTERS: &str = "abcdefnz0123 =:.,'\"()[]#é温🔥\u{301}\u{200d}";
const PASTES: [&str; 5] = [
    OVEN,
    "\x1b[31m\t\r\u{202e}",
    "👨‍👩‍👧 = '日本語'\n",
    "Oven(degrees=[], label=5)\n",
    "# %% [markdown]\n# *a* `b`\n# %%\nprint(oven)\n",
];

fn random_event(random: &mut Rng, keys: &[&str]) -> Event {
    let key = |name: String| Event::Key(Key::try_from(name).unwrap());
    match random.u8(..100) {
        0 => Event::Resize(random.u16(..24), random.u16(..10)),
        1..4 => Event::Resize(random.u16(40..100), random.u16(10..30)),
        4..6 => Event::Paste(random.choice(PASTES).unwrap().to_owned()),
        6..22 => {
            let kinds = [
                MouseEventKind::Down(MouseButton::Left),
                MouseEventKind::Drag(MouseButton::Left),
                MouseEventKind::Up(MouseButton::Left),
                MouseEventKind::ScrollUp,
                MouseEventKind::ScrollDown,
            ];
            Event::Mouse(MouseEvent {
                kind: random.choice(kinds).unwrap(),
                column: random.u16(..104),
                row: random.u16(..32),
                modifiers: KeyModifiers::NONE,
            })
        }
        22..34 => key(random
            .choice(Vec::from_iter(CHARACTERS.chars()))
            .unwrap()
            .to_string()),
        _ => key((*random.choice(keys).unwrap()).to_owned()),
    }
}

/// Whether the next key could name a file, which would then be written outside the test's folder.
fn may_name_a_file(app: &App) -> bool {
    let is_asked = matches!(
        &app.overlay,
        Some(Overlay::Question(Question {
            purpose: Purpose::FileName { .. },
            ..
        }))
    );
    let line = app.panes.prompt.input.text().trim().trim_start_matches(':');
    is_asked || line.starts_with("sa") || line.starts_with("exp")
}

#[test]
fn twenty_thousand_random_events_cause_no_panic() {
    let entries = command::entries().filter(|(_, entry)| entry.command != Command::Quit);
    let bound = entries.flat_map(|(_, entry)| entry.keys.split_whitespace());
    let keys: Vec<_> = bound.chain(EDITING_KEYS.split_whitespace()).collect();
    let mut random = Rng::with_seed(5);
    let mut pad = Pad::on(OVEN);
    for count in 1..=EVENTS {
        pad.send(random_event(&mut random, &keys));
        if may_name_a_file(&pad.app) {
            pad.app.overlay = None;
            pad.app.panes.prompt.input = LineInput::default();
        }
        pad.app.take_effects();
        // Answers mostly come late, and so to a state that has moved on.
        match count % 100 {
            0 => pad.settle(),
            _ => pad.take_answers(),
        }
        // Events also come in bursts, with no frame between them.
        if random.u8(..8) == 0 {
            pad.buffer();
        }
        if count % 400 == 0 {
            while pad.app.editor.undo() {}
            assert!(
                pad.text() == OVEN || pad.app.study.is_some(),
                "{}",
                pad.text()
            );
            pad = Pad::on(OVEN);
        }
    }
}
