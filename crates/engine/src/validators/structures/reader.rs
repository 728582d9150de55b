//! Reading fields out of one input: finding each value, defaults, errors, and the keys left over.

use jiter::JsonValue;
use modelpad_value::{Str, Value};
use smallvec::SmallVec;

use super::field::{Field, Lookup};
use crate::ArgsKwargs;
use crate::errors::{Checked, ErrorType, Failure, LineError, format_location};
use crate::input::{Input, Item, Source};
use crate::schema::{ExtraBehavior, PathItem};
use crate::state::State;
use crate::trace::{self, Note};
use crate::validators::collections::allowing_partial;

/// What to do about a field that has no value and no default.
#[derive(Clone, Copy)]
pub(super) enum IfAbsent {
    Skip,
    /// Report this error under the field's alias or name.
    Report(ErrorType),
    /// Report this error at a position.
    ReportAt(ErrorType, usize),
}

/// The ways in which a field may be given.
#[derive(Clone, Copy)]
pub(super) struct Access {
    pub position: Option<usize>,
    pub by_keyword: bool,
    pub if_absent: IfAbsent,
}

impl Access {
    pub const fn keyword(if_absent: IfAbsent) -> Self {
        Self {
            position: None,
            by_keyword: true,
            if_absent,
        }
    }
}

/// Where a field's value came from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Origin {
    Position,
    Keyword,
    Default,
}

/// What the fields belong to. Pydantic's validators for these differ in small ways.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Owner {
    Model,
    /// Its defaults are validated without `info.field_name` being set.
    TypedDict,
    /// It checks that keys are strings even if it ignores them.
    Dataclass,
    /// Validates defaults as a `TypedDict` does, and reports as a call does.
    NamedTuple,
    /// Default factories are called even after an error, and an invalid default hides other errors.
    Call,
}

pub(super) struct Reader<'a> {
    owner: Owner,
    /// The field that the owner is itself the value of.
    outer_field: Option<Str>,
    input: Input<'a>,
    pub positional: Vec<Item<'a>>,
    source: Option<Source<'a>>,
    lookup: Lookup,
    /// The keys that fields have taken.
    used: SmallVec<[&'a Str; 16]>,
    /// The key whose value may have been cut short.
    pub partial_key: Option<Str>,
    errors: Vec<LineError>,
}

impl<'a> Reader<'a> {
    #[inline]
    pub fn new(
        owner: Owner,
        input: Input<'a>,
        source: Option<Source<'a>>,
        lookup: Lookup,
        state: &State,
    ) -> Checked<Self> {
        let lookup = lookup.for_call(state)?;
        let outer_field = if owner == Owner::Model {
            None
        } else {
            state.scope.field_name.clone()
        };
        Ok(Self {
            owner,
            outer_field,
            input,
            positional: Vec::new(),
            source,
            lookup,
            used: SmallVec::new(),
            partial_key: None,
            errors: Vec::new(),
        })
    }

    /// A reader of the arguments of a call: an `ArgsKwargs`, a dict, or for a function, a list or tuple.
    pub fn of_call(
        owner: Owner,
        input: Input<'a>,
        lookup: Lookup,
        state: &State,
    ) -> Checked<Option<Self>> {
        let (value, sequences) = (input.as_python(), owner == Owner::Call);
        let (positional, source) = if let Some(call) = value.and_then(Value::downcast::<ArgsKwargs>)
        {
            (
                call.args.iter().cloned().map(Item::Python).collect(),
                call.kwargs.clone().map(Source::Dict),
            )
        } else if let Some(source) = input.to_source(true) {
            (Vec::new(), Some(source))
        } else if let Some(value) = value
            .filter(|value| sequences && (value.as_list().is_some() || value.as_tuple().is_some()))
        {
            (
                value
                    .base()
                    .to_vec()?
                    .into_iter()
                    .map(Item::Python)
                    .collect(),
                None,
            )
        } else if let (true, Input::Json(JsonValue::Array(items))) = (sequences, input) {
            (items.iter().map(Item::Json).collect(), None)
        } else {
            return Ok(None);
        };
        Ok(Some(Self {
            positional,
            ..Self::new(owner, input, source, lookup, state)?
        }))
    }

