//! The list of Pydantic 1's errors.

/// What an error class inherits from.
#[derive(Clone, Copy)]
pub(super) enum Parent {
    Type,
    Value,
    Url,
}

pub(super) struct Entry {
    pub fault: Fault,
    pub name: &'static str,
    pub parent: Parent,
    /// Empty when the code comes from the name.
    pub code: &'static str,
    /// Empty when the message is not a plain template.
    pub template: &'static str,
}

/// Declares [`Fault`] from one line for each class: its name, parent, code and message.
macro_rules! faults {
    ($($name:ident: $parent:ident, $code:literal, $template:literal;)*) => {
        /// One of the classes of `pydantic.errors`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Fault {
            $(#[doc = concat!("`", stringify!($name), "`")] $name,)*
        }

        /// In the order of the variants of [`Fault`].
        pub(super) static ENTRIES: &[Entry] = &[$(Entry {
            fault: Fault::$name,
            name: stringify!($name),
            parent: Parent::$parent,
            code: $code,
            template: $template,
        },)*];
    };
}

faults! {
    MissingError: Value, "", "field required";
    ExtraError: Value, "", "extra fields not permitted";
    NoneIsNotAllowedError: Type, "none.not_allowed", "none is not an allowed value";
    NoneIsAllowedError: Type, "none.allowed", "value is not none";
    WrongConstantError: Value, "const", "";
    NotNoneError: Type, "not_none", "value is not None";
    BoolError: Type, "", "value could not be parsed to a boolean";
    BytesError: Type, "", "byte type expected";
    DictError: Type, "", "value is not a valid dict";
    EmailError: Value, "", "value is not a valid email address";
    UrlError: Value, "url", "";
    UrlSchemeError: Url, "url.scheme", "invalid or missing URL scheme";
    UrlSchemePermittedError: Url, "url.scheme", "URL scheme not permitted";
    UrlUserInfoError: Url, "url.userinfo", "userinfo required in URL but missing";
    UrlHostError: Url, "url.host", "URL host invalid";
    UrlHostTldError: Url, "url.host", "URL host invalid, top level domain required";
    UrlPortError: Url, "url.port", "URL port invalid, port cannot exceed 65535";
    UrlExtraError: Url, "url.extra", "URL invalid, extra characters found after valid URL: {extra!r}";
    EnumMemberError: Type, "enum", "";
    IntegerError: Type, "", "value is not a valid integer";
    FloatError: Type, "", "value is not a valid float";
    PathError: Type, "", "value is not a valid path";
    PathNotExistsError: Value, "path.not_exists", "file or directory at path \"{path}\" does not exist";
    PathNotAFileError: Value, "path.not_a_file", "path \"{path}\" does not point to a file";
    PathNotADirectoryError: Value, "path.not_a_directory", "path \"{path}\" does not point to a directory";
    PyObjectError: Type, "", "ensure this value contains valid import path or valid callable: {error_message}";
    SequenceError: Type, "", "value is not a valid sequence";
    IterableError: Type, "", "value is not a valid iterable";
    ListError: Type, "", "value is not a valid list";
    SetError: Type, "", "value is not a valid set";
    FrozenSetError: Type, "", "value is not a valid frozenset";
    DequeError: Type, "", "value is not a valid deque";
    TupleError: Type, "", "value is not a valid tuple";
    TupleLengthError: Value, "tuple.length", "wrong tuple length {actual_length}, expected {expected_length}";
    ListMinLengthError: Value, "list.min_items", "ensure this value has at least {limit_value} items";
    ListMaxLengthError: Value, "list.max_items", "ensure this value has at most {limit_value} items";
    ListUniqueItemsError: Value, "list.unique_items", "the list has duplicated items";
    SetMinLengthError: Value, "set.min_items", "ensure this value has at least {limit_value} items";
    SetMaxLengthError: Value, "set.max_items", "ensure this value has at most {limit_value} items";
    FrozenSetMinLengthError: Value, "frozenset.min_items", "ensure this value has at least {limit_value} items";
    FrozenSetMaxLengthError: Value, "frozenset.max_items", "ensure this value has at most {limit_value} items";
    AnyStrMinLengthError: Value, "any_str.min_length", "ensure this value has at least {limit_value} characters";
    AnyStrMaxLengthError: Value, "any_str.max_length", "ensure this value has at most {limit_value} characters";
    StrError: Type, "", "str type expected";
    StrRegexError: Value, "str.regex", "string does not match regex \"{pattern}\"";
    NumberNotGtError: Value, "number.not_gt", "ensure this value is greater than {limit_value}";
    NumberNotGeError: Value, "number.not_ge", "ensure this value is greater than or equal to {limit_value}";
    NumberNotLtError: Value, "number.not_lt", "ensure this value is less than {limit_value}";
    NumberNotLeError: Value, "number.not_le", "ensure this value is less than or equal to {limit_value}";
    NumberNotFiniteError: Value, "number.not_finite_number", "ensure this value is a finite number";
    NumberNotMultipleError: Value, "number.not_multiple", "ensure this value is a multiple of {multiple_of}";
    DecimalError: Type, "", "value is not a valid decimal";
    DecimalIsNotFiniteError: Value, "decimal.not_finite", "value is not a valid decimal";
    DecimalMaxDigitsError: Value, "decimal.max_digits", "ensure that there are no more than {max_digits} digits in total";
    DecimalMaxPlacesError: Value, "decimal.max_places", "ensure that there are no more than {decimal_places} decimal places";
    DecimalWholeDigitsError: Value, "decimal.whole_digits", "ensure that there are no more than {whole_digits} digits before the decimal point";
    DateTimeError: Value, "", "invalid datetime format";
    DateError: Value, "", "invalid date format";
    DateNotInThePastError: Value, "date.not_in_the_past", "date is not in the past";
    DateNotInTheFutureError: Value, "date.not_in_the_future", "date is not in the future";
    TimeError: Value, "", "invalid time format";
    DurationError: Value, "", "invalid duration format";
    HashableError: Type, "", "value is not a valid hashable";
    UUIDError: Type, "", "value is not a valid uuid";
    UUIDVersionError: Value, "uuid.version", "uuid version {required_version} expected";
    ArbitraryTypeError: Type, "arbitrary_type", "instance of {expected_arbitrary_type} expected";
    ClassError: Type, "class", "a class is expected";
    SubclassError: Type, "subclass", "subclass of {expected_class} expected";
    JsonError: Value, "", "Invalid JSON";
    JsonTypeError: Type, "json", "JSON object must be str, bytes or bytearray";
    PatternError: Value, "regex_pattern", "Invalid regular expression";
    DataclassTypeError: Type, "dataclass", "instance of {class_name}, tuple or dict expected";
    CallableError: Type, "", "{value} is not callable";
    EnumError: Type, "enum_instance", "{value} is not a valid Enum instance";
    IntEnumError: Type, "int_enum_instance", "{value} is not a valid IntEnum instance";
    IPvAnyAddressError: Value, "", "value is not a valid IPv4 or IPv6 address";
    IPvAnyInterfaceError: Value, "", "value is not a valid IPv4 or IPv6 interface";
    IPvAnyNetworkError: Value, "", "value is not a valid IPv4 or IPv6 network";
    IPv4AddressError: Value, "", "value is not a valid IPv4 address";
    IPv6AddressError: Value, "", "value is not a valid IPv6 address";
    IPv4NetworkError: Value, "", "value is not a valid IPv4 network";
    IPv6NetworkError: Value, "", "value is not a valid IPv6 network";
    IPv4InterfaceError: Value, "", "value is not a valid IPv4 interface";
    IPv6InterfaceError: Value, "", "value is not a valid IPv6 interface";
    ColorError: Value, "", "value is not a valid color: {reason}";
    StrictBoolError: Value, "", "value is not a valid boolean";
    NotDigitError: Value, "payment_card_number.digits", "card number is not all digits";
    LuhnValidationError: Value, "payment_card_number.luhn_check", "card number is not luhn valid";
    InvalidLengthForBrand: Value, "payment_card_number.invalid_length_for_brand", "Length for a {brand} card must be {required_length}";
    InvalidByteSize: Value, "", "could not parse value and unit from byte string";
    InvalidByteSizeUnit: Value, "", "could not interpret byte unit: {unit}";
    MissingDiscriminator: Value, "discriminated_union.missing_discriminator", "Discriminator {discriminator_key!r} is missing in value";
    InvalidDiscriminator: Value, "discriminated_union.invalid_discriminator", "No match for discriminator {discriminator_key!r} and value {discriminator_value!r} (allowed values: {allowed_values})";
}
