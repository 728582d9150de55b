//! Every type of validation error, with its message and the context that the message needs.

/// What a context value must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ContextKind {
    Text,
    /// A number, or the text of one, such as a date.
    Number,
    Count,
    /// A count, or `None` when it is only known to be too high.
    OptionalCount,
    /// Seconds east of UTC.
    Offset,
    Anything,
}

struct Entry {
    name: &'static str,
    message: &'static str,
    json_message: &'static [&'static str],
    context: &'static [(&'static str, ContextKind)],
}

/// Declares [`ErrorType`] and its table together, so that they cannot drift apart.
macro_rules! catalogue {
    ($(
        $variant:ident $(($($key:ident: $kind:ident),*))? = $name:literal,
        $message:literal $(, in JSON $json_message:literal)?;
    )*) => {
        /// One of Pydantic's own error types.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum ErrorType {
            $(#[doc = concat!("`", $name, "`")] $variant,)*
        }

        impl ErrorType {
            /// Every type, in Pydantic's order.
            pub const ALL: &[Self] = &[$(Self::$variant),*];
        }

        static ENTRIES: &[Entry] = &[$(Entry {
            name: $name,
            message: $message,
            json_message: &[$($json_message)?],
            context: &[$($((stringify!($key), ContextKind::$kind)),*)?],
        }),*];
    };
}

impl ErrorType {
    /// The type called `name`, such as `int_parsing`.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|known| known.name() == name)
    }

    /// The `type` of an error.
    pub fn name(self) -> &'static str {
        self.entry().name
    }

    /// The message, with `{placeholders}` for the context.
    pub fn template(self) -> &'static str {
        self.entry().message
    }

    /// The message for JSON input, where that differs.
    pub fn json_template(self) -> Option<&'static str> {
        self.entry().json_message.first().copied()
    }

    /// The keys of the context, in order.
    pub(crate) fn context_keys(self) -> &'static [(&'static str, ContextKind)] {
        self.entry().context
    }

    fn entry(self) -> &'static Entry {
        &ENTRIES[self as usize]
    }
}

