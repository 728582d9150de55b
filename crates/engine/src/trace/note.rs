//! The decisions that a trace records.

use super::Preview;
use crate::Exactness;
use crate::schema::ExtraBehavior;

/// Why a step did what it did. A plain lax coercion needs no note: its step shows the value in
/// and out, and [`Exactness::Lax`].
#[derive(Clone, Debug)]
pub enum Note {
    /// An option changed the value, such as `coerce_numbers_to_str` or `str_strip_whitespace`.
    Changed {
        /// The key of the schema, or of the config.
        option: &'static str,
        /// Whether the config set it, rather than the field.
        from_config: bool,
        /// The value afterwards.
        value: Preview,
    },
    /// A validator function was called.
    Called {
        /// Its name.
        function: String,
        /// `before`, `after`, `wrap`, `plain`, `post_init`, `__init__` or `discriminator`.
        mode: &'static str,
        /// The value it was given.
        argument: Preview,
        /// `info.data`, if it takes `info` and is inside a model.
        data: Option<Vec<(String, Preview)>>,
        /// The fields that `info.data` lacked.
        absent: Vec<(String, Absence)>,
    },
    /// A field's value was looked for.
    LookedUp {
        /// The keys or paths that count, in the order they are tried.
        keys: Vec<String>,
        /// The one that the input had.
        found: Option<String>,
        /// Those that the input had too, and that lost or do not count, such as the field's own name.
        ignored: Vec<String>,
    },
    /// A key of the input belongs to no field.
    Extra {
        /// The key.
        key: String,
        /// What was done about it.
        behavior: ExtraBehavior,
    },
    /// A default took the place of the input.
    Default {
        /// The default.
        value: Preview,
        /// Whether a `default_factory` made it.
        from_factory: bool,
        /// Whether it was validated, which takes `validate_default`.
        validated: bool,
        /// Why there was need of it.
        reason: DefaultReason,
    },
    /// A union tries a member, whose step follows.
    Trying {
        /// The member's name, as in error locations.
        member: String,
    },
    /// The member just tried accepted the input.
    Matched {
        /// How near the input was.
        exactness: Exactness,
        /// How many fields the input set, if the member has fields.
        fields_set: Option<usize>,
    },
    /// A union picked a member.
    Chose {
        /// Its position.
        index: usize,
        /// Its name.
        member: String,
        /// Why.
        rule: UnionRule,
    },
    /// An instance was accepted as it was, with no look at its fields.
    Trusted {
        /// The class that the schema asks for. The instance may be of a subclass.
        class: String,
    },
    /// An instance had its fields validated again, into a new instance.
    Revalidated {
        /// The class that the schema asks for.
        class: String,
    },
    /// The object around a validated assignment, whether that passed or failed.
    Assigned {
        /// Before.
        before: Preview,
        /// After.
        after: Preview,
    },
    /// An instance was made or changed, or a change was refused, without any validation.
    Bypassed {
        /// In what way.
        how: Bypass,
        /// The instance's class.
        class: String,
        /// The attributes concerned.
        names: Vec<String>,
        /// The instance before, if there was one.
        before: Option<Preview>,
        /// The instance after.
        after: Preview,
    },
    /// A dump wrote an instance of a subclass with only the fields of the declared class.
    FieldsLeftOut {
        /// The class in the schema.
        declared: String,
        /// The class of the instance.
        actual: String,
        /// The fields that only the instance's class has.
        fields: Vec<String>,
    },
    /// Partial validation dropped the last item, which was invalid.
    DroppedPartial,
    /// The trace reached its size limit here.
    Truncated,
}

/// Why a field is not in `info.data`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Absence {
    /// It is the field being validated.
    Current,
    /// It is declared further down.
    Later,
    /// It was invalid, or required and not given.
    Failed,
    /// It was left out without an error.
    Omitted,
}

/// Why a default was needed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DefaultReason {
    /// The input had no value.
    NotGiven,
    /// A validator raised `PydanticUseDefault`.
    Requested,
    /// The input was invalid, and `on_error` is `default`.
    Invalid,
}

/// What made a union member win.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum UnionRule {
    /// The input was exactly of its type, so no later member was tried.
    ExactType,
    /// No other member accepted the input.
    OnlyMatch,
    /// The input set more of its fields than of any other's.
    MostFieldsSet,
    /// It needed less coercion than the others.
    LeastCoercion,
    /// It tied with a later member.
    Leftmost,
    /// It was the first to accept the input, in `left_to_right` mode.
    FirstMatch,
    /// The discriminator gave this tag.
    Tag(String),
}

/// A way around validation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bypass {
    /// An assignment while `validate_assignment` is off.
    Assignment,
    /// An assignment to a private attribute.
    PrivateAssignment,
    /// `model_construct`
    Construct,
    /// `model_copy(update=...)`
    CopyUpdate,
    /// An assignment that a frozen model refused.
    FrozenModel,
    /// An assignment that a frozen field refused.
    FrozenField,
}
