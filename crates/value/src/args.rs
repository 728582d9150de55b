//! The arguments of a call, and binding them to parameters with Python's messages.

use crate::{Dict, Result, Str, Value, type_error};

/// The arguments of a call, borrowed from the caller.
#[derive(Clone, Copy, Default)]
pub struct Args<'a> {
    /// The positional arguments.
    pub positional: &'a [Value],
    /// The keyword arguments, in the order given.
    pub keywords: &'a [(Str, Value)],
}

type Optional<'a, const N: usize> = [Option<&'a Value>; N];

impl<'a> Args<'a> {
    /// No arguments.
    pub const NONE: Args<'static> = Args::new(&[], &[]);

    /// Positional and keyword arguments.
    pub const fn new(positional: &'a [Value], keywords: &'a [(Str, Value)]) -> Self {
        Self {
            positional,
            keywords,
        }
    }

    /// Whether there are no arguments of either kind.
    pub fn is_empty(self) -> bool {
        self.positional.is_empty() && self.keywords.is_empty()
    }

    /// The keyword argument `name`.
    pub fn keyword(self, name: &str) -> Option<&'a Value> {
        let found = self.keywords.iter().find(|(key, _)| key == name);
        found.map(|(_, value)| value)
    }

    /// The keyword arguments as a new `dict`.
    pub fn keywords_dict(self) -> Dict {
        Dict::from_names(self.keywords.iter().cloned())
    }

    /// The first positional argument, and all the other arguments.
    pub fn split_first(self) -> Option<(&'a Value, Self)> {
        let (first, rest) = self.positional.split_first()?;
        Some((first, Self::new(rest, self.keywords)))
    }

    /// The positional arguments of a function that takes no keywords.
    pub fn without_keywords(self, function: &str) -> Result<&'a [Value]> {
        if self.keywords.is_empty() {
            return Ok(self.positional);
        }
        Err(type_error(format!(
            "{function}() takes no keyword arguments"
        )))
    }

    /// Binds `R` required and `O` optional positional-only arguments, as CPython's built-ins do:
    /// `let ([key], [default]) = args.unpack("get")?`.
    pub fn unpack<const R: usize, const O: usize>(
        self,
        function: &str,
    ) -> Result<([&'a Value; R], Optional<'a, O>)> {
        let given = self.without_keywords(function)?;
        if given.len() < R || given.len() > R + O {
            return Err(wrong_count(function, R, R + O, given.len()));
        }
        Ok((
            std::array::from_fn(|index| &given[index]),
            std::array::from_fn(|index| given.get(R + index)),
        ))
    }

    /// Binds as `def function(required..., optional...)` does:
    /// `let ([text], [width]) = args.bind("fill", ["text"], ["width"])?`.
    pub fn bind<const R: usize, const O: usize>(
        self,
        function: &str,
        required: [&str; R],
        optional: [&str; O],
    ) -> Result<([&'a Value; R], Optional<'a, O>)> {
        let (required, optional, []) = self.bind_all(function, required, optional, [])?;
        Ok((required, optional))
    }

    /// Binds as `def function(required..., optional..., *, keyword_only...)` does.
    pub fn bind_all<const R: usize, const O: usize, const K: usize>(
        self,
        function: &str,
        required: [&str; R],
        optional: [&str; O],
        keyword_only: [&str; K],
    ) -> Result<([&'a Value; R], Optional<'a, O>, Optional<'a, K>)> {
        let given = self.positional;
        if self.keywords.is_empty() && (R..=R + O).contains(&given.len()) {
            return Ok((
                std::array::from_fn(|index| &given[index]),
                std::array::from_fn(|index| given.get(R + index)),
                [None; K],
            ));
        }
        let (mut first, mut second, mut third) = ([None; R], [None; O], [None; K]);
        let mut groups = [
            (&required[..], &mut first[..]),
            (&optional[..], &mut second[..]),
            (&keyword_only[..], &mut third[..]),
        ];
        self.fill(function, &mut groups)?;
        // `fill` has checked that every required parameter has an argument.
        let first = first.map(|bound| bound.unwrap_or(&Value::None));
        Ok((first, second, third))
    }

    /// Splits off the keywords that are not among `known`, for a function that takes `**kwargs`.
    /// Bind the first half with `Args::new(args.positional, &known)`.
    pub fn partition_keywords(self, known: &[&str]) -> (Vec<(Str, Value)>, Dict) {
        let keywords = self.keywords.iter().cloned();
        let (named, rest): (Vec<_>, Vec<_>) =
            keywords.partition(|(name, _)| known.contains(&name.as_str()));
        (named, Dict::from_names(rest))
    }

    /// Fills the required, optional and keyword-only groups of parameters.
    fn fill(self, function: &str, groups: &mut [Group<'a, '_>; 3]) -> Result<()> {
        let (least, most) = (groups[0].0.len(), groups[0].0.len() + groups[1].0.len());
        let slots = groups[..2].iter_mut().flat_map(|group| group.1.iter_mut());
        for (slot, value) in slots.zip(self.positional) {
            *slot = Some(value);
        }
        for (name, value) in self.keywords {
            let slot = groups.iter_mut().find_map(|(names, slots)| {
                let index = names.iter().position(|known| name == known)?;
                Some(&mut slots[index])
            });
            let fault = match slot.map(|slot| slot.replace(value)) {
                Some(None) => continue,
                Some(Some(_)) => "multiple values for argument",
                None => "an unexpected keyword argument",
            };
            return Err(type_error(format!("{function}() got {fault} '{name}'")));
        }
        if self.positional.len() > most {
            return Err(too_many(function, least, most, self.positional.len()));
        }
        let (names, slots) = &groups[0];
        if slots.iter().all(Option::is_some) {
            return Ok(());
        }
        let unfilled = names.iter().zip(&**slots).filter(|pair| pair.1.is_none());
        let names: Vec<String> = unfilled.map(|(name, _)| format!("'{name}'")).collect();
        Err(missing(function, &names))
    }
}

/// The names of some parameters, and the arguments bound to them.
type Group<'a, 'b> = (&'b [&'b str], &'b mut [Option<&'a Value>]);