catalogue! {
    NoSuchAttribute(attribute: Text) = "no_such_attribute", "Object has no attribute '{attribute}'";
    JsonInvalid(error: Text) = "json_invalid", "Invalid JSON: {error}";
    JsonType = "json_type", "JSON input should be string, bytes or bytearray";
    NeedsPythonObject(method_name: Text) = "needs_python_object",
        "Cannot check `{method_name}` when validating from json, use a JsonOrPython validator instead";
    RecursionLoop = "recursion_loop", "Recursion error - cyclic reference detected";
    RecursionDepthExceeded = "recursion_depth_exceeded",
        "Recursion error - maximum validation depth exceeded";
    Missing = "missing", "Field required";
    FrozenField = "frozen_field", "Field is frozen";
    FrozenInstance = "frozen_instance", "Instance is frozen";
    ExtraForbidden = "extra_forbidden", "Extra inputs are not permitted";
    InvalidKey = "invalid_key", "Keys should be strings";
    GetAttributeError(error: Text) = "get_attribute_error", "Error extracting attribute: {error}";
    ModelType(class_name: Text) = "model_type",
        "Input should be a valid dictionary or instance of {class_name}",
        in JSON "Input should be an object";
    ModelAttributesType = "model_attributes_type",
        "Input should be a valid dictionary or object to extract fields from",
        in JSON "Input should be an object";
    DataclassType(class_name: Text) = "dataclass_type",
        "Input should be a dictionary or an instance of {class_name}",
        in JSON "Input should be an object";
    DataclassExactType(class_name: Text) = "dataclass_exact_type",
        "Input should be an instance of {class_name}";
    NamedTupleType(class_name: Text) = "named_tuple_type",
        "Input should be a tuple, list, dictionary or an instance of {class_name}",
        in JSON "Input should be an array or an object";
    DefaultFactoryNotCalled = "default_factory_not_called",
        "The default factory uses validated data, but at least one validation error occurred";
    NoneRequired = "none_required", "Input should be None", in JSON "Input should be null";
    GreaterThan(gt: Number) = "greater_than", "Input should be greater than {gt}";
    GreaterThanEqual(ge: Number) = "greater_than_equal",
        "Input should be greater than or equal to {ge}";
    LessThan(lt: Number) = "less_than", "Input should be less than {lt}";
    LessThanEqual(le: Number) = "less_than_equal", "Input should be less than or equal to {le}";
    MultipleOf(multiple_of: Number) = "multiple_of", "Input should be a multiple of {multiple_of}";
    FiniteNumber = "finite_number", "Input should be a finite number";
    TooShort(field_type: Text, min_length: Count, actual_length: Count) = "too_short",
        "{field_type} should have at least {min_length} item{expected_plural} after validation, not {actual_length}";
    TooLong(field_type: Text, max_length: Count, actual_length: OptionalCount) = "too_long",
        "{field_type} should have at most {max_length} item{expected_plural} after validation, not {actual_length}";
    IterableType = "iterable_type",
        "Input should be iterable",
        in JSON "Input should be a valid array";
    IterationError(error: Text) = "iteration_error", "Error iterating over object, error: {error}";
    StringType = "string_type", "Input should be a valid string";
    StringUnicode = "string_unicode",
        "Input should be a valid string, unable to parse raw data as a unicode string";
    StringTooShort(min_length: Count) = "string_too_short",
        "String should have at least {min_length} character{expected_plural}";
    StringTooLong(max_length: Count) = "string_too_long",
        "String should have at most {max_length} character{expected_plural}";
    StringPatternMismatch(pattern: Text) = "string_pattern_mismatch",
        "String should match pattern '{pattern}'";
    StringNotAscii = "string_not_ascii", "String should contain only ASCII characters";
    Enum(expected: Text) = "enum", "Input should be {expected}";
    DictType = "dict_type",
        "Input should be a valid dictionary",
        in JSON "Input should be an object";
    FrozenDictType = "frozen_dict_type",
        "Input should be a valid frozendict",
        in JSON "Input should be an object";
    OrderedDictType = "ordered_dict_type",
        "Input should be a valid OrderedDict",
        in JSON "Input should be an object";
    CounterType = "counter_type",
        "Input should be a valid Counter",
        in JSON "Input should be an object";
    MappingType(error: Text) = "mapping_type", "Input should be a valid mapping, error: {error}";
    ListType = "list_type", "Input should be a valid list", in JSON "Input should be a valid array";
    DequeType = "deque_type",
        "Input should be a valid deque",
        in JSON "Input should be a valid array";
    TupleType = "tuple_type",
        "Input should be a valid tuple",
        in JSON "Input should be a valid array";
    SetType = "set_type", "Input should be a valid set", in JSON "Input should be a valid array";
    SetItemNotHashable = "set_item_not_hashable", "Set items should be hashable";
    BoolType = "bool_type", "Input should be a valid boolean";
    BoolParsing = "bool_parsing", "Input should be a valid boolean, unable to interpret input";
    IntType = "int_type", "Input should be a valid integer";
    IntParsing = "int_parsing",
        "Input should be a valid integer, unable to parse string as an integer";
    IntParsingSize = "int_parsing_size",
        "Unable to parse input string as an integer, exceeded maximum size";
    IntFromFloat = "int_from_float",
        "Input should be a valid integer, got a number with a fractional part";
    FloatType = "float_type", "Input should be a valid number";
    FloatParsing = "float_parsing",
        "Input should be a valid number, unable to parse string as a number";
    BytesType = "bytes_type", "Input should be a valid bytes";
    BytesTooShort(min_length: Count) = "bytes_too_short",
        "Data should have at least {min_length} byte{expected_plural}";
    BytesTooLong(max_length: Count) = "bytes_too_long",
        "Data should have at most {max_length} byte{expected_plural}";
    BytesInvalidEncoding(encoding: Text, encoding_error: Text) = "bytes_invalid_encoding",
        "Data should be valid {encoding}: {encoding_error}";
    ValueError(error: Anything) = "value_error", "Value error, {error}";
    AssertionError(error: Anything) = "assertion_error", "Assertion failed, {error}";
    LiteralError(expected: Text) = "literal_error", "Input should be {expected}";
    MissingSentinelError = "missing_sentinel_error", "Input should be the 'MISSING' sentinel";
    EllipsisError = "ellipsis_error", "Input should be the 'Ellipsis' literal";
    DateType = "date_type", "Input should be a valid date";
    DateParsing(error: Text) = "date_parsing",
        "Input should be a valid date in the format YYYY-MM-DD, {error}";
    DateFromDatetimeParsing(error: Text) = "date_from_datetime_parsing",
        "Input should be a valid date or datetime, {error}";
    DateFromDatetimeInexact = "date_from_datetime_inexact",
        "Datetimes provided to dates should have zero time - e.g. be exact dates";
    DatePast = "date_past", "Date should be in the past";
    DateFuture = "date_future", "Date should be in the future";
    TimeType = "time_type", "Input should be a valid time";
    TimeParsing(error: Text) = "time_parsing", "Input should be in a valid time format, {error}";
    DatetimeType = "datetime_type", "Input should be a valid datetime";
    DatetimeParsing(error: Text) = "datetime_parsing", "Input should be a valid datetime, {error}";
    DatetimeObjectInvalid(error: Text) = "datetime_object_invalid",
        "Invalid datetime object, got {error}";
    DatetimeFromDateParsing(error: Text) = "datetime_from_date_parsing",
        "Input should be a valid datetime or date, {error}";
    DatetimePast = "datetime_past", "Input should be in the past";
    DatetimeFuture = "datetime_future", "Input should be in the future";
    TimezoneNaive = "timezone_naive", "Input should not have timezone info";
    TimezoneAware = "timezone_aware", "Input should have timezone info";
    TimezoneOffset(tz_expected: Offset, tz_actual: Offset) = "timezone_offset",
        "Timezone offset of {tz_expected} required, got {tz_actual}";
    TimeDeltaType = "time_delta_type",
        "Input should be a valid timedelta",
        in JSON "Input should be a valid duration";
    TimeDeltaParsing(error: Text) = "time_delta_parsing",
        "Input should be a valid timedelta, {error}",
        in JSON "Input should be a valid duration, {error}";
    FrozenSetType = "frozen_set_type",
        "Input should be a valid frozenset",
        in JSON "Input should be a valid array";
    IsInstanceOf(class: Text) = "is_instance_of", "Input should be an instance of {class}";
    IsSubclassOf(class: Text) = "is_subclass_of", "Input should be a subclass of {class}";
    CallableType = "callable_type", "Input should be callable";
    UnionTagInvalid(discriminator: Text, tag: Text, expected_tags: Text) = "union_tag_invalid",
        "Input tag '{tag}' found using {discriminator} does not match any of the expected tags: {expected_tags}";
    UnionTagNotFound(discriminator: Text) = "union_tag_not_found",
        "Unable to extract tag using discriminator {discriminator}";
    ArgumentsType = "arguments_type",
        "Arguments must be a tuple, list or a dictionary",
        in JSON "Arguments must be an array or an object";
    MissingArgument = "missing_argument", "Missing required argument";
    UnexpectedKeywordArgument = "unexpected_keyword_argument", "Unexpected keyword argument";
    MissingKeywordOnlyArgument = "missing_keyword_only_argument",
        "Missing required keyword only argument";
    UnexpectedPositionalArgument = "unexpected_positional_argument",
        "Unexpected positional argument";
    MissingPositionalOnlyArgument = "missing_positional_only_argument",
        "Missing required positional only argument";
    MultipleArgumentValues = "multiple_argument_values", "Got multiple values for argument";
    UrlType = "url_type", "URL input should be a string or URL";
    UrlParsing(error: Text) = "url_parsing", "Input should be a valid URL, {error}";
    UrlSyntaxViolation(error: Text) = "url_syntax_violation",
        "Input violated strict URL syntax rules, {error}";
    UrlTooLong(max_length: Count) = "url_too_long",
        "URL should have at most {max_length} character{expected_plural}";
    UrlScheme(expected_schemes: Text) = "url_scheme", "URL scheme should be {expected_schemes}";
    UuidType = "uuid_type", "UUID input should be a string, bytes or UUID object";
    UuidParsing(error: Text) = "uuid_parsing", "Input should be a valid UUID, {error}";
    UuidVersion(expected_version: Count) = "uuid_version",
        "UUID version {expected_version} expected";
    DecimalType = "decimal_type",
        "Decimal input should be an integer, float, string or Decimal object";
    DecimalParsing = "decimal_parsing", "Input should be a valid decimal";
    DecimalMaxDigits(max_digits: Count) = "decimal_max_digits",
        "Decimal input should have no more than {max_digits} digit{expected_plural} in total";
    DecimalMaxPlaces(decimal_places: Count) = "decimal_max_places",
        "Decimal input should have no more than {decimal_places} decimal place{expected_plural}";
    DecimalWholeDigits(whole_digits: Count) = "decimal_whole_digits",
        "Decimal input should have no more than {whole_digits} digit{expected_plural} before the decimal point";
    FractionType = "fraction_type",
        "Fraction input should be an integer, float, string or Fraction object";
    FractionParsing = "fraction_parsing", "Input is not a valid fraction";
    ComplexType = "complex_type",
        "Input should be a valid python complex object, a number, or a valid complex string following the rules at https://docs.python.org/3/library/functions.html#complex";
    ComplexStrParsing = "complex_str_parsing",
        "Input should be a valid complex string following the rules at https://docs.python.org/3/library/functions.html#complex";
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::ErrorType;

    #[test]
    fn every_type_has_a_recorded_case() {
        let folder = concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/../../tests/conformance/errors"
        );
        let paths = fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path());
        let outputs = paths.filter(|path| path.extension().is_some_and(|end| end == "out"));
        let recorded: String = outputs
            .map(|path| fs::read_to_string(path).unwrap())
            .collect();
        let names = ErrorType::ALL.iter().map(|error| error.name());
        let unseen: Vec<_> = names
            .filter(|name| !recorded.contains(&format!("/v/{name}\n")))
            .collect();
        // `frozendict` came with Python 3.15.
        assert_eq!(unseen, ["frozen_dict_type"]);
    }
}