    /// Lets the value under the input's last key be incomplete, if the validation is partial.
    pub fn allow_partial(&mut self, state: &State) -> Checked<()> {
        if let Some(source) = self.source.as_ref().filter(|_| state.is_partial()) {
            self.partial_key = source.last_key()?;
        }
        Ok(())
    }

    /// The valid value of `field`, unless it has none; the errors are kept for [`Reader::finish`].
    #[inline]
    pub fn read(
        &mut self,
        field: &'a Field,
        access: Access,
        state: &mut State,
    ) -> Checked<Option<(Value, Origin)>> {
        let mut origin = None;
        match field.scoped(state, |state| {
            self.validate(field, access, &mut origin, state)
        }) {
            Ok(value) => Ok(origin.map(|origin| (value, origin))),
            Err(failure) => {
                if matches!(failure, Failure::Invalid(_)) {
                    match (self.owner, origin) {
                        (Owner::Call | Owner::NamedTuple, Some(Origin::Default)) => {
                            return Err(failure);
                        }
                        (Owner::Call | Owner::NamedTuple, _) => {}
                        _ => state.scope.has_error = true,
                    }
                }
                self.report(failure).map(|()| None)
            }
        }
    }

    #[inline]
    fn validate(
        &mut self,
        field: &'a Field,
        access: Access,
        origin: &mut Option<Origin>,
        state: &mut State,
    ) -> Checked {
        let keyword = if access.by_keyword {
            self.find(field)?
        } else {
            None
        };
        let positional = access
            .position
            .and_then(|index| Some((index, self.positional.get(index)?)));
        match (positional, keyword) {
            (Some(_), Some((_, item))) => Err(item
                .input()
                .error(ErrorType::MultipleArgumentValues)
                .at(&field.name)
                .into()),
            (Some((index, item)), None) => {
                *origin = Some(Origin::Position);
                state
                    .in_part(false, |state| field.node.validate(item.input(), state))
                    .map_err(|failure| failure.at(index))
            }
            (None, Some((path, item))) => {
                *origin = Some(Origin::Keyword);
                let is_last =
                    self.partial_key.is_some() && self.partial_key.as_ref() == first_key(path);
                let validate = |state: &mut State| field.node.validate(item.input(), state);
                let outcome = match access.if_absent {
                    IfAbsent::Skip => allowing_partial(is_last, state, validate),
                    _ => state.in_part(is_last, validate),
                };
                match outcome {
                    Err(Failure::UseDefault) if self.owner == Owner::Model => {
                        self.fall_back(field, access.if_absent, state)
                    }
                    _ => outcome.map_err(|failure| failure.under(self.location(field, path))),
                }
            }
            (None, None) => {
                *origin = field.has_default().then_some(Origin::Default);
                self.fall_back(field, access.if_absent, state)
            }
        }
    }

    fn fall_back(&self, field: &Field, if_absent: IfAbsent, state: &mut State) -> Checked {
        if matches!(self.owner, Owner::TypedDict | Owner::NamedTuple) {
            state.scope.field_name.clone_from(&self.outer_field);
        }
        let default = state.in_part(false, |state| field.node.default_value(state));
        let place = || match if_absent {
            IfAbsent::ReportAt(_, index) => PathItem::from(index),
            _ => PathItem::from(&field.name),
        };
        match (default.map_err(|failure| failure.at(place()))?, if_absent) {
            (Some(default), _) => Ok(default),
            (None, IfAbsent::Skip) => Err(Failure::Omit),
            (None, IfAbsent::ReportAt(error, index)) => {
                Err(self.input.error(error).at(index).into())
            }
            (None, IfAbsent::Report(error)) => {
                let first = field.paths(self.lookup).next().unwrap_or_default();
                Err(self
                    .input
                    .error(error)
                    .under(self.location(field, first))
                    .into())
            }
        }
    }

