//! Mutated scripts and damaged session files may fail in any way but a panic or a hang.
//!
//! `MODELPAD_FUZZ_SECONDS=1200 cargo test -p modelpad-session fuzz -- --nocapture` searches longer,
//! from the seed in `MODELPAD_FUZZ_SEED`.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{env, fs, panic, process, thread};

use fastrand::Rng;

use crate::document::{self, Header, Moment};
use crate::lessons::Lesson;
use crate::report::{FailureKind, SchemaFormat, highlight};
use crate::runner::{Limits, Settings, Tracing, with_run};
use crate::store::python_files;
use crate::{Version, commands, export};

const QUICK_ROUNDS: u64 = 40;
/// A round that takes this long is doing work that no limit counts.
const HANG: Duration = Duration::from_secs(120);

const ODD_BYTES: &[&[u8]] = &[
    b"\n",
    b"\r",
    b"\0",
    b"\xff",
    b"\xc3\xa9",
    b"\xc2\xa0",
    b"\x1b",
    b"\x0c",
    b"\\",
    b"'''",
    b"(",
    b";",
    b"\t",
    b"#>",
    b"\n#: set ",
    b"\n#: unset Oven strict\n",
    b"\n# %% checks\n",
    b"\n# ///\n",
    b"# coding: sjis\n",
    b">>> ",
];

const ODD_VALUES: &[&str] = &[
    "None",
    "-1",
    "0",
    "2**63",
    "-2**63",
    "10**30",
    "1e308",
    "float('nan')",
    "''",
    "'é😀'",
    "b''",
    "[]",
    "()",
    "{}",
    "object",
    "type",
    "...",
    "print",
    "iter([])",
    "range(2**62)",
    "slice(None)",
    "(yield)",
];

fn files(folder: &str) -> Vec<PathBuf> {
    python_files(
        &Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("../..")
            .join(folder),
    )
    .unwrap()
}

/// Tries seed after seed, and fails at the end with all those that panicked.
fn search(attempt: impl Fn(&mut Rng)) {
    let number = |name| env::var(name).ok().map(|text| text.parse::<u64>().unwrap());
    let (first, seconds) = (
        number("MODELPAD_FUZZ_SEED").unwrap_or(0),
        number("MODELPAD_FUZZ_SECONDS"),
    );
    let started = Instant::now();
    let goes_on = |seed: &u64| {
        seconds.map_or(seed - first < QUICK_ROUNDS, |limit| {
            started.elapsed().as_secs() < limit
        })
    };
    let (mut rounds, mut panicked) = (0, Vec::new());
    for seed in (first..).take_while(goes_on) {
        rounds += 1;
        let _watched = watch(seed);
        if panic::catch_unwind(panic::AssertUnwindSafe(|| {
            attempt(&mut Rng::with_seed(seed))
        }))
        .is_err()
        {
            panicked.push(seed);
        }
    }
    println!("{rounds} rounds");
    assert!(panicked.is_empty(), "these seeds panicked: {panicked:?}");
}

/// Ends the process with the seed, unless what this gives is dropped in time.
fn watch(seed: u64) -> mpsc::Sender<()> {
    let (watched, ended) = mpsc::channel();
    thread::spawn(move || {
        if ended.recv_timeout(HANG) == Err(RecvTimeoutError::Timeout) {
            eprintln!("seed {seed} hangs");
            process::exit(1);
        }
    });
    watched
}

fn small_limits() -> Limits {
    Limits {
        steps: 100_000,
        ..Limits::INTERACTIVE
    }
}

/// Words, and the single characters between them.
fn pieces(text: &str) -> Vec<&str> {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_' || !byte.is_ascii();
    let chunks = text.as_bytes().chunk_by(|a, b| is_word(a) && is_word(b));
    chunks.map(|chunk| str::from_utf8(chunk).unwrap()).collect()
}

