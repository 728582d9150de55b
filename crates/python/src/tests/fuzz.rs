//! Mutated conformance scripts may fail in any way but a panic.
//!
//! `MODELPAD_FUZZ_ROUNDS` sets how many are tried, for a longer search.

use std::path::Path;
use std::{env, fs, panic};

use fastrand::Rng;

use super::outcome;

const QUICK_ROUNDS: u64 = 40;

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

fn scripts() -> Vec<String> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/conformance/language");
    let mut paths: Vec<_> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "py"));
    paths.sort();
    paths
        .iter()
        .map(|path| fs::read_to_string(path).unwrap())
        .collect()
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
    let operands: Vec<usize> = (1..pieces.len() - 1).filter(is_operand).collect();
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

#[test]
fn mutated_scripts_never_panic() {
    let scripts = scripts();
    let rounds =
        env::var("MODELPAD_FUZZ_ROUNDS").map_or(QUICK_ROUNDS, |rounds| rounds.parse().unwrap());
    for seed in 0..rounds {
        let mut random = Rng::with_seed(seed);
        let script = mutate(random.choice(&scripts).unwrap(), &mut random);
        let ended = panic::catch_unwind(|| outcome(&script));
        assert!(ended.is_ok(), "seed {seed} panicked on:\n{script}");
    }
}