    /// The first of the field's paths that leads to a value, with that value.
    #[inline]
    pub fn find(&mut self, field: &'a Field) -> Checked<Option<(&'a [PathItem], Item<'a>)>> {
        let Some(source) = &self.source else {
            return Ok(None);
        };
        let mut found = None;
        for path in field.paths(self.lookup) {
            if let Some(item) = source
                .get(path)
                .map_err(|failure| failure.at(&field.name))?
            {
                found = Some((path, item));
                break;
            }
        }
        let path = found.as_ref().map(|(path, _)| *path);
        trace::note(|| describe_lookup(source, field, self.lookup, path));
        self.used.extend(path.and_then(first_key));
        Ok(found)
    }

    /// Where errors about the value at `path` are reported.
    pub fn location<'b>(&self, field: &'b Field, path: &'b [PathItem]) -> &'b [PathItem] {
        if self.lookup.loc_by_alias {
            path
        } else {
            field.own_path()
        }
    }

    /// Deals with the keys that no field took. `keep` is given each if they are allowed; if they
    /// are forbidden, each is reported as `forbidden`.
    #[inline]
    pub fn extras(
        &mut self,
        behavior: ExtraBehavior,
        forbidden: ErrorType,
        mut keep: impl FnMut(&Str, &Item) -> Checked<()>,
    ) -> Checked<()> {
        if behavior == ExtraBehavior::Ignore
            && !matches!(self.owner, Owner::Dataclass | Owner::Call)
        {
            if trace::is_on() {
                self.note_ignored();
            }
            return Ok(());
        }
        let list = if self.owner == Owner::Model {
            Source::distinct_entries
        } else {
            Source::entries
        };
        let entries = self
            .source
            .as_ref()
            .map(list)
            .transpose()?
            .unwrap_or_default();
        for (key, item) in entries {
            let Some(name) = key.input().as_text().map(Str::from) else {
                self.errors
                    .push(key.input().error(ErrorType::InvalidKey).at(key.to_place()));
                continue;
            };
            if self.used.contains(&&name) {
                continue;
            }
            trace::note(|| Note::Extra {
                key: name.to_string(),
                behavior,
            });
            let outcome = match behavior {
                ExtraBehavior::Allow => keep(&name, &item),
                ExtraBehavior::Forbid => item.input().fail(forbidden),
                ExtraBehavior::Ignore => Ok(()),
            };
            outcome.or_else(|failure| self.report(failure.at(&name)))?;
        }
        Ok(())
    }

    /// A mapping of the script's own is left alone, since listing its keys would run its code.
    fn note_ignored(&self) {
        let plain = self
            .source
            .as_ref()
            .filter(|source| !matches!(source, Source::Mapping(_)));
        for (key, _) in plain
            .and_then(|source| source.entries().ok())
            .unwrap_or_default()
        {
            if let Some(key) = key
                .input()
                .as_text()
                .filter(|key| !self.used.iter().any(|used| *used == key))
            {
                trace::note(|| Note::Extra {
                    key: key.to_owned(),
                    behavior: ExtraBehavior::Ignore,
                });
            }
        }
    }

    /// Reports each positional argument from `start` on as unexpected.
    pub fn refuse_positional(&mut self, start: usize) {
        let surplus = self.positional.iter().enumerate().skip(start);
        self.errors.extend(surplus.map(|(index, item)| {
            item.input()
                .error(ErrorType::UnexpectedPositionalArgument)
                .at(index)
        }));
    }

    pub fn report(&mut self, failure: Failure) -> Checked<()> {
        failure.collect_into(&mut self.errors)
    }

    /// Fails if anything was reported.
    #[inline]
    pub fn finish(self) -> Checked<()> {
        Failure::unless_empty(self.errors)
    }
}

fn first_key(path: &[PathItem]) -> Option<&Str> {
    match path {
        [PathItem::Key(key), ..] => Some(key),
        _ => None,
    }
}

fn describe_lookup(
    source: &Source,
    field: &Field,
    lookup: Lookup,
    found: Option<&[PathItem]>,
) -> Note {
    let is_present =
        |path: &&[PathItem]| matches!(path, [PathItem::Key(key)] if source.plainly_has(key));
    let others = field
        .paths(Lookup::ANY_NAME)
        .filter(|path| Some(*path) != found);
    Note::LookedUp {
        keys: field.paths(lookup).map(format_location).collect(),
        found: found.map(format_location),
        ignored: others.filter(is_present).map(format_location).collect(),
    }
}
