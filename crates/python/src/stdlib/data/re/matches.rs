//! The class `re.Match`.

use std::ops::Range;

use modelpad_value::builtins::generic_alias;
use modelpad_value::{
    Args, Class, ClassDef, Dict, Member, Object, Result, Value, index_error, type_error,
};

use super::operations::Search;
use super::template::Template;

/// A repr shows this many characters of the matched text's own repr.
const REPR_LENGTH: usize = 50;

pub(super) static MATCH: ClassDef = ClassDef::new("re", "Match").sealed().members(&[
    Member::constructor(|_, _| Err(type_error("cannot create 're.Match' instances"))),
    Member::method("group", group),
    Member::unary("__getitem__", |this, key| of(this)?.named(key)),
    Member::method("groups", |this, args| {
        let ([], [default]) = args.bind("groups", [], ["default"])?;
        Ok(Value::tuple(
            of(this)?.groups(default.unwrap_or(&Value::None)),
        ))
    }),
    Member::method("groupdict", group_dict),
    Member::method("start", |this, args| {
        Ok(span(this, args, "start")?[0].into())
    }),
    Member::method("end", |this, args| Ok(span(this, args, "end")?[1].into())),
    Member::method("span", |this, args| {
        Ok(Value::tuple(span(this, args, "span")?))
    }),
    Member::method("expand", |this, args| {
        let ([template], []) = args.bind("expand", ["template"], [])?;
        Template::parse(template, &of(this)?.search.pattern.syntax)?.expand(of(this)?)
    }),
    Member::getter("string", |this| Ok(of(this)?.search.string.clone())),
    Member::getter("re", |this| {
        Ok(Value::Object(of(this)?.search.pattern.clone()))
    }),
    Member::getter("pos", |this| {
        Ok(of(this)?.index(of(this)?.search.window.start).into())
    }),
    Member::getter("endpos", |this| {
        Ok(of(this)?.index(of(this)?.search.window.end).into())
    }),
    Member::getter("lastindex", |this| Ok(of(this)?.last_group().into())),
    Member::getter("lastgroup", |this| {
        let found = of(this)?;
        let names = &found.search.pattern.syntax.names;
        Ok(names
            .iter()
            .find(|named| Some(named.1) == found.last_group())
            .map(|named| &named.0)
            .into())
    }),
    Member::getter("regs", |this| {
        let found = of(this)?;
        Ok(Value::tuple(
            (0..found.spans.len()).map(|group| Value::tuple(found.span(group))),
        ))
    }),
    Member::class_method("__class_getitem__", generic_alias),
    Member::nullary("__copy__", |this| Ok(this.clone())),
    Member::unary("__deepcopy__", |this, _| Ok(this.clone())),
    Member::nullary("__repr__", repr),
]);

/// A successful search.
pub(super) struct Match {
    pub search: Search,
    /// The bytes that each group matched, starting with the whole match.
    pub spans: Vec<Option<Range<usize>>>,
}

impl Match {
    pub fn whole(&self) -> Range<usize> {
        self.spans[0].clone().unwrap_or_default()
    }

    pub fn group(&self, group: usize, default: &Value) -> Value {
        self.spans[group]
            .clone()
            .map_or_else(|| default.clone(), |span| self.search.text.slice(span))
    }

    pub fn groups(&self, default: &Value) -> impl Iterator<Item = Value> {
        (1..self.spans.len()).map(|group| self.group(group, default))
    }

    fn number(&self, key: &Value) -> Result<usize> {
        let number = match key.as_str() {
            Some(name) => self.search.pattern.syntax.group_named(name),
            None => key.as_i64().and_then(|number| number.try_into().ok()),
        };
        number
            .filter(|&number| number < self.spans.len())
            .ok_or_else(|| index_error("no such group"))
    }

    fn named(&self, key: &Value) -> Result<Value> {
        Ok(self.group(self.number(key)?, &Value::None))
    }

    fn index(&self, offset: usize) -> i64 {
        self.search.text.content.char_index(offset) as i64
    }

    fn span(&self, group: usize) -> [i64; 2] {
        self.spans[group].as_ref().map_or([-1, -1], |span| {
            [self.index(span.start), self.index(span.end)]
        })
    }

    /// The group that closed last.
    fn last_group(&self) -> Option<usize> {
        let closed = self
            .search
            .pattern
            .syntax
            .closed
            .iter()
            .map(|&(group, _)| group);
        closed
            .filter(|&group| self.spans[group].is_some())
            .max_by_key(|&group| self.span(group)[1])
    }
}

impl Object for Match {
    fn class(&self) -> Class {
        MATCH.class()
    }
}

fn of(this: &Value) -> Result<&Match> {
    this.expect()
}

fn group(this: &Value, args: Args) -> Result<Value> {
    let found = of(this)?;
    match args.without_keywords("Match.group")? {
        [] => Ok(found.group(0, &Value::None)),
        [key] => found.named(key),
        keys => Ok(Value::tuple(
            keys.iter()
                .map(|key| found.named(key))
                .collect::<Result<Vec<_>>>()?,
        )),
    }
}

fn group_dict(this: &Value, args: Args) -> Result<Value> {
    let ([], [default]) = args.bind("groupdict", [], ["default"])?;
    let (found, default) = (of(this)?, default.unwrap_or(&Value::None));
    let names = found.search.pattern.syntax.names.iter();
    Ok(
        Dict::from_names(names.map(|(name, group)| (name.as_str(), found.group(*group, default))))
            .into(),
    )
}

fn span(this: &Value, args: Args, method: &str) -> Result<[i64; 2]> {
    let ([], [key]) = args.unpack(method)?;
    let found = of(this)?;
    Ok(found.span(key.map_or(Ok(0), |key| found.number(key))?))
}

fn repr(this: &Value) -> Result<Value> {
    let found = of(this)?;
    let [start, end] = found.span(0);
    let text: String = found
        .group(0, &Value::None)
        .repr()?
        .chars()
        .take(REPR_LENGTH)
        .collect();
    Ok(format!("<re.Match object; span=({start}, {end}), match={text}>").into())
}