impl<'a> From<&'a [Value]> for Args<'a> {
    fn from(positional: &'a [Value]) -> Self {
        Self::new(positional, &[])
    }
}

impl<'a> From<&'a Vec<Value>> for Args<'a> {
    fn from(positional: &'a Vec<Value>) -> Self {
        Self::new(positional, &[])
    }
}

impl<'a, const N: usize> From<&'a [Value; N]> for Args<'a> {
    fn from(positional: &'a [Value; N]) -> Self {
        Self::new(positional, &[])
    }
}

fn plural(count: usize) -> &'static str {
    if count == 1 { "" } else { "s" }
}

fn wrong_count(function: &str, least: usize, most: usize, given: usize) -> crate::Exception {
    let (bound, count) = match given {
        _ if least == most => ("", least),
        _ if given < least => ("at least ", least),
        _ => ("at most ", most),
    };
    let s = plural(count);
    type_error(format!(
        "{function} expected {bound}{count} argument{s}, got {given}"
    ))
}

fn too_many(function: &str, least: usize, most: usize, given: usize) -> crate::Exception {
    let takes = if least == most {
        format!("{most} positional argument{}", plural(most))
    } else {
        format!("from {least} to {most} positional arguments")
    };
    let were = if given == 1 { "was" } else { "were" };
    type_error(format!(
        "{function}() takes {takes} but {given} {were} given"
    ))
}

fn missing(function: &str, names: &[String]) -> crate::Exception {
    let listed = match names {
        [first, second] => format!("{first} and {second}"),
        [others @ .., last] if !others.is_empty() => format!("{}, and {last}", others.join(", ")),
        _ => names.concat(),
    };
    let (count, s) = (names.len(), plural(names.len()));
    type_error(format!(
        "{function}() missing {count} required positional argument{s}: {listed}"
    ))
}
