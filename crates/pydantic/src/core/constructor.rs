//! A function of `core_schema`, which gathers its arguments into a dict.

use modelpad_value::{Args, Dict, Result, Value, type_error};

/// The signature of one function. Each list is of names separated by spaces.
#[derive(Clone, Copy)]
pub(super) struct Constructor {
    name: &'static str,
    type_name: Option<&'static str>,
    required: &'static str,
    optional: &'static str,
    keys: &'static str,
}

/// In a list of names, `..` stands for these.
const COMMON: [&str; 3] = ["ref", "metadata", "serialization"];

fn names(list: &'static str) -> impl Iterator<Item = &'static str> {
    list.split_whitespace().flat_map(|name| {
        if name == ".." {
            COMMON.to_vec()
        } else {
            vec![name]
        }
    })
}

impl Constructor {
    /// A function whose parameters are `keys`, in the order that they go into the dict.
    /// All are optional and keyword-only until said otherwise.
    pub const fn new(name: &'static str, type_name: &'static str, keys: &'static str) -> Self {
        Self {
            type_name: Some(type_name),
            ..Self::untyped(name, keys)
        }
    }

    /// A function whose dict has no `type` key.
    pub const fn untyped(name: &'static str, keys: &'static str) -> Self {
        Self {
            name,
            type_name: None,
            required: "",
            optional: "",
            keys,
        }
    }

    /// The first positional parameters, which have no default.
    pub const fn required(self, required: &'static str) -> Self {
        Self { required, ..self }
    }

    /// The positional parameters that follow the required ones.
    pub const fn optional(self, optional: &'static str) -> Self {
        Self { optional, ..self }
    }

    /// Every argument that was given, by name, even if it is `None`.
    pub fn bind(self, args: Args) -> Result<Dict> {
        let function = self.name;
        let positional: Vec<&str> = names(self.required).chain(names(self.optional)).collect();
        let bound = Dict::from_names(positional.iter().copied().zip(args.positional));
        for (name, value) in args.keywords {
            if !names(self.keys).any(|key| name == key) {
                return Err(type_error(format!(
                    "{function}() got an unexpected keyword argument '{name}'"
                )));
            }
            if bound.has_name(name) {
                return Err(type_error(format!(
                    "{function}() got multiple values for argument '{name}'"
                )));
            }
            bound.set_name(name, value);
        }
        let missing: Vec<String> = names(self.required)
            .filter(|name| !bound.has_name(*name))
            .map(|name| format!("'{name}'"))
            .collect();
        let plural = |count: usize| if count == 1 { "" } else { "s" };
        let (least, most, given) = (
            names(self.required).count(),
            positional.len(),
            args.positional.len(),
        );
        if given > most {
            let takes = if least == most {
                format!("{most} positional argument{}", plural(most))
            } else {
                format!("from {least} to {most} positional arguments")
            };
            let were = if given == 1 { "was" } else { "were" };
            return Err(type_error(format!(
                "{function}() takes {takes} but {given} {were} given"
            )));
        }
        let listed = match &missing[..] {
            [] => return Ok(bound),
            [first, second, third] => format!("{first}, {second}, and {third}"),
            few => few.join(" and "),
        };
        let count = missing.len();
        Err(type_error(format!(
            "{function}() missing {count} required positional argument{}: {listed}",
            plural(count)
        )))
    }

    /// The schema dict: the arguments that are not `None`, in order.
    pub fn assemble(self, bound: &Dict) -> Dict {
        let schema = Dict::from_names(self.type_name.map(|name| ("type", name)));
        for key in names(self.keys) {
            if let Some(value) = bound.get_name(key).filter(|value| !value.is_none()) {
                schema.set_name(
                    if key == "arguments" {
                        "arguments_schema"
                    } else {
                        key
                    },
                    value,
                );
            }
        }
        schema
    }

    pub fn call(self, args: Args) -> Result<Value> {
        self.call_adjusting(args, |_| Ok(()))
    }

    /// Calls the function, letting `adjust` change the arguments before they are gathered.
    pub fn call_adjusting(
        self,
        args: Args,
        adjust: impl FnOnce(&Dict) -> Result<()>,
    ) -> Result<Value> {
        let bound = self.bind(args)?;
        adjust(&bound)?;
        Ok(self.assemble(&bound).into())
    }
}