fn mutate(script: &str, random: &mut Rng) -> String {
    let mut pieces = pieces(script);
    let is_operand = |at: &usize| {
        pieces[*at].starts_with(char::is_alphanumeric)
            && [" ", "(", "["].contains(&pieces[at - 1])
            && [",", ")", "]"].contains(&pieces[at + 1])
    };
    let operands: Vec<usize> = (1..pieces.len().saturating_sub(1))
        .filter(is_operand)
        .collect();
    // Changing operands leaves a script that compiles; any other change mostly tests the parser.
    for _ in 0..random.usize(1..8) {
        let (Some(&at), Some(&other)) = (random.choice(&operands), random.choice(&operands)) else {
            break;
        };
        pieces[at] = if random.bool() {
            pieces[other]
        } else {
            random.choice(ODD_VALUES).unwrap()
        };
    }
    if random.u8(..4) == 0 {
        let (at, other) = (random.usize(..pieces.len()), random.usize(..pieces.len()));
        match random.u8(..3) {
            0 => pieces.truncate(at),
            1 => pieces[at] = "",
            _ => pieces.swap(at, other),
        }
    }
    pieces.concat()
}

fn damage(mut bytes: Vec<u8>, random: &mut Rng) -> Vec<u8> {
    for _ in 0..random.usize(1..4) {
        let mut start = random.usize(..=bytes.len());
        if random.bool() {
            start = bytes[..start]
                .iter()
                .rposition(|byte| *byte == b'\n')
                .map_or(0, |at| at + 1);
        }
        let end = bytes.len().min(start + random.usize(..3).pow(4));
        bytes.splice(
            start..end,
            random.choice(ODD_BYTES).unwrap().iter().copied(),
        );
    }
    bytes
}

#[test]
fn mutated_scripts_never_panic() {
    let scripts = files("tests/conformance");
    search(|random| {
        let path = random.choice(&scripts).unwrap();
        let script = mutate(&fs::read_to_string(path).unwrap(), random);
        let is_old = path.iter().any(|part| part == "v1");
        let settings = Settings {
            version: if is_old { Version::V1 } else { Version::V2 },
            tracing: if random.bool() {
                Tracing::All
            } else {
                Tracing::Off
            },
            limits: small_limits(),
            seed: Some(0),
            ..Settings::default()
        };
        let formats = [
            SchemaFormat::Tree,
            SchemaFormat::Core,
            SchemaFormat::JsonSchema,
        ];
        let format = random.choice(formats).unwrap();
        let failures = with_run(&script, &settings, |run| {
            let report = run.report();
            let of_schemas = report
                .models
                .iter()
                .filter_map(|model| run.schema(&model.name, format).err());
            Vec::from_iter(
                report
                    .failures()
                    .map(|(_, it)| it.clone())
                    .chain(of_schemas),
            )
        });
        let bug = failures.iter().find(|it| it.kind == FailureKind::Internal);
        assert!(bug.is_none(), "{bug:?} in:\n{script}");
    });
}

#[test]
fn damaged_sessions_never_panic_and_save_unchanged() {
    let sessions = files("sessions");
    search(|random| {
        let bytes = damage(fs::read(random.choice(&sessions).unwrap()).unwrap(), random);
        let Ok(document::Decoded { text, form, .. }) = document::decode(&bytes) else {
            return;
        };
        assert!(
            form.encode(&text).unwrap() == bytes,
            "saving changed:\n{text}"
        );
        let settings = Settings {
            limits: small_limits(),
            ..document::settings(&text, None, None, Moment::fresh())
        };
        let typed = &text[..text.floor_char_boundary(random.usize(..=text.len()))];
        drop((
            Header::read(&text),
            Lesson::parse("", &text),
            highlight(typed),
            document::tidy_pasted(typed),
        ));
        with_run(&text, &settings, |run| {
            (commands::complete(typed, run), commands::next_indent(typed))
        });
        drop((
            export::script(&text, &settings),
            export::markdown(&text, &settings),
        ));
        if let Ok(recorded) = document::recorded(&text, &settings) {
            let again = document::recorded(&recorded, &settings);
            assert_eq!(
                again.as_ref(),
                Ok(&recorded),
                "recording twice differs for:\n{text}"
            );
        }
    });
}
