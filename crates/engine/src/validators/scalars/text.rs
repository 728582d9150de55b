//! `str` and `bytes`.

use std::cell::RefCell;
use std::rc::Rc;

use modelpad_value::{Result, Str, Value, run};
use regex::Regex;
use rustc_hash::FxHashMap;

use crate::errors::{Checked, ErrorType, schema_error};
use crate::input::Input;
use crate::schema::{BytesMode, BytesSchema, RegexEngine, StrSchema};
use crate::state::{Exactness, State};
use crate::trace::{self, Note, Preview};
use crate::validators::{Builder, Naming, Validate};

/// The cache of compiled patterns is emptied when it has this many.
const MOST_CACHED_PATTERNS: usize = 256;
/// About the most memory that compiling takes for a byte of a pattern.
const BYTES_TO_COMPILE_ONE: usize = 1024;

thread_local! {
    /// It outlives runs: compiling a pattern takes longer than running most documents.
    static COMPILED: RefCell<FxHashMap<String, Rc<Regex>>> = RefCell::default();
}

/// A switch that is on, and who turned it on.
#[derive(Clone, Copy)]
struct Switch {
    option: &'static str,
    from_config: bool,
}

impl Switch {
    fn of(
        (key, own): (&'static str, Option<bool>),
        (config_key, config): (&'static str, Option<bool>),
    ) -> Option<Self> {
        let from_config = own.is_none();
        let option = if from_config { config_key } else { key };
        own.or(config).unwrap_or(false).then_some(Self {
            option,
            from_config,
        })
    }

    fn note(self, text: &Str) {
        let Self {
            option,
            from_config,
        } = self;
        trace::note(|| Note::Changed {
            option,
            from_config,
            value: Preview::of(&text.into()),
        });
    }

    fn replace(self, text: &mut Str, changed: &str) {
        if *text != changed {
            *text = changed.into();
            self.note(text);
        }
    }
}

pub(crate) struct Text {
    strict: bool,
    from_numbers: Option<Switch>,
    strip: Option<Switch>,
    lower: Option<Switch>,
    upper: Option<Switch>,
    ascii_only: bool,
    min_length: Option<usize>,
    max_length: Option<usize>,
    pattern: Option<Pattern>,
}

impl Text {
    pub fn build(schema: &StrSchema, builder: &Builder) -> Result<Self> {
        let config = builder.config();
        let engine = schema
            .regex_engine
            .or(config.regex_engine)
            .unwrap_or_default();
        Ok(Self {
            strict: builder.strict(schema.strict),
            from_numbers: Switch::of(
                ("coerce_numbers_to_str", schema.coerce_numbers_to_str),
                ("coerce_numbers_to_str", config.coerce_numbers_to_str),
            ),
            strip: Switch::of(
                ("strip_whitespace", schema.strip_whitespace),
                ("str_strip_whitespace", config.str_strip_whitespace),
            ),
            lower: Switch::of(
                ("to_lower", schema.to_lower),
                ("str_to_lower", config.str_to_lower),
            ),
            upper: Switch::of(
                ("to_upper", schema.to_upper),
                ("str_to_upper", config.str_to_upper),
            ),
            ascii_only: schema.ascii_only.unwrap_or(false),
            min_length: schema.min_length.or(config.str_min_length),
            max_length: schema.max_length.or(config.str_max_length),
            pattern: schema
                .pattern
                .as_ref()
                .map(|pattern| Pattern::compile(pattern, engine))
                .transpose()?,
        })
    }

    fn read(&self, input: Input, state: &mut State) -> Checked<Str> {
        let strict = state.strict_or(self.strict);
        if let Some(switch) = self.from_numbers.filter(|_| !strict)
            && let Some(text) = input.number_to_str()?
        {
            state.loosen(Exactness::Lax);
            switch.note(&text);
            return Ok(text);
        }
        input.to_str(strict, state)
    }

    fn check(&self, text: &Str, input: Input) -> Checked<()> {
        if self.ascii_only && !text.is_ascii() {
            return input.fail(ErrorType::StringNotAscii);
        }
        if let Some(least) = self.min_length.filter(|least| text.char_count() < *least) {
            return input.fail(ErrorType::StringTooShort.with([least.into()]));
        }
        if let Some(most) = self.max_length.filter(|most| text.char_count() > *most) {
            return input.fail(ErrorType::StringTooLong.with([most.into()]));
        }
        match &self.pattern {
            Some(pattern) if !pattern.is_found_in(text)? => {
                input.fail(ErrorType::StringPatternMismatch.with([(&pattern.source).into()]))
            }
            _ => Ok(()),
        }
    }
}

impl Validate for Text {
    fn is_pure(&self) -> bool {
        let matcher = self.pattern.as_ref().map(|pattern| &pattern.matcher);
        !matches!(matcher, Some(Matcher::Python(_)))
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let mut text = self.read(input, state)?;
        if let Some(strip) = self.strip {
            let whole = text.clone();
            strip.replace(&mut text, whole.trim());
        }
        self.check(&text, input)?;
        if let Some(lower) = self.lower {
            let changed = text.to_lowercase();
            lower.replace(&mut text, &changed);
        } else if let Some(upper) = self.upper {
            let changed = text.to_uppercase();
            upper.replace(&mut text, &changed);
        }
        Ok(text.into())
    }

    fn name(&self, _: Naming) -> Option<String> {
        let changes = self.strip.or(self.lower).or(self.upper).is_some();
        let checks = self.ascii_only
            || self.min_length.or(self.max_length).is_some()
            || self.pattern.is_some();
        (changes || checks).then(|| "constrained-str".to_owned())
    }
}

struct Pattern {
    source: Str,
    matcher: Matcher,
}

enum Matcher {
    Rust(Rc<Regex>),
    /// An `re.Pattern`.
    Python(Value),
}

impl Pattern {
    /// A compiled pattern always uses Python's engine, so that its flags count.
    fn compile(pattern: &Value, engine: RegexEngine) -> Result<Self> {
        let Some(source) = pattern.as_str().cloned() else {
            let source = pattern
                .attr_opt("pattern")?
                .and_then(|source| source.as_str().cloned());
            let source = source.ok_or_else(|| {
                schema_error(format!(
                    "Invalid pattern, must be str or re.Pattern: {pattern:?}"
                ))
            })?;
            return Ok(Self {
                source,
                matcher: Matcher::Python(pattern.clone()),
            });
        };
        let matcher = match engine {
            RegexEngine::RustRegex => Matcher::Rust(compile_cached(&source)?),
            RegexEngine::PythonRe => {
                Matcher::Python(run::import("re", "compile")?.call(&[(&source).into()])?)
            }
        };
        Ok(Self { source, matcher })
    }

    fn is_found_in(&self, text: &Str) -> Result<bool> {
        match &self.matcher {
            Matcher::Rust(regex) => Ok(regex.is_match(text)),
            Matcher::Python(pattern) => {
                Ok(!pattern.call_method("search", &[text.into()])?.is_none())
            }
        }
    }
}

fn compile_cached(source: &str) -> Result<Rc<Regex>> {
    if let Some(regex) = COMPILED.with_borrow(|compiled| compiled.get(source).cloned()) {
        return Ok(regex);
    }
    run::reserve(source.len(), BYTES_TO_COMPILE_ONE)?;
    let regex = Rc::new(Regex::new(source).map_err(|error| schema_error(error.to_string()))?);
    COMPILED.with_borrow_mut(|compiled| {
        if compiled.len() >= MOST_CACHED_PATTERNS {
            compiled.clear();
        }
        compiled.insert(source.to_owned(), Rc::clone(&regex));
    });
    Ok(regex)
}

pub(crate) struct Bytes {
    strict: bool,
    mode: BytesMode,
    min_length: Option<usize>,
    max_length: Option<usize>,
}

impl Bytes {
    pub fn build(schema: &BytesSchema, builder: &Builder) -> Self {
        Self {
            strict: builder.strict(schema.strict),
            mode: builder.config().val_json_bytes.unwrap_or_default(),
            min_length: schema.min_length,
            max_length: schema.max_length,
        }
    }
}

impl Validate for Bytes {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let bytes = input.to_bytes(state.strict_or(self.strict), self.mode, state)?;
        if self.mode != BytesMode::Utf8 && input.as_text().is_some() {
            trace::note(|| Note::Changed {
                option: "val_json_bytes",
                from_config: true,
                value: Preview::of(&bytes),
            });
        }
        let length = bytes.as_bytes().map_or(0, |bytes| bytes.len());
        if let Some(least) = self.min_length.filter(|least| length < *least) {
            return input.fail(ErrorType::BytesTooShort.with([least.into()]));
        }
        if let Some(most) = self.max_length.filter(|most| length > *most) {
            return input.fail(ErrorType::BytesTooLong.with([most.into()]));
        }
        Ok(bytes)
    }

    fn name(&self, _: Naming) -> Option<String> {
        self.min_length
            .or(self.max_length)
            .map(|_| "constrained-bytes".to_owned())
    }
}
