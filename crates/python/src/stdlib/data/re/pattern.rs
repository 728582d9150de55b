//! The class `re.Pattern`.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use fancy_regex::Regex;
use modelpad_value::builtins::{MAPPING_PROXY, generic_alias};
use modelpad_value::{
    Args, Class, ClassDef, Dict, Member, Object, Result, Str, Value, hash, run, type_error,
    unsupported, value_error,
};
use rustc_hash::FxHashMap;

use super::flags::Flags;
use super::operations::{Search, with_count};
use super::program::Variant;
use super::syntax::Syntax;
use super::text::Text;

const CACHE_CAPACITY: usize = 512;
/// About the most memory that compiling takes for a byte of a pattern.
const BYTES_TO_COMPILE_ONE: usize = 1024;
/// A repr shows this many characters of the pattern's own repr.
const REPR_LENGTH: usize = 200;

pub(super) static PATTERN: ClassDef = ClassDef::new("re", "Pattern").sealed().members(&[
    Member::constructor(|_, _| Err(type_error("cannot create 're.Pattern' instances"))),
    Member::getter("pattern", |this| Ok(of(this)?.source.clone())),
    Member::getter("flags", |this| Ok(of(this)?.flags.0.into())),
    Member::getter("groups", |this| Ok(of(this)?.syntax.group_count.into())),
    Member::getter("groupindex", |this| {
        let names = of(this)?
            .syntax
            .names
            .iter()
            .map(|(name, group)| (name.as_str(), *group));
        MAPPING_PROXY
            .class()
            .call(&[Dict::from_names(names).into()])
    }),
    Member::method("search", |this, args| {
        search(this, args, "search")?.search()
    }),
    Member::method("match", |this, args| {
        search(this, args, "match")?.match_start()
    }),
    Member::method("fullmatch", |this, args| {
        search(this, args, "fullmatch")?.match_whole()
    }),
    Member::method("findall", |this, args| {
        search(this, args, "findall")?.find_all()
    }),
    Member::method("finditer", |this, args| {
        Ok(search(this, args, "finditer")?.into_iterator())
    }),
    Member::method("sub", |this, args| Ok(substitute(this, args, "sub")?.0)),
    Member::method("subn", |this, args| {
        substitute(this, args, "subn").map(with_count)
    }),
    Member::method("split", |this, args| {
        let ([string], [limit]) = args.bind("split", ["string"], ["maxsplit"])?;
        Search::new(Pattern::compile(this, None)?, string)?.split(limit)
    }),
    Member::class_method("__class_getitem__", generic_alias),
    Member::unary("__eq__", |this, other| {
        let (this, Some(other)) = (of(this)?, other.downcast::<Pattern>()) else {
            return Ok(Value::NotImplemented);
        };
        Ok((this.flags == other.flags && this.source.equals(&other.source)?).into())
    }),
    Member::nullary("__hash__", |this| {
        Ok(hash::of_items(&[of(this)?.source.clone(), of(this)?.flags.0.into()])?.into())
    }),
    Member::nullary("__reduce__", |this| {
        let arguments = Value::tuple([of(this)?.source.clone(), of(this)?.flags.0.into()]);
        Ok(Value::tuple([run::import("re", "compile")?, arguments]))
    }),
    Member::nullary("__copy__", |this| Ok(this.clone())),
    Member::unary("__deepcopy__", |this, _| Ok(this.clone())),
    Member::nullary("__repr__", repr),
]);

/// A compiled pattern.
pub(super) struct Pattern {
    source: Value,
    flags: Flags,
    pub is_bytes: bool,
    pub syntax: Syntax,
    compiled: RefCell<Vec<(Variant, Option<Arc<Regex>>)>>,
}

/// The patterns of this run, by text, flags and whether they are bytes.
#[derive(Default)]
struct Cache(RefCell<FxHashMap<(Str, Flags, bool), Rc<Pattern>>>);

impl Pattern {
    /// `re.compile(source, flags)`.
    pub fn compile(source: &Value, flags: Option<&Value>) -> Result<Rc<Pattern>> {
        let flags = Flags(flags.map_or(Ok(0), Value::to_i64)?);
        if let Some(compiled) = source.downcast_rc::<Pattern>() {
            if flags != Flags::default() {
                return Err(value_error(
                    "cannot process flags argument with a compiled pattern",
                ));
            }
            return Ok(compiled);
        }
        let text = Text::from_value(source)
            .ok_or_else(|| type_error("first argument must be string or compiled pattern"))?;
        let Text { content, is_bytes } = text;
        let cache = run::state::<Cache>();
        let key = (content, flags, is_bytes);
        if let Some(cached) = cache.0.borrow().get(&key) {
            return Ok(cached.clone());
        }
        run::reserve(key.0.len(), BYTES_TO_COMPILE_ONE)?;
        let syntax = Syntax::parse(&key.0, flags, is_bytes).map_err(|error| error.raise(source))?;
        let flags = syntax.flags.settled(is_bytes)?;
        let pattern = Rc::new(Pattern {
            source: source.clone(),
            flags,
            is_bytes,
            syntax,
            compiled: RefCell::default(),
        });
        let mut cached = cache.0.borrow_mut();
        if cached.len() >= CACHE_CAPACITY {
            cached.clear();
        }
        cached.insert(key, pattern.clone());
        Ok(pattern)
    }

    /// The regex for one variant, or `None` if that can never match.
    pub fn regex(&self, variant: Variant) -> Result<Option<Arc<Regex>>> {
        if let Some((_, regex)) = self
            .compiled
            .borrow()
            .iter()
            .find(|(known, _)| *known == variant)
        {
            return Ok(regex.clone());
        }
        let regex = match variant.compile(&self.syntax.pieces) {
            Ok(regex) => regex,
            Err(error) => {
                return Err(unsupported(format!(
                    "the regular expression {} ({error})",
                    self.source.repr()?
                )));
            }
        };
        self.compiled.borrow_mut().push((variant, regex.clone()));
        Ok(regex)
    }
}

impl Object for Pattern {
    fn class(&self) -> Class {
        PATTERN.class()
    }
}

/// `re.purge`.
pub(super) fn purge(args: Args) -> Result<Value> {
    let ([], []) = args.unpack("purge")?;
    run::state::<Cache>().0.take();
    Ok(Value::None)
}

fn of(this: &Value) -> Result<&Pattern> {
    this.expect()
}

fn search(this: &Value, args: Args, method: &str) -> Result<Search> {
    let ([string], [start, end]) = args.bind(method, ["string"], ["pos", "endpos"])?;
    Search::between(Pattern::compile(this, None)?, string, start, end)
}

fn substitute(this: &Value, args: Args, method: &str) -> Result<(Value, usize)> {
    let ([replacement, string], [count]) = args.bind(method, ["repl", "string"], ["count"])?;
    Search::new(Pattern::compile(this, None)?, string)?.substitute(replacement, count)
}

fn repr(this: &Value) -> Result<Value> {
    let pattern = of(this)?;
    let source: String = pattern.source.repr()?.chars().take(REPR_LENGTH).collect();
    Ok(match pattern.flags.without(Flags::UNICODE).names() {
        names if names.is_empty() => format!("re.compile({source})").into(),
        names => format!("re.compile({source}, {names})").into(),
    })
}
